import { designCant, equilibriumCant } from './cant';
import type { Limits } from './rules';

/** The least radius that `minRadius`, the speed with its cant, and the radius series allow. */
export function leastRadius(rules: Limits): number {
  const { minRadius = 0, maxCant = Infinity, maxCantDeficiency = Infinity, radiusSeries } = rules;
  const equilibrium = equilibriumCant(rules, 1);
  const least = Math.max(minRadius, equilibrium && equilibrium / (maxCant + maxCantDeficiency));
  const standard = radiusSeries?.filter((radius) => radius >= least) ?? [];
  return standard.length > 0 ? Math.min(...standard) : least;
}

/** The least length of a clothoid from a straight to this radius, which is `leastRadius` or more. */
export function leastTransition(rules: Limits, radius: number): number {
  const { minTransition = 0, designSpeed = 0 } = rules;
  const cant = designCant(rules, 1 / Math.abs(radius));
  const deficiency = equilibriumCant(rules, 1 / Math.abs(radius)) - cant;
  return Math.max(
    minTransition,
    cant / (rules.maxCantGradient ?? Infinity),
    (cant * designSpeed) / (rules.maxCantRate ?? Infinity),
    (deficiency * designSpeed) / (rules.maxDeficiencyRate ?? Infinity),
  );
}

/** The least straight between two curves that turn opposite ways, or the same way. */
export function leastTangent(rules: Limits, turns: 'reverse' | 'sameWay'): number {
  const insert = turns === 'reverse' ? rules.minReverseTangent : rules.minSameWayTangent;
  return Math.max(rules.minTangent ?? 0, insert ?? 0);
}

/** The least length of the parabola at a change of gradient; 0 where none is needed. */
export function leastVerticalCurve(rules: Limits, gradeChange: number): number {
  if (!needsVerticalCurve(rules, gradeChange)) return 0;
  return Math.max(Math.abs(gradeChange) * (rules.minVerticalRadius ?? 0), rules.minVerticalCurveLength ?? 0);
}

export function needsVerticalCurve(rules: Limits, gradeChange: number): boolean {
  return Math.abs(gradeChange) > (rules.verticalCurveThreshold ?? 0) + 1e-8;
}
