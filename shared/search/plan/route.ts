import { lastAtOrBefore } from '../../alignment/chainage';
import { distance, lerp, type Point } from '../../base/geometry';

export interface RoutePoint extends Point {
  level: number;
}

/** A polyline with levels: the idea of a line, before it has curves. */
export type Route = readonly RoutePoint[];

/** The same route with its points evenly spaced, at most `spacing` apart. */
export function evenRoute(route: Route, spacing: number): Route {
  const starts = [0];
  route.slice(1).forEach((point, index) => starts.push(starts[index]! + distance(route[index]!, point)));
  const length = starts.at(-1)!;
  const count = Math.max(1, Math.ceil(length / spacing));
  return Array.from({ length: count + 1 }, (_, step) => {
    const chainage = (length * step) / count;
    const index = Math.min(route.length - 2, lastAtOrBefore(starts, chainage));
    const [from, to] = [route[index]!, route[index + 1]!];
    const fraction = (chainage - starts[index]!) / (starts[index + 1]! - starts[index]! || 1);
    return {
      x: lerp(from.x, to.x, fraction),
      y: lerp(from.y, to.y, fraction),
      level: lerp(from.level, to.level, fraction),
    };
  });
}

/** To the nearest of the route's points. */
export function distanceToRoute({ x, y }: Point, route: Route): number {
  let nearest = Infinity;
  for (const point of route) nearest = Math.min(nearest, (point.x - x) ** 2 + (point.y - y) ** 2);
  return Math.sqrt(nearest);
}

/** A `share` of the route lies at least this far from the other. Both are sampled at `spacing`. */
export function distanceOfShare(route: Route, other: Route, share: number, spacing: number): number {
  const others = evenRoute(other, spacing);
  const distances = Float64Array.from(evenRoute(route, spacing), (point) => distanceToRoute(point, others));
  return distances.sort()[Math.floor((1 - share) * distances.length)]!;
}
