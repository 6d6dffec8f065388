// Says which limit is in the way when no legal line is found, and what would help.
import { lengthOf } from '../../alignment/chainage';
import { PlanCurve } from '../../alignment/plan';
import { distance } from '../../base/geometry';
import { stationLimitsOf } from '../../works/station-sites';
import type { Violation } from '../../check/violation';
import type { Problem } from '../../problem/problem';
import { unitOfRule } from '../../rules/rule-fields';
import { TOLERANCE } from '../../rules/rules';
import { toUnit } from '../../rules/units';
import { isMessageKey } from '../../text/catalogue';
import { formatChainage } from '../../text/chainage-text';
import { type Message, say } from '../../text/message';
import type { FinishedLine } from '../finish/finish-line';
import { designLimits } from '../request/design-limits';
import { needsNewPlan } from '../request/plan-faults';
import type { Method } from '../request/search';
import { lengthText, rounded } from '../request/wording';
import { directWay } from '../space/search-window';

/** A climb that needs a line longer than both of these is not a railway, and is not searched for. */
const LONGEST_CLIMB = { length: 150_000, timesDirect: 8 };

export function climbOf({ from, to, rules }: Problem): { needed: number; text: Message } {
  const { gradient } = designLimits(rules);
  const rise = Math.abs(to.level - from.level);
  const needed = rise && rise / gradient;
  const needs =
    needed < Infinity ? say('climb.needs', { length: lengthText(needed) }) : say('climb.impossible');
  return {
    needed,
    text: say('climb.ends', { rise: Number(rise.toFixed(1)), needs, gradient: rounded(1000 * gradient) }),
  };
}

/** Why there can be no line, if that is plain without a search. */
export function whyImpossible(problem: Problem): Message | undefined {
  const direct = distance(problem.from, problem.to);
  const { needed, text } = climbOf(problem);
  if (needed <= Math.max(LONGEST_CLIMB.length, LONGEST_CLIMB.timesDirect * direct)) return undefined;
  return say('noLine.tooSteep', { climb: text, way: lengthText(direct) });
}

function closeEndsText({ from, to }: Problem, gradeLength: number): Message {
  return say('noLine.closeEnds', { way: lengthText(distance(from, to)), limit: rounded(gradeLength) });
}

/** Ends that one short grade line would join are not joined by a circle instead, just to make up its length. */
export function whyTooClose(problem: Problem): Message | undefined {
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
): Message | undefined {
  const { rule, from, to, limit } = violation;
  const allowed = stationLimitsOf(rules);
  if (!['minTunnelGradient', 'minCuttingGradient'].includes(rule) || allowed.gradient >= limit)
    return undefined;
  const plan = new PlanCurve(line.alignment.plan);
  const station = stations.find(({ length = allowed.length, tolerance, ...place }) =>
    [from, (from + to) / 2, to].some((at) => distance(plan.poseAt(at), place) <= length + tolerance),
  );
  const works = rule === 'minTunnelGradient' ? say('noLine.inTunnel') : say('noLine.inCutting');
  return (
    station &&
    say('noLine.undrainedStation', {
      name: station.name,
      works,
      gradient: rounded(1000 * limit),
      limit: rounded(1000 * allowed.gradient),
      rule,
    })
  );
}

function breachText({ rule, subject, from, actual, limit }: Violation): Message {
  const unitKey = `unit.${unitOfRule(rule)}`;
  const unit = isMessageKey(unitKey) ? say(unitKey) : unitOfRule(rule);
  const valueOf = (value: number): Message =>
    say('quantity.any', { value: rounded(toUnit(value, unitOfRule(rule))), unit });
  const breach = { rule, at: formatChainage(from), actual: valueOf(actual), limit: valueOf(limit) };
  return subject ? say('noLine.breachFor', { ...breach, name: subject }) : say('noLine.breach', breach);
}

function obstacleText(violation: Violation, problem: Problem): Message {
  const { rule, subject, actual, limit } = violation;
  const at = formatChainage(violation.from);
  switch (rule) {
    case 'avoid':
      return say('noLine.zone', { name: subject ?? '', length: lengthText(lengthOf(violation)), at });
    case 'offTerrain':
      return say('noLine.offTerrain', { length: lengthText(lengthOf(violation)), at });
    case 'corridor':
      return say('noLine.corridor', { length: lengthText(lengthOf(violation)), at });
    case 'via':
      return say('noLine.via', { length: lengthText(actual), name: subject ?? '' });
    case 'viaLevel':
      return say('noLine.viaLevel', { name: subject ?? '', length: lengthText(Math.abs(actual - limit)) });
    case 'stationTooHigh':
    case 'stationTooDeep':
      return say('noLine.stationGround', { name: subject ?? '', at });
    case 'stopOrder':
      return say('noLine.stopOrder', { name: subject ?? '', at });
    case 'maxLevel':
      return say('noLine.maxLevel', { limit, level: Number(actual.toFixed(2)), at });
    case 'minGradeLength':
      return closeEndsText(problem, limit);
    default:
      return say('noLine.easeLimit', { breach: breachText(violation) });
  }
}

function shortfallText(problem: Problem, { evaluation }: FinishedLine): Message {
  return say('noLine.shortfall', { climb: climbOf(problem).text, length: lengthText(evaluation.length) });
}

/** Whether the reason for which this line failed names one of the designer's inputs. */
export function namesAnInput(problem: Problem, nearest: FinishedLine): boolean {
  return nearest.shortfall === 0 && nearest.faults.some((fault) => isOfInput(fault, nearest, problem));
}

function isOfInput(fault: Violation, line: FinishedLine, problem: Problem): boolean {
  return (
    ['corridor', 'maxLevel'].includes(fault.rule) ||
    (fault.subject ?? undrainedStation(fault, line, problem)) !== undefined
  );
}

/** `nearest` is the line that came closest to legal. */
export function whyNotFound(problem: Problem, method: Method, nearest: FinishedLine): Message {
  const fault = nearest.faults.find((each) => isOfInput(each, nearest, problem)) ?? nearest.faults[0]!;
  const cause =
    nearest.shortfall > 0
      ? say('noLine.windMore', { shortfall: shortfallText(problem, nearest) })
      : (undrainedStation(fault, nearest, problem) ?? obstacleText(fault, problem));
  return method === 'midpoint' ? say('noLine.tryCorridors', { cause }) : cause;
}

/** The same where the plan was to stay, so that no advice on curves or terrain could help. */
export function whyNoProfile(problem: Problem, nearest: FinishedLine): Message {
  const ofPlan = nearest.faults.find(needsNewPlan);
  if (ofPlan) return say('noLine.needsPlan', { breach: breachText(ofPlan) });
  if (nearest.shortfall > 0)
    return say('noLine.steepenOrReplan', { shortfall: shortfallText(problem, nearest) });
  const fault = nearest.faults[0]!;
  return (
    undrainedStation(fault, nearest, problem) ?? say('noLine.easeOrReplan', { breach: breachText(fault) })
  );
}
