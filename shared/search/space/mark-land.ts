// Lays the problem's zones, waters, crossings and corridor on the work raster, and gathers what is too fine for it.
import type { Point } from '../../base/geometry';
import { costModelOf } from '../../cost/models';
import { cellsAlong, cellsAround, cellsInside, UNMISSABLE_WIDTH } from '../../land/cells-of';
import { fieldOf } from '../../land/fields';
import { AVOIDANCE } from '../../land/land';
import { landWithin, type LandLists } from '../../land/map/land-near';
import type { Problem } from '../../problem/problem';
import { frameBounds } from '../../terrain/ground';
import { yieldsToLine } from '../../works/road-crossings';
import { FRINGE, obstaclesIn, type Obstacles } from './obstacles';
import { waterPassage, wayPassage, type Passage } from './passages';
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

function markPrices({ frame, land, fields }: WorkRaster, lists: LandLists, problem: Problem): void {
  const model = costModelOf(problem);
  const levelMetre = model.metrePrice(0, 0);
  const adder =
    (field: Float32Array, factor = 1) =>
    (cell: number, price: number): void => {
      if (land[cell] === PLAIN_LAND) land[cell] = MARKED_LAND;
      field[cell]! += factor * price;
    };
  const sources = { ...problem, ...lists };
  fieldOf(sources, 'linePrice').lay(frame, adder(fields.surcharge));
  fieldOf(sources, 'openPrice').lay(frame, adder(fields.toll));
  fieldOf(sources, 'beyondMap').lay(frame, adder(fields.toll));
  if (model.landWidth > 0) fieldOf(sources, 'landPrice').lay(frame, adder(fields.toll, model.landWidth));

  const lastZone = new Int32Array(lists.softZones.length > 0 ? land.length : 0);
  lists.softZones.forEach(({ rings, strength, above, below, footprint }, zone) => {
    const toBridge =
      above === undefined ? Infinity : model.metrePrice(above, 0, false, 'bridge') - levelMetre;
    const price = Math.min(AVOIDANCE[strength] * levelMetre, toBridge);
    const add = adder(below === undefined ? fields.surcharge : fields.toll);
    const addOnce = (cell: number): void => {
      if (lastZone[cell] !== zone + 1) add(cell, price);
      lastZone[cell] = zone + 1;
    };
    cellsInside(frame, rings, addOnce);
    if (footprint) for (const ring of rings) cellsAlong(frame, closed(ring), 2 * FRINGE, addOnce);
  });

  for (const { points, price } of lists.crossings.filter((way) => !yieldsToLine(way))) {
    const cells = new Set<number>();
    cellsAlong(frame, points, UNMISSABLE_WIDTH, (cell) => cells.add(cell));
    for (const cell of cells) adder(fields.surcharge)(cell, price / UNMISSABLE_WIDTH);
  }
}

/** The raster's ground must have been filled. */
export function markLand(raster: WorkRaster, problem: Problem, prices: SearchPrices): Obstacles | undefined {
  const { frame, land, heights, fields } = raster;
  const lists = landWithin(problem, frameBounds(frame));
  const bar = (cell: number): void => void (land[cell] = BARRED_LAND);
  const passagePainter = (passage: Passage, level?: number): ((cell: number) => void) => {
    const table = tableFor(prices, passage);
    return (cell) => {
      if (land[cell] === PLAIN_LAND) land[cell] = MARKED_LAND;
      fields.passage[cell] = table;
      heights[cell] = level ?? heights[cell]!;
    };
  };

  markPrices(raster, lists, problem);
  for (const way of lists.crossings.filter((way) => !yieldsToLine(way))) {
    const isPassable = (way.above ?? way.below ?? way.levelCrossing) !== undefined;
    const paint = isPassable ? passagePainter(wayPassage(way, problem.section), way.level) : bar;
    cellsAlong(frame, way.points, UNMISSABLE_WIDTH, paint);
  }
  for (const water of lists.waters) {
    const paint = passagePainter(waterPassage(water), water.level);
    cellsInside(frame, water.rings, paint);
    for (const ring of water.rings) cellsAlong(frame, closed(ring), UNMISSABLE_WIDTH, paint);
  }
  if (problem.corridors.length > 0) {
    const inside = new Uint8Array(land.length);
    for (const { rings } of problem.corridors) cellsInside(frame, rings, (cell) => (inside[cell] = 1));
    for (let cell = inside.indexOf(0); cell >= 0; cell = inside.indexOf(0, cell + 1)) bar(cell);
  }
  addMargins(raster);
  const ways = lists.crossings.filter(yieldsToLine);
  return obstaclesIn(frameBounds(frame), { ...lists, ways }, problem.section, prices);
}
