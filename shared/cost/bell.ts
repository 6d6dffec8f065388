import type { BellCosts } from '../problem/prices';

/** The price of one metre of line that is `height` over the ground (negative under it). */
export function bellPrice(costs: BellCosts, height: number): number {
  const structure = height >= 0 ? costs.bridge : costs.tunnel;
  const scale = height >= 0 ? costs.fillScale : costs.cutScale;
  return structure - (structure - costs.atGrade) * Math.exp(-((height / scale) ** 2));
}
