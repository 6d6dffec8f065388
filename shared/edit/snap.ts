import type { Stretch } from '../alignment/chainage';
import { leastRadiusOf, type PlanCurve } from '../alignment/plan';
import { leastRadius, leastTransition } from '../rules/least-geometry';
import type { Limits } from '../rules/rules';
import { SMALLEST_RADIUS } from './new-curve';
import type { ProfilePoint } from './profile-edits';

/** The steepest legal grade line over a stretch: the ruling gradient, less the compensation for its sharpest curve. */
export function rulingGradientOver(plan: PlanCurve, { from, to }: Stretch, rules: Limits): number {
  const { maxGradient = Infinity, curveCompensation = 0 } = rules;
  const sharpest = plan.plan.reduce((radius, element, index) => {
    const stretch = plan.stretchOf(index);
    return stretch.to > from && stretch.from < to ? Math.min(radius, leastRadiusOf(element)) : radius;
  }, Infinity);
  return Math.max(0, maxGradient - curveCompensation / sharpest);
}

export interface LevelSnap {
  level: number;
  to?: 'end' | 'ground' | 'ruling' | 'level';
  /** The vertex from which the ruling gradient, or the level line, is drawn. */
  from?: ProfilePoint;
}

/**
 * The nearest level within `reach` that is on the ground, or level with a neighbour, or at the ruling gradient from
 * one. At an end of the line, the level asked of that end stands in for the ground.
 */
export function snapLevel(
  { chainage, level }: ProfilePoint,
  around: { neighbours: ProfilePoint[]; ground: number; endLevel?: number; plan: PlanCurve; rules: Limits },
  reach: number,
): LevelSnap {
  const targets: LevelSnap[] = [
    around.endLevel === undefined
      ? { level: around.ground, to: 'ground' }
      : { level: around.endLevel, to: 'end' },
  ];
  for (const from of around.neighbours) {
    const stretch = { from: Math.min(from.chainage, chainage), to: Math.max(from.chainage, chainage) };
    const rise = rulingGradientOver(around.plan, stretch, around.rules) * (stretch.to - stretch.from);
    targets.push(
      { level: from.level + rise, to: 'ruling', from },
      { level: from.level - rise, to: 'ruling', from },
      { level: from.level, to: 'level', from },
    );
  }
  const miss = (target: LevelSnap): number => Math.abs(target.level - level);
  const [nearest] = targets.filter((target) => miss(target) <= reach).sort((a, b) => miss(a) - miss(b));
  return nearest ?? { level: Math.round(level * 100) / 100 };
}

/** A dragged length is caught by the rules' least within this share of it. */
const CATCH = 0.04;

function caught(value: number, least: number, step: number): number {
  return Math.abs(value - least) < CATCH * least ? Math.ceil(least - 1e-6) : Math.round(value / step) * step;
}

/** A standard radius, or a round one beyond the series. */
export function snapRadius(radius: number, rules: Limits): number {
  const { radiusSeries = [] } = rules;
  if (
    radius >= Math.min(...radiusSeries) * (1 - CATCH) &&
    radius <= Math.max(...radiusSeries) * (1 + CATCH)
  ) {
    return radiusSeries.reduce((a, b) => (Math.abs(b - radius) < Math.abs(a - radius) ? b : a));
  }
  return Math.max(SMALLEST_RADIUS, caught(radius, leastRadius(rules), radius < 2000 ? 10 : 50));
}

export function snapTransition(length: number, radius: number, rules: Limits): number {
  return caught(length, leastTransition(rules, Math.max(radius, leastRadius(rules))), 5);
}
