import type { Point } from '../base/geometry';
import type { Pose } from './plan';

/** The pose so far ahead of this one, and so far to its left. */
export function shifted({ x, y, heading }: Pose, ahead: number, left = 0): Pose {
  const [east, north] = [Math.cos(heading), Math.sin(heading)];
  return { x: x + ahead * east - left * north, y: y + ahead * north + left * east, heading };
}

/** How far a point is ahead of a pose, and how far to its left. */
export function seenFrom({ x, y, heading }: Pose, point: Point): { ahead: number; left: number } {
  const [east, north] = [Math.cos(heading), Math.sin(heading)];
  const [dx, dy] = [point.x - x, point.y - y];
  return { ahead: dx * east + dy * north, left: dy * east - dx * north };
}
