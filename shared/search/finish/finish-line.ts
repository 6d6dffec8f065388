import type { Stretch } from '../../alignment/chainage';
import type { Plan } from '../../alignment/plan';
import { ProfileCurve, type Profile } from '../../alignment/profile';
import { SampledLine } from '../../alignment/sampled-line';
import { stationLimitsOf } from '../../check/stations';
import { carriedOver } from '../../edit/carry-over';
import { mapBackFrom, rejoinedPlan, replanningOfStretch } from '../../edit/replace-stretch';
import { evaluate } from '../../evaluation/evaluation';
import { faultsOf, spanOf } from '../part/part';
import { stationsOn } from '../part/stations-on';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import type { Vertex } from '../profile/grade-line';
import { ProfileProblem } from '../profile/profile-problem';
import { solveProfile, type JudgedLine, type ProfileStart } from '../profile/solve-profile';
import type { TaskContext } from '../space/search-space';

export type FinishedLine = ReturnType<typeof solveProfile>;

export function isLegal(line: FinishedLine): boolean {
  return line.faults.length === 0;
}

export function cheapestLegal(lines: readonly FinishedLine[]): FinishedLine[] {
  return lines.filter(isLegal).sort((a, b) => a.evaluation.cost - b.evaluation.cost);
}

/** The exact profile on the exact ground, judged by the one evaluator. `plan` is that of the whole line. */
function profiled(
  { space, ground, random }: TaskContext,
  plan: Plan,
  stations: readonly Stretch[],
  start: ProfileStart,
  rounds: number,
): FinishedLine {
  const { problem, part, course } = space;
  const task = new ProfileProblem(space, plan, ground, part && spanOf(part, plan));
  const { constraints, objective } = task;
  for (const station of stations)
    constraints.gradientLimits.restrict(station, stationLimitsOf(problem.rules).gradient);
  const replanning = part && replanningOfStretch(part, plan);
  const carried = replanning && carriedOver(part.line, replanning, problem.rules);
  for (const works of carried?.works ?? []) {
    constraints.force(works);
    objective.force(works);
  }
  if (part && course?.hold === 'line') {
    const [old, back] = [new ProfileCurve(part.line.profile), mapBackFrom(part, plan)];
    objective.stayCloseTo({ levelAt: (chainage) => old.levelAt(back(chainage)) });
  }
  const judge = (profile: Profile): JudgedLine => {
    const alignment = { plan, profile, ...carried };
    const evaluation = evaluate(alignment, part?.whole ?? problem, ground);
    const faults = replanning
      ? faultsOf(part, replanning.moved, evaluation.violations)
      : evaluation.violations;
    return { alignment, evaluation, faults };
  };
  return solveProfile(task, start, { rounds, random, judge });
}

/** `vertices` are those of a profile that nearly suits the draft already. */
export function finishLine(
  context: TaskContext,
  draft: Draft,
  rounds: number,
  vertices?: readonly Vertex[],
): FinishedLine {
  const { limits, part } = context.space;
  const plan = planOf(draft.bends, limits);
  const drafted = new DraftCurve(draft, limits);
  const start = part?.stretch.from ?? 0;
  const stations = draft.stations
    .map((station) => drafted.stretchOf(station))
    .map(({ from, to }) => ({ from: start + from, to: start + to }));
  const guide = vertices
    ? new ProfileCurve(vertices.map((vertex) => ({ ...vertex, curveLength: 0 })))
    : { levelAt: (chainage: number) => drafted.levelAt(chainage - start) };
  return profiled(
    context,
    part ? rejoinedPlan(part, plan) : plan,
    stations,
    { from: 'guide', guide, vertices },
    rounds,
  );
}

/** A new profile for the space's part, on its own plan: from the profile that it has, or afresh. */
export function reprofile(context: TaskContext, afresh: boolean, rounds: number): FinishedLine {
  const { line, whole } = context.space.part!;
  const stations = stationsOn(new SampledLine(line, { heightAt: () => 0 }), whole);
  const start: ProfileStart = afresh ? { from: 'ground' } : { from: 'profile', profile: line.profile };
  return profiled(context, line.plan, stations, start, rounds);
}
