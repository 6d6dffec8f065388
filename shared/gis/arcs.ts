import { FULL_TURN } from '../base/geometry';
import type { Position } from './feature';

/** Radians. A chord of this angle is within 0.004 % of the radius from its arc: 4 cm on a curve of 1000 m. */
const CHORD_ANGLE = Math.PI / 180;

/** Points from the angle `start` through `sweep`, anticlockwise if positive, both ends included. */
export function alongArc(start: number, sweep: number, pointAt: (angle: number) => Position): Position[] {
  const chords = Math.max(1, Math.ceil(Math.min(Math.abs(sweep), FULL_TURN) / CHORD_ANGLE));
  return Array.from({ length: chords + 1 }, (_, step) => pointAt(start + (sweep * step) / chords));
}

/** The points strictly between two ends of an arc. A bulge is the tangent of a quarter of the sweep. */
export function withinBulge([x0, y0, z]: Position, [x1, y1]: Position, bulge: number): Position[] {
  if (Math.abs(bulge) < 1e-9) return [];
  const aside = (1 / bulge - bulge) / 4;
  const [x, y] = [(x0 + x1) / 2 - aside * (y1 - y0), (y0 + y1) / 2 + aside * (x1 - x0)];
  const radius = Math.hypot(x0 - x, y0 - y);
  const pointAt = (angle: number): Position => {
    const place: Position = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    return z === undefined ? place : [place[0], place[1], z];
  };
  return alongArc(Math.atan2(y0 - y, x0 - x), 4 * Math.atan(bulge), pointAt).slice(1, -1);
}

/** The points strictly between the ends of the arc through three points. Equal ends make a circle. */
export function withinArc(from: Position, through: Position, to: Position): Position[] {
  if (from[0] === to[0] && from[1] === to[1])
    return [...withinBulge(from, through, 1), through, ...withinBulge(through, to, 1)];
  const [ax, ay, bx, by] = [
    through[0] - from[0],
    through[1] - from[1],
    to[0] - through[0],
    to[1] - through[1],
  ];
  // The chords turn by half the sweep.
  return withinBulge(from, to, Math.tan(Math.atan2(ax * by - ay * bx, ax * bx + ay * by) / 2));
}
