// Says which limit is in the way when no legal line is found, and what would help.
import { formatChainage, lengthOf } from '../alignment/chainage';
import { distance } from '../geometry';
import type { Problem } from '../project/problem';
import { unitOfRule } from '../rules/rule-fields';
import { toUnit } from '../rules/units';
import type { Violation } from '../rules/violation';
import { designLimits } from './design-limits';
import type { FinishedLine } from './finish-line';
import type { Method } from './search';
import { lengthText, rounded } from './wording';

/** A climb that needs a line longer than both of these is not a railway, and is not searched for. */
const LONGEST_CLIMB = { length: 150_000, timesDirect: 8 };

function climbOf({ from, to, rules }: Problem): { needed: number; text: string } {
  const { gradient } = designLimits(rules);
  const rise = Math.abs(to.level - from.level);
  const needed = rise && rise / gradient;
  const needs = needed < Infinity ? `needs ${lengthText(needed)} of line` : 'no line can climb';
  return {
    needed,
    text: `The ends are ${Number(rise.toFixed(1))} m apart in height, which ${needs} at ${rounded(1000 * gradient)} ‰`,
  };
}

/** Why there can be no line, if that is plain without a search. */
export function whyImpossible(problem: Problem): string | undefined {
  const direct = distance(problem.from, problem.to);
  const { needed, text } = climbOf(problem);
  if (needed <= Math.max(LONGEST_CLIMB.length, LONGEST_CLIMB.timesDirect * direct)) return undefined;
  return `${text}, yet they are ${lengthText(direct)} apart on the map. Raise maxGradient, or choose ends that are nearer in height.`;
}

function obstacleText(violation: Violation, problem: Problem): string {
  const { rule, subject, actual, limit } = violation;
  const place = `at km ${formatChainage(violation.from)}`;
  const valueOf = (value: number): string =>
    `${rounded(toUnit(value, unitOfRule(rule)))} ${unitOfRule(rule)}`;
  switch (rule) {
    case 'avoid':
      return `No way round the no-go zone "${subject ?? ''}" was found: the best line runs ${lengthText(lengthOf(violation))} in it ${place}. Shrink the zone, allow sharper curves, or add terrain beyond it.`;
    case 'offTerrain':
      return `The terrain has no heights for ${lengthText(lengthOf(violation))} of the best line ${place}. Add the missing tiles, fill the voids, or allow sharper curves.`;
    case 'corridor':
      return `No line that stays in the corridor was found: the best one leaves it for ${lengthText(lengthOf(violation))} ${place}. Widen the corridor there, or allow sharper curves.`;
    case 'via':
      return `The best line passes ${lengthText(actual)} from the via point "${subject ?? ''}". Move the point, widen its tolerance, or allow sharper curves.`;
    case 'viaLevel':
      return `The best line misses the level of the via point "${subject ?? ''}" by ${lengthText(Math.abs(actual - limit))}. Change that level, widen its tolerance, or raise maxGradient.`;
    case 'minGradeLength':
      return `The ends are ${lengthText(distance(problem.from, problem.to))} apart, and a grade line must be ${valueOf(limit)} long. Move the ends apart, or lower minGradeLength.`;
    default:
      return `The best line breaks ${rule}${subject ? ` for "${subject}"` : ''} ${place}: ${valueOf(actual)} against a limit of ${valueOf(limit)}. Ease that limit, or allow steeper gradients or sharper curves.`;
  }
}

/** `nearest` is the line that came closest to legal. */
export function whyNotFound(problem: Problem, method: Method, nearest: FinishedLine): string {
  const { length } = nearest.evaluation;
  const cause =
    nearest.shortfall > 0
      ? `${climbOf(problem).text}, and more in curves; the best line found is ${lengthText(length)} long. Raise maxGradient, lower minRadius, or add terrain to wind through.`
      : obstacleText(nearest.faults[0]!, problem);
  return method === 'midpoint'
    ? `${cause} The corridor method may find a line where midpoint cannot.`
    : cause;
}
