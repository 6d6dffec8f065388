import type { Alignment, CantPoint } from '../alignment/alignment';
import { lastAtOrBefore } from '../alignment/chainage';
import { lerp } from '../base/geometry';
import type { Limits } from './rules';
import { fromUnit, toUnit } from './units';

const STANDARD_CANT_FACTOR = fromUnit(11.8, 'mm·m/(km/h)²');

export function cantFactorOf(rules: Limits): number {
  return rules.cantFactor ?? STANDARD_CANT_FACTOR;
}

const GAUGES = [
  { factor: 8.4, gauge: 1 },
  { factor: 8.9, gauge: 1.067 },
  { factor: 11.8, gauge: 1.435 },
  { factor: 12.5, gauge: 1.52 },
  { factor: 13.76, gauge: 1.676 },
];

/** The common gauge that the cant factor implies, for the formats that ask for one. */
export function gaugeOf(rules: Limits): number {
  const miss = ({ factor }: { factor: number }): number =>
    Math.abs(factor - toUnit(cantFactorOf(rules), 'mm·m/(km/h)²'));
  return GAUGES.reduce((a, b) => (miss(b) < miss(a) ? b : a)).gauge;
}

/** The cant at which a train at the design speed feels no sideways force; signed like the curvature. */
export function equilibriumCant(rules: Limits, curvature: number): number {
  return cantFactorOf(rules) * (rules.designSpeed ?? 0) ** 2 * curvature;
}

/**
 * The cant to lay; signed like the curvature. Cant and deficiency share the equilibrium cant in the ratio of
 * their limits, so both reach their limits together at the least radius, and both are linear along a clothoid.
 */
export function designCant(rules: Limits, curvature: number): number {
  const { maxCant = Infinity, maxCantDeficiency = 0 } = rules;
  if (maxCant === 0) return 0;
  const cant = equilibriumCant(rules, curvature) / (1 + maxCantDeficiency / maxCant);
  return Math.sign(cant) * Math.min(Math.abs(cant), maxCant);
}

/** The line's own cant, or else the design cant at both ends of each element. Empty without a design speed. */
export function cantOf({ plan, cant }: Alignment, rules: Limits): readonly CantPoint[] {
  if (cant) return cant;
  if (!rules.designSpeed) return [];
  const points: CantPoint[] = [];
  let chainage = 0;
  for (const { length, startCurvature, endCurvature } of plan) {
    const start = designCant(rules, startCurvature);
    const before = points.at(-1);
    if (!before || Math.abs(before.cant - start) > 1e-6) points.push({ chainage, cant: start });
    chainage += length;
    points.push({ chainage, cant: designCant(rules, endCurvature) });
  }
  return points;
}

/** Reads cant by chainage. Beyond the first and last points, their cant continues. */
export function cantReader(points: readonly CantPoint[]): (chainage: number) => number {
  const chainages = points.map((point) => point.chainage);
  let index = 0;
  return (chainage) => {
    index = lastAtOrBefore(chainages, chainage, index);
    const before = points[index];
    const after = points[index + 1];
    if (!before || !after || chainage <= before.chainage) return before?.cant ?? 0;
    return lerp(before.cant, after.cant, (chainage - before.chainage) / (after.chainage - before.chainage));
  };
}
