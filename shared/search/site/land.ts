import { distance, lerp, type Point } from '../../geometry';
import type { Problem } from '../../project/problem';
import type { SearchPrices } from '../search-prices';
import { BARRED_LAND, MARGIN_LAND, type WorkRaster } from './work-raster';

/** Half of the longest step at which a line is sampled, so that none slips past barred land between samples. */
const MARGIN_WIDTH = 20;

/** What a metre of line costs on each class of land, over its ordinary price. */
export function landSurcharges(prices: SearchPrices): Float64Array {
  const surcharges = new Float64Array(256);
  surcharges[MARGIN_LAND] = 4 * prices.dearest;
  surcharges[BARRED_LAND] = 40 * prices.dearest;
  return surcharges;
}

/** Calls `paint` for each run of cells whose centres are inside the rings, by the even-odd rule. */
function fillRings(
  { frame }: WorkRaster,
  rings: readonly Point[][],
  paint: (firstCell: number, endCell: number) => void,
): void {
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
      const first = Math.max(0, Math.ceil(crossings[index]!));
      const end = Math.min(frame.columns, Math.ceil(crossings[index + 1]!));
      if (first < end) paint(row * frame.columns + first, row * frame.columns + end);
    }
  }
}

/** Calls `paint` for each cell that the polyline passes through. */
function traceLine({ frame }: WorkRaster, points: readonly Point[], paint: (cell: number) => void): void {
  points.slice(1).forEach((to, index) => {
    const from = points[index]!;
    const steps = Math.max(1, Math.ceil((2 * distance(from, to)) / frame.cellSize));
    for (let step = 0; step <= steps; step++) {
      const column = Math.round((lerp(from.x, to.x, step / steps) - frame.west) / frame.cellSize);
      const row = Math.round((lerp(from.y, to.y, step / steps) - frame.south) / frame.cellSize);
      if (column >= 0 && column < frame.columns && row >= 0 && row < frame.rows) {
        paint(row * frame.columns + column);
      }
    }
  });
}

function addMargins({ frame: { columns, rows, cellSize }, land }: WorkRaster): void {
  const radius = MARGIN_WIDTH / cellSize + 1;
  const reach = Math.floor(radius);
  const surround = (column: number, row: number): void => {
    for (let y = Math.max(0, row - reach); y <= Math.min(rows - 1, row + reach); y++) {
      for (let x = Math.max(0, column - reach); x <= Math.min(columns - 1, column + reach); x++) {
        const near = (x - column) ** 2 + (y - row) ** 2 <= radius ** 2;
        if (near && land[y * columns + x] !== BARRED_LAND) land[y * columns + x] = MARGIN_LAND;
      }
    }
  };
  const isOpen = (cell: number): boolean => (land[cell] ?? BARRED_LAND) !== BARRED_LAND;
  for (let cell = land.indexOf(BARRED_LAND); cell >= 0 && cell < land.length; cell++) {
    if (land[cell] !== BARRED_LAND) continue;
    if (isOpen(cell - 1) || isOpen(cell + 1) || isOpen(cell - columns) || isOpen(cell + columns)) {
      surround(cell % columns, Math.floor(cell / columns));
    }
  }
}

/** Marks the problem's zones on a raster whose ground has been filled. */
export function markLand(raster: WorkRaster, problem: Problem): void {
  const { land } = raster;
  for (const { rings } of problem.zones) {
    fillRings(raster, rings, (first, end) => land.fill(BARRED_LAND, first, end));
    // A zone narrower than a cell may hold no cell's centre.
    for (const ring of rings) traceLine(raster, [...ring, ring[0]!], (cell) => (land[cell] = BARRED_LAND));
  }
  addMargins(raster);
}
