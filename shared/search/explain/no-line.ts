// Says which limit is in the way when no legal line is found, and what would help.
import { lengthOf } from '../../alignment/chainage';
import { PlanCurve } from '../../alignment/plan';
import { distance } from '../../base/geometry';
import { stationLimitsOf } from '../../check/stations';
import type { Violation } from '../../check/violation';
import type { Problem } from '../../problem/problem';
import { unitOfRule } from '../../rules/rule-fields';
import { TOLERANCE } from '../../rules/rules';
import { toUnit } from '../../rules/units';
import { formatChainage } from '../../text/chainage-text';
import type { FinishedLine } from '../finish/finish-line';
import { designLimits } from '../request/design-limits';
import { needsNewPlan } from '../request/plan-faults';
import type { Method } from '../request/search';
import { lengthText, rounded } from '../request/wording';
import { directWay } from '../space/search-window';

/** A climb that needs a line longer than both of these is not a railway, and is not searched for. */
const LONGEST_CLIMB = { length: 150_000, timesDirect: 8 };

export function climbOf({ from, to, rules }: Problem): { needed: number; text: string } {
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

function closeEndsText({ from, to }: Problem, gradeLength: number): string {
  return `The ends are ${lengthText(distance(from, to))} apart, and a grade line must be ${rounded(gradeLength)} m long. Move the ends apart, or lower minGradeLength.`;
}

/** Ends that one short grade line would join are not joined by a circle instead, just to make up its length. */
export function whyTooClose(problem: Problem): string | undefined {
  const { from, to, rules } = problem;
  const { minGradeLength = 0 } = rules;
  const isClose = directWay(problem) < minGradeLength - TOLERANCE.length;
  const needsNoLoop =
    climbOf(problem).needed <= distance(from, to) && (from.heading ?? to.heading) === undefined;
  return isClose && needsNoLoop ? closeEndsText(problem, minGradeLength) : undefined;
}

/** The station that holds a tunnel or a cutting too level to drain. */
function undrainedStation(
  violation: Violation,
  line: FinishedLine,
  { stations, rules }: Problem,
): string | undefined {
  const { rule, from, to, limit } = violation;
  const allowed = stationLimitsOf(rules);
  if (!['minTunnelGradient', 'minCuttingGradient'].includes(rule) || allowed.gradient >= limit)
    return undefined;
  const plan = new PlanCurve(line.alignment.plan);
  const station = stations.find(({ length = allowed.length, tolerance, ...place }) =>
    [from, (from + to) / 2, to].some((at) => distance(plan.poseAt(at), place) <= length + tolerance),
  );
  const works = rule === 'minTunnelGradient' ? 'a tunnel' : 'a cutting';
  return (
    station &&
    `The station "${station.name}" falls in ${works}, which needs ${rounded(1000 * limit)} ‰ to drain, and a station allows ${rounded(1000 * allowed.gradient)} ‰. Move the station, raise maxStationGradient, or lower ${rule}.`
  );
}

function breachText({ rule, subject, from, actual, limit }: Violation): string {
  const valueOf = (value: number): string =>
    `${rounded(toUnit(value, unitOfRule(rule)))} ${unitOfRule(rule)}`;
  return `The best line breaks ${rule}${subject ? ` for "${subject}"` : ''} at km ${formatChainage(from)}: ${valueOf(actual)} against a limit of ${valueOf(limit)}.`;
}

function obstacleText(violation: Violation, problem: Problem): string {
  const { rule, subject, actual, limit } = violation;
  const place = `at km ${formatChainage(violation.from)}`;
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
      return closeEndsText(problem, limit);
    default:
      return `${breachText(violation)} Ease that limit, or allow steeper gradients or sharper curves.`;
  }
}

function shortfallText(problem: Problem, { evaluation }: FinishedLine): string {
  return `${climbOf(problem).text}, and more in curves; the best line found is ${lengthText(evaluation.length)} long.`;
}

/** Whether the reason for which this line failed names one of the designer's inputs. */
export function namesAnInput(problem: Problem, nearest: FinishedLine): boolean {
  return nearest.shortfall === 0 && nearest.faults.some((fault) => isOfInput(fault, nearest, problem));
}

function isOfInput(fault: Violation, line: FinishedLine, problem: Problem): boolean {
  return fault.rule === 'corridor' || (fault.subject ?? undrainedStation(fault, line, problem)) !== undefined;
}

/** `nearest` is the line that came closest to legal. */
export function whyNotFound(problem: Problem, method: Method, nearest: FinishedLine): string {
  const fault = nearest.faults.find((each) => isOfInput(each, nearest, problem)) ?? nearest.faults[0]!;
  const cause =
    nearest.shortfall > 0
      ? `${shortfallText(problem, nearest)} Raise maxGradient, lower minRadius, or add terrain to wind through.`
      : (undrainedStation(fault, nearest, problem) ?? obstacleText(fault, problem));
  return method === 'midpoint'
    ? `${cause} The corridor method may find a line where midpoint cannot.`
    : cause;
}

/** The same where the plan was to stay, so that no advice on curves or terrain could help. */
export function whyNoProfile(problem: Problem, nearest: FinishedLine): string {
  const ofPlan = nearest.faults.find(needsNewPlan);
  if (ofPlan)
    return `${breachText(ofPlan)} No profile can mend that: repair the line, or let its plan change too.`;
  if (nearest.shortfall > 0)
    return `${shortfallText(problem, nearest)} Raise maxGradient, or let the plan change too.`;
  const fault = nearest.faults[0]!;
  return (
    undrainedStation(fault, nearest, problem) ??
    `${breachText(fault)} Ease that limit, or let the plan change too.`
  );
}
