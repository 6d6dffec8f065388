// Paints the problem's zones, waters, crossings and corridor on the work raster, as classes of land.
import type { Point } from '../../base/geometry';
import { zoneMetrePrice } from '../../cost/unit-prices';
import { cellsAlong, cellsAround, cellsInside } from '../../land/cells-of';
import type { Crossing, Water } from '../../land/land';
import type { Problem } from '../../problem/problem';
import { tableFor, type SearchPrices } from './search-prices';
import { BARRED_LAND, LAND_CLASSES, MARGIN_LAND, type WorkRaster } from './work-raster';

/** Over the longest step at which a line is sampled, so that nothing this wide slips between two samples. */
const UNMISSABLE_WIDTH = 40;
/** Surcharges, as multiples of the dearest ordinary line. */
const MARGIN_FACTOR = 4;
const BARRED_FACTOR = 40;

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
  const { frame, land, heights, surcharges, passageTables } = raster;
  surcharges[MARGIN_LAND] = MARGIN_FACTOR * prices.dearest;
  surcharges[BARRED_LAND] = BARRED_FACTOR * prices.dearest;

  const classes = new Map<string, number>();
  /** Where features overlap, their surcharges add up. These are rounded, so that the classes suffice. */
  const painter = (surcharge: number, passageTable: number): ((cell: number) => void) => {
    const repainted = new Map([[BARRED_LAND, BARRED_LAND]]);
    return (cell) => {
      const old = land[cell]!;
      if (!repainted.has(old)) {
        const [sum, table] = [
          Number((surcharges[old]! + surcharge).toPrecision(2)),
          passageTable || passageTables[old]!,
        ];
        const key = `${sum} ${table}`;
        const unused = BARRED_LAND + 1 + classes.size;
        if (!classes.has(key) && unused < LAND_CLASSES) {
          classes.set(key, unused);
          [surcharges[unused], passageTables[unused]] = [sum, table];
        }
        repainted.set(old, classes.get(key) ?? old);
      }
      land[cell] = repainted.get(old)!;
    };
  };
  const passagePainter = (obstacle: Water | Crossing, surcharge: number): ((cell: number) => void) => {
    const paint = painter(surcharge, tableFor(prices, obstacle));
    return (cell) => {
      paint(cell);
      heights[cell] = obstacle.level ?? heights[cell]!;
    };
  };
  const bar = (cell: number): void => void (land[cell] = BARRED_LAND);

  for (const zone of problem.pricedZones)
    cellsInside(frame, zone.rings, painter(zoneMetrePrice(problem, zone), 0));
  for (const crossing of problem.crossings) {
    const cells = new Set<number>();
    cellsAlong(frame, crossing.points, UNMISSABLE_WIDTH, (cell) => cells.add(cell));
    const isPassable = crossing.above !== undefined || crossing.below !== undefined;
    cells.forEach(isPassable ? passagePainter(crossing, crossing.price / UNMISSABLE_WIDTH) : bar);
  }
  for (const water of problem.waters) {
    const paint = passagePainter(water, 0);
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
