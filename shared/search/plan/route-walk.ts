import type { Point } from '../../base/geometry';
import type { Bend } from './bends';
import type { Route } from './route';

/** Looking so many points ahead carries a walk past a corner that it cuts. */
const LOOK_AHEAD = 3;

/** Walks along pieces of plan beside an evenly spaced route, and sums how far they lie from it. */
export class RouteWalk {
  /** The nearest point of the route. */
  progress = 0;
  /** The square of the distance from the route, summed along the walk. */
  misfit = 0;
  /** That square where the walk has come to. */
  offRoute = 0;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;

  constructor(
    points: Route,
    private readonly spacing: number,
  ) {
    this.xs = Float64Array.from(points, ({ x }) => x);
    this.ys = Float64Array.from(points, ({ y }) => y);
  }

  resume(progress: number, misfit: number): void {
    this.progress = progress;
    this.misfit = misfit;
  }

  /** Gives the end of the straight. */
  straight(from: Point, heading: number, length: number): Point {
    const east = length * Math.cos(heading);
    const north = length * Math.sin(heading);
    const steps = Math.ceil(length / this.spacing);
    for (let step = 1; step <= steps; step++)
      this.visit(from.x + (east * step) / steps, from.y + (north * step) / steps, length / steps);
    return { x: from.x + east, y: from.y + north };
  }

  /** False if the arc comes to lie further from the route than `furthest`. */
  arc(bend: Bend, headingIn: number, turn: number, furthest: number): boolean {
    const length = Math.abs(bend.radius) * turn;
    const steps = Math.ceil(length / this.spacing);
    for (let step = 1; step <= steps; step++) {
      const heading = headingIn + (length * step) / steps / bend.radius;
      this.visit(
        bend.x + bend.radius * Math.sin(heading),
        bend.y - bend.radius * Math.cos(heading),
        length / steps,
      );
      if (this.offRoute > furthest * furthest) return false;
    }
    return true;
  }

  /** Stands for so much length at the point. */
  visit(x: number, y: number, length: number): void {
    const { xs, ys } = this;
    const last = xs.length - 1;
    let here = this.progress;
    let nearest = Infinity;
    for (let point = here; point <= last && point <= here + LOOK_AHEAD; point++) {
      const squared = (xs[point]! - x) * (xs[point]! - x) + (ys[point]! - y) * (ys[point]! - y);
      if (squared >= nearest) continue;
      nearest = squared;
      here = point;
    }
    const east = xs[Math.min(last, here + 1)]! - xs[Math.max(0, here - 1)]!;
    const north = ys[Math.min(last, here + 1)]! - ys[Math.max(0, here - 1)]!;
    const along = (x - xs[here]!) * east + (y - ys[here]!) * north;
    const alongSquared = (along * along) / (east * east + north * north || 1);
    this.progress = here;
    this.offRoute = nearest - Math.min(alongSquared, (this.spacing * this.spacing) / 4);
    this.misfit += this.offRoute * length;
  }
}
