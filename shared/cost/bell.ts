/** Prices per metre of line, and the heights over which they change. */
export interface BellCosts {
  model: 'bell';
  atGrade: number;
  bridge: number;
  tunnel: number;
  fillScale: number;
  cutScale: number;
}

/** The price of one metre of line that is `height` over the ground (negative under it). */
export function bellPrice(costs: BellCosts, height: number): number {
  const structure = height >= 0 ? costs.bridge : costs.tunnel;
  const scale = height >= 0 ? costs.fillScale : costs.cutScale;
  return structure - (structure - costs.atGrade) * Math.exp(-((height / scale) ** 2));
}
