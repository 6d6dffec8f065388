// The cells of a raster that a shape covers, as indices.
import { clamp, distance, lerp, type Point } from '../base/geometry';
import type { RasterFrame } from '../terrain/ground';

/** Over the longest step at which the search samples a line, so that nothing this wide slips between two samples. */
export const UNMISSABLE_WIDTH = 40;

type Visit = (cell: number) => void;

/** Those whose centres are inside the rings, by the even-odd rule. */
export function cellsInside(frame: RasterFrame, rings: readonly Point[][], visit: Visit): void {
  const crossingsByRow = new Map<number, number[]>();
  for (const ring of rings) {
    ring.forEach((from, index) => {
      const to = ring[(index + 1) % ring.length]!;
      const firstRow = Math.max(0, Math.ceil((Math.min(from.y, to.y) - frame.south) / frame.cellSize));
      const endRow = Math.min(frame.rows, Math.ceil((Math.max(from.y, to.y) - frame.south) / frame.cellSize));
      for (let row = firstRow; row < endRow; row++) {
        const x = lerp(from.x, to.x, (frame.south + row * frame.cellSize - from.y) / (to.y - from.y));
        if (!crossingsByRow.has(row)) crossingsByRow.set(row, []);
        crossingsByRow.get(row)!.push((x - frame.west) / frame.cellSize);
      }
    });
  }
  for (const [row, crossings] of crossingsByRow) {
    crossings.sort((a, b) => a - b);
    for (let index = 0; index + 1 < crossings.length; index += 2) {
      const end = Math.min(frame.columns, Math.ceil(crossings[index + 1]!));
      for (let column = Math.max(0, Math.ceil(crossings[index]!)); column < end; column++) {
        visit(row * frame.columns + column);
      }
    }
  }
}

/** Those whose centres are within `radius` of a place, both counted in cells. */
export function cellsAround(
  { columns, rows }: RasterFrame,
  column: number,
  row: number,
  radius: number,
  visit: Visit,
): void {
  for (let y = Math.max(0, Math.ceil(row - radius)); y <= Math.min(rows - 1, row + radius); y++) {
    for (let x = Math.max(0, Math.ceil(column - radius)); x <= Math.min(columns - 1, column + radius); x++) {
      if ((x - column) ** 2 + (y - row) ** 2 <= radius ** 2) visit(y * columns + x);
    }
  }
}

/** Those of an unbroken strip along a polyline, at least `width` wide. A cell may be visited more than once. */
export function cellsAlong(frame: RasterFrame, points: readonly Point[], width: number, visit: Visit): void {
  const { west, south, cellSize } = frame;
  const radius = Math.max(0.75, width / cellSize / 2);
  points.slice(1).forEach((to, index) => {
    const from = points[index]!;
    const steps = Math.max(1, Math.ceil((2 * distance(from, to)) / cellSize));
    for (let step = 0; step <= steps; step++) {
      const [x, y] = [lerp(from.x, to.x, step / steps), lerp(from.y, to.y, step / steps)];
      cellsAround(frame, (x - west) / cellSize, (y - south) / cellSize, radius, visit);
    }
  });
}

/** Those whose centres are within `radius` of a short segment, each once. */
export function cellsBeside(
  { west, south, cellSize, columns, rows }: RasterFrame,
  from: Point,
  to: Point,
  radius: number,
  visit: Visit,
): void {
  const reach = radius / cellSize;
  const column = (from.x - west) / cellSize;
  const row = (from.y - south) / cellSize;
  const east = (to.x - from.x) / cellSize;
  const north = (to.y - from.y) / cellSize;
  const squared = east * east + north * north || 1;
  const first = Math.max(0, Math.ceil(column + Math.min(0, east) - reach));
  const last = Math.min(columns - 1, column + Math.max(0, east) + reach);
  const top = Math.min(rows - 1, row + Math.max(0, north) + reach);
  for (let y = Math.max(0, Math.ceil(row + Math.min(0, north) - reach)); y <= top; y++) {
    for (let x = first; x <= last; x++) {
      const share = clamp(((x - column) * east + (y - row) * north) / squared, 0, 1);
      if ((x - column - share * east) ** 2 + (y - row - share * north) ** 2 <= reach * reach)
        visit(y * columns + x);
    }
  }
}
