// The exact profile along one plan, on the exact ground, judged by the one evaluator.
import type { Alignment } from '../../alignment/alignment';
import type { Stretch } from '../../alignment/chainage';
import type { ChainageMap } from '../../alignment/chainage-map';
import { planLength, type Plan } from '../../alignment/plan';
import { ProfileCurve, type Profile } from '../../alignment/profile';
import { STATION_LEVEL_TOLERANCE, type Station } from '../../problem/problem';
import { groundLimitsFor, middleOf, stationLimitsOf, terminiOf } from '../../works/station-sites';
import { carriedOver } from '../../edit/carry-over';
import { mapBackFrom, replanningOfStretch } from '../../edit/replace-stretch';
import { appraise, type Appraisal } from '../../evaluation/evaluation';
import { measuredLineOf } from '../../works/earthworks';
import { faultsOf, spanOf } from '../part/part';
import { ProfileProblem } from '../profile/profile-problem';
import { solveProfile, type JudgedLine, type ProfileStart } from '../profile/solve-profile';
import type { TaskContext } from '../space/search-space';

export type FinishedLine = ReturnType<typeof solveProfile>;

export type HeldStation = Stretch & Pick<Station, 'level' | 'anyGround'>;

export class Profiling {
  readonly task: ProfileProblem;
  /** Of the profile that was last judged. */
  latest: Appraisal | undefined;
  private readonly carried: Omit<Alignment, 'plan' | 'profile'> | undefined;
  private readonly moved: ChainageMap | undefined;

  /** `plan` is that of the whole line. */
  constructor(
    readonly context: TaskContext,
    private readonly plan: Plan,
    stations: readonly HeldStation[],
  ) {
    const { space, ground } = context;
    const { problem, part, course } = space;
    this.task = new ProfileProblem(space, plan, ground, part && spanOf(part, plan));
    const { constraints, objective } = this.task;
    const whole = part?.whole ?? problem;
    for (const level of [...stations, ...terminiOf(whole, planLength(plan))])
      constraints.gradientLimits.restrict(level, stationLimitsOf(problem.rules).gradient);
    for (const station of stations) {
      const works = groundLimitsFor(problem, station);
      if (works) constraints.keepNearGround(station, works);
      if (station.level !== undefined)
        constraints.pin(middleOf(station), station.level, STATION_LEVEL_TOLERANCE);
    }
    if (!part) return;
    const replanning = replanningOfStretch(part, plan);
    this.moved = replanning.moved;
    this.carried = carriedOver(part.line, replanning, problem.rules);
    for (const works of this.carried.works ?? []) {
      constraints.force(works);
      objective.force(works);
    }
    if (course?.hold === 'line') {
      const [old, back] = [new ProfileCurve(part.line.profile), mapBackFrom(part, plan)];
      objective.stayCloseTo({ levelAt: (chainage) => old.levelAt(back(chainage)) });
    }
  }

  solve(start: ProfileStart, rounds: number, leavesFloods = false): FinishedLine {
    const judge = (profile: Profile): JudgedLine => this.judge(profile);
    return solveProfile(this.task, start, { rounds, random: this.context.random, judge, leavesFloods });
  }

  judge(profile: Profile): FinishedLine {
    const { space, ground } = this.context;
    const { part, problem } = space;
    const alignment = { plan: this.plan, profile, ...this.carried };
    const earthworks = this.latest?.price.earthworks;
    const earlier = earthworks && measuredLineOf(this.latest!.line, earthworks);
    const { evaluation } = (this.latest = appraise(alignment, part?.whole ?? problem, ground, earlier));
    const faults = part ? faultsOf(part, this.moved!, evaluation.violations) : evaluation.violations;
    return { alignment, evaluation, faults, shortfall: 0 };
  }
}
