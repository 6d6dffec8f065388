// The search designs to limits, and knows neither stalls nor timetables. So it is given the gradient that the train
// can climb, and the spacing of loops that the traffic needs. Every line is still judged by the train's own run.
import { distance } from '../base/geometry';
import type { Evaluation } from '../evaluation/evaluation';
import type { Problem } from '../problem/problem';
import type { Rules } from '../rules/rules';
import { say, type Message } from '../text/message';
import { gradientHeldAt, startingGradient, steadySpeedOn, USUAL_CURVE_RESISTANCE } from '../train/forces';
import { stationLimitsOf } from '../works/station-sites';
import { designLimits, downToStep } from './request/design-limits';

/** A train that can climb less than this cannot leave a sag. */
const LEAST_CLIMB = 0.001;
/** The share of the ruling gradient on which loops are spaced, unless the line must climb more steeply all along. */
const USUAL_GRADIENT_SHARE = 0.6;
/** A line that needs this share of its gradient to join its ends is one long climb. */
const CLIMBING_SHARE = 0.5;
/** In the lengths of a loop. */
const LEAST_SPACING = 3;
const GRADIENT_STEP = 1e-4;
/** Covers what a curve's resistance adds to the steepest gradient of a line that is given. */
const OWN_MARGIN = 1e-6;

const perMille = (gradient: number): number => Number((1000 * gradient).toFixed(1));

/** Undefined unless the train is to be checked. */
function trainsGradient({ train, stationWorks }: Problem): number | undefined {
  if (!train.isGiven || !stationWorks) return undefined;
  const held = Math.min(gradientHeldAt(train, train.ratedSpeed), startingGradient(train));
  return downToStep(held, GRADIENT_STEP);
}

function loopSpacing(problem: Problem, ruling: number): number | undefined {
  const { traffic, section, train, rules, from, to } = problem;
  if (!traffic || section.tracks > 1) return undefined;
  const direct = Math.abs(to.level - from.level) / distance(from, to);
  const gradient = Math.min(ruling, Math.max(direct, USUAL_GRADIENT_SHARE * ruling));
  const topSpeed = Math.min(train.maxSpeed, rules.designSpeed ?? Infinity);
  const pace = 1 / steadySpeedOn(train, gradient, topSpeed) + 1 / steadySpeedOn(train, 0, topSpeed);
  // Each section may be the first or the last, in which the train must start and stop.
  const lost = topSpeed / train.braking;
  return (traffic.usableTime / traffic.pairs - 2 * traffic.interval - lost) / pace;
}

/** With one gradient for each direction, a line that is one long climb is designed to that of its own. */
function rulingFor({ rules, from, to }: Problem): number | undefined {
  const { maxGradient, maxGradientForward = Infinity, maxGradientBack = Infinity } = rules;
  const uphill = to.level > from.level ? maxGradientForward : maxGradientBack;
  const isClimb = Math.abs(to.level - from.level) > CLIMBING_SHARE * uphill * distance(from, to);
  const ruling = Math.min(
    maxGradient ?? Infinity,
    isClimb ? uphill : Math.max(maxGradientForward, maxGradientBack),
  );
  return ruling < Infinity
    ? ruling
    : Math.min(maxGradientForward, maxGradientBack) < Infinity
      ? designLimits(rules).gradient
      : undefined;
}

/** Why no line could carry the train or its traffic, if that is plain without a search. */
export function whyUnworkable(problem: Problem): Message | undefined {
  const { train, traffic, rules, stations } = problem;
  const gradient = trainsGradient(problem);
  if (gradient !== undefined && gradient < LEAST_CLIMB)
    return say('train.tooWeak', { gradient: perMille(Math.max(0, gradient)) });
  const { length } = stationLimitsOf(rules);
  const direct = distance(problem.from, problem.to);
  const spacing =
    loopSpacing(problem, Math.min(gradient ?? Infinity, designLimits(rules).gradient)) ?? Infinity;
  if (spacing < Math.min(LEAST_SPACING * length, direct))
    return say('traffic.tooHeavy', { pairs: traffic!.pairs, spacing: Math.max(0, Math.round(spacing)) });
  const hasLoops =
    Math.min(spacing, rules.maxStationSpacing ?? Infinity) < direct ||
    stations.some((each) => each.length === undefined && each.tracks !== 1);
  if (gradient !== undefined && hasLoops && train.length > length + 1)
    return say('train.tooLong', { length: Math.round(train.length), limit: length });
  return undefined;
}

/**
 * The same problem if its rules ask enough already. A `given` line that is to be reworked keeps what it has shown
 * to work, such as a bank that the train takes at a run.
 */
export function designedForTraffic(
  problem: Problem,
  given?: Evaluation,
): { problem: Problem; note?: Message } {
  const { rules } = problem;
  const breaks = (pattern: RegExp): boolean =>
    given?.violations.some(({ rule }) => pattern.test(rule)) ?? true;
  const changes: Rules = {};
  const ruling = given && !breaks(/^maxGradient/) ? rules.maxGradient : rulingFor(problem);
  if (ruling !== rules.maxGradient) changes.maxGradient = ruling;
  const usual = designLimits({ ...rules, ...changes }).gradient;
  const climbable = breaks(/^stall/) ? trainsGradient(problem) : undefined;
  const governs = climbable !== undefined && climbable < usual;
  if (governs)
    Object.assign(changes, {
      maxGradient: climbable,
      curveCompensation: rules.curveCompensation ?? USUAL_CURVE_RESISTANCE,
    });
  const starting =
    trainsGradient(problem) === undefined
      ? Infinity
      : downToStep(startingGradient(problem.train), GRADIENT_STEP);
  if (starting < stationLimitsOf(rules).gradient && breaks(/^startFrom/))
    changes.maxStationGradient = starting;
  const longest = breaks(/^capacity/)
    ? 0
    : Math.max(0, ...(given!.capacity?.sections ?? []).map(({ from, to }) => to - from));
  const spacing = Math.max(
    longest + OWN_MARGIN,
    loopSpacing(problem, governs ? climbable : usual) ?? Infinity,
  );
  if (spacing < (rules.maxStationSpacing ?? Infinity)) changes.maxStationSpacing = spacing;
  if (Object.keys(changes).length === 0) return { problem };
  return {
    problem: { ...problem, rules: { ...rules, ...changes } },
    note: governs ? say('train.governs', { gradient: perMille(climbable) }) : undefined,
  };
}
