import { ProfileCurve } from '../../alignment/profile';
import type { Violation } from '../../check/violation';
import { rejoinedPlan } from '../../edit/replace-stretch';
import { stationsToKeep } from '../part/stations-on';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import type { Vertex } from '../profile/grade-line';
import { FLOOD_RULES, type ProfileStart, type Solving } from '../profile/solve-profile';
import { designLimits } from '../request/design-limits';
import { needsNewPlan } from '../request/plan-faults';
import type { EarthValues } from '../space/marginal-prices';
import type { TaskContext } from '../space/search-space';
import { Profiling, type FinishedLine } from './profiling';

export type { FinishedLine };

/** A line, with the means to work on its profile further. */
export interface Solved {
  line: FinishedLine;
  profiling: Profiling;
}

export function isLegal(line: FinishedLine): boolean {
  return line.faults.length === 0;
}

export function cheapestLegal(lines: readonly FinishedLine[]): FinishedLine[] {
  return lines.filter(isLegal).sort((a, b) => a.evaluation.cost - b.evaluation.cost);
}

/**
 * Limits that are put on round steps lose a little of the climb. Where the plan cannot make that up, its profile
 * is solved to the rules themselves, and only then rounded as far as it can be.
 */
export function roundIfPossible(context: TaskContext, solve: (context: TaskContext) => Solved): Solved {
  const { space } = context;
  const round = solve(context);
  const isFarOff = (fault: Violation): boolean =>
    needsNewPlan(fault) || fault.rule === 'maxBridgeHeight' || FLOOD_RULES.includes(fault.rule);
  const { faults, shortfall } = round.line;
  if (faults.length === 0 || !space.limits.steps || (shortfall === 0 && faults.some(isFarOff))) return round;
  const { gradeLength, verticalRadius } = designLimits(space.problem.rules);
  const limits = { ...space.limits, gradeLength, verticalRadius, steps: undefined };
  const odd = solve({ ...context, space: { ...space, limits } });
  return isLegal(odd.line) ? odd : round;
}

interface Finishing extends Pick<Solving, 'leavesFloods'> {
  /** From an earlier line: vertices that nearly suit the draft already, and what its earth is worth. */
  vertices?: readonly Vertex[];
  values?: EarthValues;
}

export function finishLine(
  context: TaskContext,
  draft: Draft,
  rounds: number,
  { vertices, values, leavesFloods }: Finishing = {},
): Solved {
  const { limits, part } = context.space;
  const plan = planOf(draft.bends, limits);
  const drafted = new DraftCurve(draft, limits);
  const start = part?.stretch.from ?? 0;
  const stations = draft.stations.map((station) => {
    const { from, to } = drafted.stretchOf(station);
    return { ...station, from: start + from, to: start + to };
  });
  const guide = vertices
    ? new ProfileCurve(vertices.map((vertex) => ({ ...vertex, curveLength: 0 })))
    : { levelAt: (chainage: number) => drafted.levelAt(chainage - start) };
  const profiling = new Profiling(context, part ? rejoinedPlan(part, plan) : plan, stations);
  if (values) profiling.task.objective.valueEarth(values);
  return { line: profiling.solve({ from: 'guide', guide, vertices }, rounds, leavesFloods), profiling };
}

/** A new profile for the space's part, on its own plan: from the profile that it has, or afresh. */
export function reprofile(context: TaskContext, afresh: boolean, rounds: number): Solved {
  const { line, whole } = context.space.part!;
  const stations = stationsToKeep(line, whole, context.ground);
  const start: ProfileStart = afresh ? { from: 'ground' } : { from: 'profile', profile: line.profile };
  return roundIfPossible(context, (within) => {
    const profiling = new Profiling(within, line.plan, stations);
    return { line: profiling.solve(start, rounds), profiling };
  });
}
