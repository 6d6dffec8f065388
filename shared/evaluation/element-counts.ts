import type { Alignment } from '../alignment/alignment';
import { kindOf, type Plan } from '../alignment/plan';
import type { Profile } from '../alignment/profile';
import { SHORT_REVERSAL, SLIGHT_TURN, wayOf } from '../problem/shape';

/** What a checking engineer counts first. */
export interface ElementCounts {
  curves: number;
  slightCurves: number;
  gradeLines: number;
  shortReversals: number;
}

/** Of each curve, which ends where the curvature comes back to zero. */
function turnsOf(plan: Plan): number[] {
  const turns: number[] = [];
  let isOpen = false;
  for (const element of plan) {
    const { length, startCurvature, endCurvature } = element;
    if (kindOf(element) !== 'tangent')
      turns.push((isOpen ? turns.pop()! : 0) + (length * (startCurvature + endCurvature)) / 2);
    isOpen = endCurvature !== 0;
  }
  return turns;
}

/** The chainages at which the line starts to fall after rising, or to rise after falling. */
function reversalsOf(profile: Profile): number[] {
  const sloping = profile.slice(1).flatMap((end, index) => {
    const { chainage, level } = profile[index]!;
    const way = wayOf((end.level - level) / (end.chainage - chainage));
    return way === 0 ? [] : { chainage, way };
  });
  return sloping
    .filter(({ way }, index) => index > 0 && way !== sloping[index - 1]!.way)
    .map(({ chainage }) => chainage);
}

export function countElements({ plan, profile }: Pick<Alignment, 'plan' | 'profile'>): ElementCounts {
  const [turns, reversals] = [turnsOf(plan), reversalsOf(profile)];
  return {
    curves: turns.length,
    slightCurves: turns.filter((turn) => Math.abs(turn) < SLIGHT_TURN).length,
    gradeLines: Math.max(0, profile.length - 1),
    shortReversals: reversals.slice(1).filter((at, index) => at - reversals[index]! < SHORT_REVERSAL).length,
  };
}
