import { clamp, distance, type Point } from '../base/geometry';
import type { Ground } from '../terrain/ground';
import type { Alignment } from './alignment';
import type { Stretch } from './chainage';
import { PlanCurve } from './plan';
import { ProfileCurve } from './profile';
import { Trace } from './trace';

const LONGEST_SPACING = 5;

/** Samples `first` to `end` − 1, and the stretch that they stand for. */
export interface SampleRun extends Stretch {
  first: number;
  end: number;
}

/** A line cut into equal pieces of at most 5 m, each represented by its middle. */
export class SampledLine {
  readonly plan: PlanCurve;
  readonly profile: ProfileCurve;
  readonly length: number;
  readonly count: number;
  readonly spacing: number;
  readonly chainage: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly heading: Float64Array;
  readonly curvature: Float64Array;
  readonly level: Float64Array;
  readonly gradient: Float64Array;
  /** NaN off the terrain or beside a void. */
  readonly ground: Float64Array;
  /** The level less the ground. */
  readonly height: Float64Array;
  private builtTrace?: Trace;
  private builtDirections?: { east: Float64Array; north: Float64Array };

  constructor(
    readonly alignment: Alignment,
    ground: Pick<Ground, 'heightAt'>,
  ) {
    this.plan = new PlanCurve(alignment.plan);
    this.profile = new ProfileCurve(alignment.profile);
    this.length = this.plan.length;
    this.count = Math.ceil(this.length / LONGEST_SPACING);
    this.spacing = this.length / this.count;
    const column = (): Float64Array => new Float64Array(this.count);
    this.chainage = column();
    this.x = column();
    this.y = column();
    this.heading = column();
    this.curvature = column();
    this.level = column();
    this.gradient = column();
    this.ground = column();
    this.height = column();
    for (let index = 0; index < this.count; index++) {
      const chainage = (index + 0.5) * this.spacing;
      const { x, y, heading } = this.plan.poseAt(chainage);
      this.chainage[index] = chainage;
      this.x[index] = x;
      this.y[index] = y;
      this.heading[index] = heading;
      this.curvature[index] = this.plan.curvatureAt(chainage);
      this.level[index] = this.profile.levelAt(chainage);
      this.gradient[index] = this.profile.gradientAt(chainage);
      this.ground[index] = ground.heightAt(x, y);
      this.height[index] = this.level[index]! - this.ground[index]!;
    }
  }

  /** The plan as a polyline through its ends and every sample. */
  get trace(): Trace {
    if (!this.builtTrace) {
      const start = this.plan.poseAt(0);
      const end = this.plan.poseAt(this.length);
      this.builtTrace = new Trace(
        between(start.x, this.x, end.x),
        between(start.y, this.y, end.y),
        between(0, this.chainage, this.length),
      );
    }
    return this.builtTrace;
  }

  /** The heading at each sample, as a unit vector. */
  get directions(): { east: Float64Array; north: Float64Array } {
    return (this.builtDirections ??= { east: this.heading.map(Math.cos), north: this.heading.map(Math.sin) });
  }

  indexAt(chainage: number): number {
    return Math.max(0, Math.min(this.count - 1, Math.floor(chainage / this.spacing)));
  }

  /** Where the line comes nearest to a point, and how near. */
  nearestTo(point: Point): { chainage: number; away: number } {
    let [nearest, least] = [0, Infinity];
    for (let index = 0; index < this.count; index++) {
      const squared = (point.x - this.x[index]!) ** 2 + (point.y - this.y[index]!) ** 2;
      if (squared < least) [nearest, least] = [index, squared];
    }
    const heading = this.heading[nearest]!;
    const along =
      (point.x - this.x[nearest]!) * Math.cos(heading) + (point.y - this.y[nearest]!) * Math.sin(heading);
    const chainage = this.chainage[nearest]! + clamp(along, -this.spacing / 2, this.spacing / 2);
    return { chainage, away: distance(point, this.plan.poseAt(chainage)) };
  }

  /** The gradient of the grade line, vertex to vertex, at a sample. */
  gradeLineAt(index: number): number {
    return this.profile.gradients[this.profile.gradeLineAt(this.chainage[index]!)]!;
  }

  run(first: number, end: number): SampleRun {
    return { first, end, from: first * this.spacing, to: end * this.spacing };
  }

  /** The samples whose pieces a stretch touches. */
  runOver({ from, to }: Stretch): SampleRun {
    const first = this.indexAt(from + 1e-6);
    return this.run(first, Math.max(first, this.indexAt(to - 1e-6)) + 1);
  }

  /** Each unbroken run of samples that pass the test. */
  runsWhere(test: (index: number) => boolean, within = this.run(0, this.count)): SampleRun[] {
    const runs: SampleRun[] = [];
    for (let index = within.first; index < within.end; index++) {
      if (!test(index)) continue;
      const first = index;
      while (index + 1 < within.end && test(index + 1)) index++;
      runs.push(this.run(first, ++index));
    }
    return runs;
  }
}

export function greatestIn({ first, end }: SampleRun, value: (index: number) => number): number {
  let greatest = -Infinity;
  for (let index = first; index < end; index++) {
    const candidate = value(index);
    if (candidate > greatest) greatest = candidate;
  }
  return greatest;
}

export function leastIn(run: SampleRun, value: (index: number) => number): number {
  return -greatestIn(run, (index) => -value(index));
}

function between(first: number, middle: Float64Array, last: number): Float64Array {
  const all = new Float64Array(middle.length + 2);
  all.set(middle, 1);
  all[0] = first;
  all[middle.length + 1] = last;
  return all;
}
