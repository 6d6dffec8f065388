// Lays the problem's zones, waters, crossings and corridor on the work raster.
import type { Point } from '../../base/geometry';
import { PLACE_ITEMS } from '../../cost/place-items';
import { cellsAlong, cellsAround, cellsInside, UNMISSABLE_WIDTH } from '../../land/cells-of';
import type { Crossing, Water } from '../../land/land';
import type { Problem } from '../../problem/problem';
import { tableFor, type SearchPrices } from './search-prices';
import { BARRED_LAND, MARGIN_LAND, MARKED_LAND, PLAIN_LAND, type WorkRaster } from './work-raster';

const closed = (ring: readonly Point[]): Point[] => [...ring, ring[0]!];

function addMargins({ frame, land }: WorkRaster): void {
  const { columns, cellSize } = frame;
  const isOpen = (cell: number): boolean => (land[cell] ?? BARRED_LAND) !== BARRED_LAND;
  const mark = (cell: number): void => {
    if (isOpen(cell)) land[cell] = MARGIN_LAND;
  };
  for (let cell = 0; cell < land.length; cell++) {
    if (land[cell] !== BARRED_LAND) continue;
    if (isOpen(cell - 1) || isOpen(cell + 1) || isOpen(cell - columns) || isOpen(cell + columns)) {
      cellsAround(
        frame,
        cell % columns,
        Math.floor(cell / columns),
        UNMISSABLE_WIDTH / 2 / cellSize + 1,
        mark,
      );
    }
  }
}

/** The raster's ground must have been filled. */
export function markLand(raster: WorkRaster, problem: Problem, prices: SearchPrices): void {
  const { frame, land, heights, fields } = raster;
  const mark = (cell: number): void => {
    if (land[cell] === PLAIN_LAND) land[cell] = MARKED_LAND;
  };
  const bar = (cell: number): void => void (land[cell] = BARRED_LAND);
  const passagePainter = (obstacle: Water | Crossing): ((cell: number) => void) => {
    const table = tableFor(prices, obstacle);
    return (cell) => {
      mark(cell);
      fields.passage[cell] = table;
      heights[cell] = obstacle.level ?? heights[cell]!;
    };
  };

  for (const item of PLACE_ITEMS) {
    item.surcharge(problem, frame, (cell, price) => {
      mark(cell);
      fields.surcharge[cell]! += price;
    });
  }
  for (const crossing of problem.crossings) {
    const isPassable = crossing.above !== undefined || crossing.below !== undefined;
    cellsAlong(frame, crossing.points, UNMISSABLE_WIDTH, isPassable ? passagePainter(crossing) : bar);
  }
  for (const water of problem.waters) {
    const paint = passagePainter(water);
    cellsInside(frame, water.rings, paint);
    for (const ring of water.rings) cellsAlong(frame, closed(ring), UNMISSABLE_WIDTH, paint);
  }
  for (const { rings } of problem.zones) {
    cellsInside(frame, rings, bar);
    // A zone narrower than a cell may hold no cell's centre.
    for (const ring of rings) cellsAlong(frame, closed(ring), 0, bar);
  }
  if (problem.corridors.length > 0) {
    const inside = new Uint8Array(land.length);
    for (const { rings } of problem.corridors) cellsInside(frame, rings, (cell) => (inside[cell] = 1));
    for (let cell = inside.indexOf(0); cell >= 0; cell = inside.indexOf(0, cell + 1)) bar(cell);
  }
  addMargins(raster);
}
