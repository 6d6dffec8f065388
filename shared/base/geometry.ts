/** Easting and northing, in metres. */
export interface Point {
  x: number;
  y: number;
}

export interface Bounds {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const FULL_TURN = 2 * Math.PI;

export function distance(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

export function polylineLength(points: readonly Point[]): number {
  return points.slice(1).reduce((length, point, index) => length + distance(points[index]!, point), 0);
}

/** Radians anticlockwise from east, in (−π, π]. */
export function headingBetween(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** A bearing is in degrees clockwise from grid north. */
export function headingOfBearing(bearing: number): number {
  return wrapAngle(((90 - bearing) * Math.PI) / 180);
}

/** The same angle in [−π, π]. */
export function wrapAngle(angle: number): number {
  return angle - FULL_TURN * Math.round(angle / FULL_TURN);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

export function distanceToSegment({ x, y }: Point, from: Point, to: Point): number {
  const [east, north] = [to.x - from.x, to.y - from.y];
  const share = clamp(
    ((x - from.x) * east + (y - from.y) * north) / (east * east + north * north || 1),
    0,
    1,
  );
  return Math.sqrt((x - from.x - share * east) ** 2 + (y - from.y - share * north) ** 2);
}

/** Whichever way it winds. */
export function ringArea(ring: readonly Point[]): number {
  const { x, y } = ring[0]!;
  let twice = 0;
  for (let at = 2; at < ring.length; at++)
    twice += (ring[at - 1]!.x - x) * (ring[at]!.y - y) - (ring[at]!.x - x) * (ring[at - 1]!.y - y);
  return Math.abs(twice) / 2;
}
