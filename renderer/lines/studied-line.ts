import { range } from 'd3-array';
import type { Alignment, CantPoint } from '../../shared/alignment/alignment';
import { lastAtOrBefore, type Stretch } from '../../shared/alignment/chainage';
import { PlanCurve } from '../../shared/alignment/plan';
import { shifted } from '../../shared/alignment/pose';
import { ProfileCurve } from '../../shared/alignment/profile';
import { boundsOf } from '../../shared/base/bounds';
import { type Bounds, clamp, distance, lerp, type Point } from '../../shared/base/geometry';
import type { Violation } from '../../shared/check/violation';
import { cantReader } from '../../shared/rules/cant';
import {
  cantPointsOf,
  type Series,
  type Study,
  type Works,
  type WorksStretch,
  worksStretchesOf,
} from '../../shared/wire/study';
import type { Opening } from '../../shared/works/openings';

export interface Fault extends Violation {
  advisory: boolean;
}

/** A chord over this much turn leaves a 600 m curve by 5 cm. */
const TURN_PER_CHORD = 0.025;
const LONGEST_CHORD = 100;

/** Chainages close enough together for a polyline through them to look like the plan. */
function drawnChainages(
  plan: PlanCurve,
  { from, to }: Stretch = { from: 0, to: plan.length },
  leastChord = 1,
): number[] {
  const first = lastAtOrBefore(plan.starts, from);
  const within = plan.plan.slice(first, lastAtOrBefore(plan.starts, to) + 1).flatMap((element, index) => {
    const start = plan.starts[first + index]!;
    const sharpest = Math.max(Math.abs(element.startCurvature), Math.abs(element.endCurvature));
    return range(
      start,
      start + element.length,
      Math.max(leastChord, Math.min(TURN_PER_CHORD / sharpest, LONGEST_CHORD)),
    );
  });
  return [from, ...within.filter((at) => at > from && at < to), to];
}

/** The polyline that stands for a plan, or a stretch of it, on the screen. */
export function drawnPoints(plan: PlanCurve, stretch?: Stretch, leastChord?: number): Point[] {
  return drawnChainages(plan, stretch, leastChord).map((at) => plan.poseAt(at));
}

/** In typed arrays, as comparing two lines searches them hundreds of times. */
function outlineOf(plan: PlanCurve) {
  const chainages = drawnChainages(plan);
  const poses = chainages.map((at) => plan.poseAt(at));
  return {
    chainages,
    xs: Float64Array.from(poses, ({ x }) => x),
    ys: Float64Array.from(poses, ({ y }) => y),
  };
}

/** A line with its study, read by chainage. */
export class StudiedLine {
  readonly plan: PlanCurve;
  readonly profile: ProfileCurve;
  /** Violations, then warnings. */
  readonly faults: Fault[];
  readonly stretches: WorksStretch[];
  readonly cant: CantPoint[];
  readonly cantAt: (chainage: number) => number;
  private outline?: ReturnType<typeof outlineOf>;

  constructor(
    readonly alignment: Alignment,
    readonly study: Study,
  ) {
    this.plan = new PlanCurve(alignment.plan);
    this.profile = new ProfileCurve(alignment.profile);
    this.stretches = worksStretchesOf(study);
    this.cant = cantPointsOf(study);
    this.cantAt = cantReader(this.cant);
    const { violations, warnings } = study.evaluation;
    this.faults = [
      ...violations.map((fault) => ({ ...fault, advisory: false })),
      ...warnings.map((fault) => ({ ...fault, advisory: true })),
    ];
  }

  /** One of the study's series, between its samples. */
  read(series: Series, chainage: number): number {
    const position = clamp((chainage / this.plan.length) * series.length - 0.5, 0, series.length - 1);
    return lerp(series[Math.floor(position)]!, series[Math.ceil(position)]!, position % 1);
  }

  readonly groundAt = (chainage: number): number => this.read(this.study.ground, chainage);

  /** The level of the design flood at the nearest sample; NaN on dry ground. */
  readonly floodAt = (chainage: number): number => {
    const { flood } = this.study;
    return flood[Math.min(Math.floor((chainage / this.plan.length) * flood.length), flood.length - 1)] ?? NaN;
  };

  /** Undefined if rivers are off. */
  get openings(): Opening[] | undefined {
    return this.study.evaluation.quantities?.openings;
  }

  /** The outline of the ground between the catch points of a fill or a cut. */
  footprintOf({ from, to }: Stretch): Point[] {
    const { leftOffset, rightOffset } = this.study;
    const spacing = this.plan.length / leftOffset.length;
    const inset = Math.min(spacing, (to - from) / 2);
    const [left, right]: [Point[], Point[]] = [[], []];
    for (const at of [...range(from, to, spacing), to]) {
      const pose = this.plan.poseAt(at);
      const sample = clamp(at, from + inset, to - inset);
      left.push(shifted(pose, 0, this.read(leftOffset, sample)));
      right.push(shifted(pose, 0, -this.read(rightOffset, sample)));
    }
    return [...left, ...right.reverse()];
  }

  worksAt(chainage: number): Works {
    const { stretches } = this;
    return (stretches.find(({ to }) => chainage <= to) ?? stretches.at(-1)!).kind;
  }

  /** The chainage of the line's nearest point, and how far off that is. */
  nearestTo(point: Point): { chainage: number; away: number } {
    const { chainages, xs, ys } = (this.outline ??= outlineOf(this.plan));
    let [nearest, least] = [0, Infinity];
    for (let index = 0; index < xs.length; index++) {
      const squared = (xs[index]! - point.x) ** 2 + (ys[index]! - point.y) ** 2;
      if (squared < least) {
        nearest = index;
        least = squared;
      }
    }
    const { x, y, heading } = this.plan.poseAt(chainages[nearest]!);
    const along = (point.x - x) * Math.cos(heading) + (point.y - y) * Math.sin(heading);
    const chainage = clamp(chainages[nearest]! + along, 0, this.plan.length);
    return { chainage, away: distance(this.plan.poseAt(chainage), point) };
  }
}

export const boundsOfLine = ({ plan }: Alignment): Bounds | undefined =>
  boundsOf(drawnPoints(new PlanCurve(plan)));
