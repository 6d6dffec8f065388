// Gradual optimization, after N. Dmitriev, "Heuristic Algorithm for 3D Modelling of a Railway Track Route" (2022).
import { distance, lerp } from '../../base/geometry';
import type { Random } from '../../base/random';
import type { Route, RoutePoint } from '../plan/route';
import { PriceProbe } from '../space/price-probe';
import { isStopped, type SearchSpace } from '../space/search-space';

const TRIES_PER_SPLIT = 300;
/** A segment is final once its best split changes its price by less than this share. */
const LEAST_CHANGE = 0.002;
const SAMPLE_STEP = 40;

/**
 * The paper's split point, for `across` and `up` from −1 to 1: on the plane that bisects the segment, and
 * between the ends' levels. Undefined if the gradient cannot reach it.
 */
export function splitPoint(
  a: RoutePoint,
  b: RoutePoint,
  gradient: number,
  across: number,
  up: number,
): RoutePoint | undefined {
  const x = (a.x + b.x) / 2 + (across * (b.y - a.y)) / 2;
  const y = (a.y + b.y) / 2 - (across * (b.x - a.x)) / 2;
  const [fromA, fromB] = [gradient * distance(a, { x, y }), gradient * distance({ x, y }, b)];
  const high = Math.min(a.level + fromA, b.level + fromB, Math.max(a.level, b.level));
  const low = Math.max(a.level - fromA, b.level - fromB, Math.min(a.level, b.level));
  return low <= high ? { x, y, level: (high + low) / 2 + (up * (high - low)) / 2 } : undefined;
}

/** Splits the direct segment at the cheapest of many random points, and then each half in the same way. */
export function midpointRoute(space: SearchSpace, random: Random): Route {
  const { problem, limits } = space;
  const probe = new PriceProbe(space);
  const priceOf = (a: RoutePoint, b: RoutePoint): number => {
    const length = distance(a, b);
    const count = Math.ceil(length / SAMPLE_STEP);
    const [east, north] = [(b.x - a.x) / length, (b.y - a.y) / length];
    let sum = 0;
    for (let index = 0; index < count; index++) {
      const share = (index + 0.5) / count;
      probe.read(lerp(a.x, b.x, share), lerp(a.y, b.y, share), east, north, length / count);
      sum += probe.priceAt(lerp(a.level, b.level, share));
    }
    return (sum * length) / count;
  };

  /** The points after `a`, up to `b`. */
  const refine = (a: RoutePoint, b: RoutePoint): RoutePoint[] => {
    // No curve could follow a shorter segment.
    if (distance(a, b) < limits.leastRadius || isStopped(space)) return [b];
    let best: { point?: RoutePoint; price: number } = { price: Infinity };
    for (let attempt = 0; attempt < TRIES_PER_SPLIT; attempt++) {
      const point = splitPoint(a, b, limits.gradient, random.between(-1, 1), random.between(-1, 1));
      const price = point ? priceOf(a, point) + priceOf(point, b) : Infinity;
      if (price < best.price) best = { point, price };
    }
    if (!best.point || Math.abs(best.price / priceOf(a, b) - 1) < LEAST_CHANGE) return [b];
    return [...refine(a, best.point), ...refine(best.point, b)];
  };
  return [problem.from, ...refine(problem.from, problem.to)];
}
