import { lerp, type Bounds, type Point } from '../base/geometry';

/** An edge of a box: the coordinate that it fixes, its value, and the sign of the way inwards. */
type Edge = [axis: 'x' | 'y', at: number, inwards: 1 | -1];

const edgesOf = ({ west, south, east, north }: Bounds): Edge[] => [
  ['x', west, 1],
  ['x', east, -1],
  ['y', south, 1],
  ['y', north, -1],
];

const isInside = (point: Point, [axis, at, inwards]: Edge): boolean => inwards * (point[axis] - at) >= 0;

function meeting(from: Point, to: Point, [axis, at]: Edge): Point {
  const share = (at - from[axis]) / (to[axis] - from[axis]);
  return axis === 'x' ? { x: at, y: lerp(from.y, to.y, share) } : { x: lerp(from.x, to.x, share), y: at };
}

export function boxHolds({ west, south, east, north }: Bounds, { x, y }: Point): boolean {
  return x >= west && x <= east && y >= south && y <= north;
}

/** Positive if the unclosed ring runs anticlockwise. */
export function signedArea(ring: readonly Point[]): number {
  let twice = 0;
  for (let at = 2; at < ring.length; at++) {
    const [first, from, to] = [ring[0]!, ring[at - 1]!, ring[at]!];
    twice += (from.x - first.x) * (to.y - first.y) - (to.x - first.x) * (from.y - first.y);
  }
  return twice / 2;
}

/** The part of an unclosed ring within a box, after Sutherland and Hodgman. Pieces stay joined along the box's edge. */
export function clipRing(ring: Point[], box: Bounds): Point[] {
  if (ring.every((point) => boxHolds(box, point))) return ring;
  return edgesOf(box).reduce((points, edge) => {
    const kept: Point[] = [];
    points.forEach((point, index) => {
      const before = points.at(index - 1)!;
      if (isInside(before, edge) !== isInside(point, edge)) kept.push(meeting(before, point, edge));
      if (isInside(point, edge)) kept.push(point);
    });
    return kept;
  }, ring);
}

function piecesInside(line: Point[], edge: Edge): Point[][] {
  const pieces: Point[][] = [[]];
  line.forEach((point, index) => {
    const before = line[index - 1];
    if (before && isInside(before, edge) !== isInside(point, edge)) {
      if (isInside(point, edge)) pieces.push([]);
      pieces.at(-1)!.push(meeting(before, point, edge));
    }
    if (isInside(point, edge)) pieces.at(-1)!.push(point);
  });
  return pieces.filter(({ length }) => length > 1);
}

/** The pieces of a line within a box. */
export function clipLine(line: Point[], box: Bounds): Point[][] {
  if (line.every((point) => boxHolds(box, point))) return [line];
  return edgesOf(box).reduce((lines, edge) => lines.flatMap((each) => piecesInside(each, edge)), [line]);
}
