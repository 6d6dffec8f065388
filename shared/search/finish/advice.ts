// What it would take to keep an advisory limit where a line breaks it: the profile there is solved with the limit hard.
import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import type { Profile } from '../../alignment/profile';
import type { Violation } from '../../check/violation';
import { evaluate } from '../../evaluation/evaluation';
import type { LimitName } from '../../rules/rules';
import { spanOf } from '../part/part';
import { needsNewPlan } from '../request/plan-faults';
import type { AdviceCost, FoundLine } from '../request/search';
import { isStopped, spaceInThread, type TaskContext } from '../space/search-space';
import { cheapestLegal, reprofile } from './finish-line';

/** So many vertices each side of a warning may move. */
const VERTICES_EACH_SIDE = 2;
const ROUNDS = 9;

/** The line's warnings that are of advisory limits. */
export function brokenAdvice({ space }: TaskContext, { evaluation }: FoundLine): Violation[] {
  return evaluation.warnings.filter(({ rule }) => rule in (space.problem.rules.advisory ?? {}));
}

/** From just after the last vertex that stays to just before the next. */
function stretchAround(profile: Profile, { from, to }: Stretch): Stretch {
  const before = profile[profile.findIndex(({ chainage }) => chainage >= from) - VERTICES_EACH_SIDE - 1];
  const after = profile[profile.findLastIndex(({ chainage }) => chainage <= to) + VERTICES_EACH_SIDE + 1];
  return {
    from: before ? before.chainage + before.curveLength / 2 : 0,
    to: after ? after.chainage - after.curveLength / 2 : profile.at(-1)!.chainage,
  };
}

/** A legal profile without that warning, which differs only `within`; undefined if none is found. */
export function profileKeeping(
  context: TaskContext,
  { alignment, evaluation }: FoundLine,
  warning: Violation,
  within: Stretch,
): Profile | undefined {
  const { space } = context;
  const lenient = space.part?.whole ?? space.problem;
  const name = warning.rule as LimitName;
  const { advisory = {} } = lenient.rules;
  const { longCuttingLength = lenient.rules.longCuttingLength } = advisory;
  const whole = { ...lenient, rules: { ...lenient.rules, longCuttingLength, [name]: advisory[name] } };
  const stretch = overlapOf(within, stretchAround(alignment.profile, warning));
  const others = evaluation.warnings.filter((other) => other.rule === name && other !== warning);
  const part = { whole, line: alignment, stretch, inherited: [...evaluation.violations, ...others] };
  const hasRoom =
    lengthOf(stretch) > 0 && lengthOf(spanOf(part, alignment.plan).free) > space.limits.gradeLength;
  if (!hasRoom || needsNewPlan(warning)) return undefined;
  const strict = spaceInThread({ ...space, problem: whole, part, course: undefined }, space.kernels);
  const isKept = ({ evaluation: { violations } }: FoundLine): boolean =>
    !violations.some((left) => left.rule === name && lengthOf(overlapOf(left, warning)) >= 0);
  const lines = [false, true].map((afresh) => reprofile({ ...context, space: strict }, afresh, ROUNDS).line);
  return cheapestLegal(lines.filter(isKept))[0]?.alignment.profile;
}

export function adviceCostsOf(context: TaskContext, line: FoundLine): AdviceCost[] {
  const { space, ground } = context;
  const { alignment, evaluation } = line;
  return brokenAdvice(context, line).flatMap((warning) => {
    if (isStopped(space)) return [];
    const profile = profileKeeping(context, line, warning, { from: 0, to: evaluation.length });
    const kept = profile && evaluate({ ...alignment, profile }, space.problem, ground);
    const { rule, from, to } = warning;
    return { rule, from, to, cost: kept ? Math.max(0, kept.cost - evaluation.cost) : null };
  });
}
