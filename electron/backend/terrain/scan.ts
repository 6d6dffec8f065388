import type { Point } from '../../../shared/base/geometry';
import { transformInto } from './layer-views';
import { loadingUnit, Mosaic, openMosaic, type MosaicLayer } from './mosaic';
import { readCached, writeCached } from './paging/disk-cache';
import { FIRST_REDUCTION } from './paging/overview';
import { allocatePages, PAGE_BYTES, PAGE_SIDE, PageCache, type PageMemory } from './paging/page-cache';
import { ScratchCells } from './paging/scratch-cells';
import { intersection, place, tilesMeeting, toCellCentres, wholeOf, type CellWindow } from './raster';

/** What one reading of every cell finds. */
export interface CellSummary {
  min: number;
  max: number;
  valid: number;
  voids: number;
  filled: number;
}

export const NO_CELLS: CellSummary = { min: Infinity, max: -Infinity, valid: 0, voids: 0, filled: 0 };

/** A mosaic is scanned in squares that each make one page of its first overview. */
const SQUARE_SIDE = PAGE_SIDE * FIRST_REDUCTION;
const SUMMARY_NAME = 'summary';

const scratch = new ScratchCells();
/** Less than the smallest raster that is cached, so one that can only be read whole never fits. */
const PASSING_BYTES = 60 * 2 ** 20;
let passingCells: SharedArrayBuffer | undefined;

export function combine(a: CellSummary, b: CellSummary): CellSummary {
  const [min, max] = [Math.min(a.min, b.min), Math.max(a.max, b.max)];
  return { min, max, valid: a.valid + b.valid, voids: a.voids + b.voids, filled: a.filled + b.filled };
}

function summarize(values: Float32Array): CellSummary {
  let min = Infinity;
  let max = -Infinity;
  let valid = 0;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell]!;
    if (value < min) min = value;
    if (value > max) max = value;
    if (!Number.isNaN(value)) valid++;
  }
  return { ...NO_CELLS, min, max, valid };
}

/** The cells of the square that lie in some tile. */
function coveredCells({ tiles }: MosaicLayer, square: CellWindow): number {
  const parts = tiles.flatMap((tile) => intersection(tile, square) ?? []);
  if (parts.length === 1) return parts[0]!.columns * parts[0]!.rows;
  const covered = new Uint8Array(square.columns * square.rows);
  for (const { column, row, columns, rows } of parts) {
    for (let line = row - square.row; line < row - square.row + rows; line++) {
      const start = line * square.columns + column - square.column;
      covered.fill(1, start, start + columns);
    }
  }
  return covered.reduce((sum, cell) => sum + cell, 0);
}

/**
 * Splits a scan into batches of squares, and says how many may run at once. Squares that share the blocks of a
 * file, as in one stored in strips, go to one thread, so that no block is decoded twice.
 */
export function planScan(
  layer: MosaicLayer,
  memory: PageMemory,
): { batches: CellWindow[][]; maxAtOnce: number } {
  const units = layer.tiles.map(({ raster }) => loadingUnit(raster));
  const span = (axis: 0 | 1) =>
    Math.ceil(Math.max(...units.map((unit) => unit[axis])) / SQUARE_SIDE) * SQUARE_SIDE;
  const [columns, rows] = [span(0), span(1)];
  const batches = new Map<string, Map<string, CellWindow>>();
  for (const square of layer.tiles.flatMap((tile) => tilesMeeting(tile, SQUARE_SIDE))) {
    const key = `${Math.floor(square.column / columns)} ${Math.floor(square.row / rows)}`;
    batches.set(
      key,
      (batches.get(key) ?? new Map<string, CellWindow>()).set(`${square.column} ${square.row}`, square),
    );
  }
  const fitting = Math.floor((memory.slots * PAGE_BYTES) / (2 * 4 * columns * rows));
  return {
    batches: [...batches.values()].map((squares) => [...squares.values()]),
    maxAtOnce: memory.slots === memory.pages ? Infinity : Math.max(1, fitting),
  };
}

/** The batches that hold one of the places, which are given in `crs`. */
export function batchesNear(
  batches: CellWindow[][],
  layer: MosaicLayer,
  places: Point[],
  crs: string,
): CellWindow[][] {
  const toLayer = transformInto(layer, layer.crs ?? crs, crs);
  const cells = places.map((given) => {
    const inLayer = toLayer(given.x, given.y);
    const { x, y } = place(toCellCentres(layer.placement), inLayer.x, inLayer.y);
    return { column: Math.round(x), row: Math.round(y), columns: 1, rows: 1 };
  });
  return batches.filter((squares) =>
    squares.some((square) => cells.some((cell) => intersection(square, cell))),
  );
}

/**
 * A cache for these squares alone, in memory that the thread uses again. Keeping every cell of a large raster
 * costs nearly as much as decoding it, and a line needs few of them. Gives nothing where pages would be decoded
 * twice: at the seams of a mosaic, round voids that are filled, or in a file that can only be read whole.
 */
function passingCache(
  layer: MosaicLayer,
  { pages }: PageMemory,
  squares: CellWindow[],
): PageCache | undefined {
  const bytes = squares.length * FIRST_REDUCTION ** 2 * PAGE_BYTES;
  const suits = layer.cacheFolder && layer.tiles.length === 1 && !layer.filled;
  if (!suits || bytes > PASSING_BYTES) return undefined;
  passingCells ??= new SharedArrayBuffer(PASSING_BYTES);
  return new PageCache(allocatePages(pages, bytes, passingCells));
}

/** Reads every cell of the squares, which also proves the files sound, and makes their pages of the first overview. */
export async function scanSquares(input: {
  layer: MosaicLayer;
  memory: PageMemory;
  squares: CellWindow[];
}): Promise<CellSummary> {
  const { layer, memory, squares } = input;
  const mosaic = await openMosaic(layer, new PageCache(memory));
  const passing = passingCache(layer, memory, squares);
  const source = passing ? new Mosaic(layer, passing) : mosaic;
  return squares.reduce((total, square) => {
    const cells = source.read(square, 0, scratch);
    const page = {
      column: square.column / FIRST_REDUCTION,
      row: square.row / FIRST_REDUCTION,
      columns: PAGE_SIDE,
      rows: PAGE_SIDE,
    };
    mosaic.buildOverview(1, page, cells);
    const summary = summarize(cells.values);
    const filled = layer.filled ? summary.valid - summarize(mosaic.readSource(square).values).valid : 0;
    return combine(total, { ...summary, filled, voids: coveredCells(layer, square) - summary.valid });
  }, NO_CELLS);
}

/** Makes the remaining overviews, and records that the scan is complete. */
export async function finishScan({
  layer,
  memory,
  summary,
}: {
  layer: MosaicLayer;
  memory: PageMemory;
  summary: CellSummary;
}): Promise<void> {
  const coarsest = layer.overviews.at(-1);
  if (coarsest)
    (await openMosaic(layer, new PageCache(memory))).read(wholeOf(coarsest), layer.overviews.length);
  if (layer.cacheFolder && summary.valid)
    writeCached(layer.cacheFolder, SUMMARY_NAME, Buffer.from(JSON.stringify(summary)));
}

/** The result of an earlier run's scan of the same files. */
export function cachedSummary({ cacheFolder }: MosaicLayer): CellSummary | undefined {
  const bytes = cacheFolder && readCached(cacheFolder, SUMMARY_NAME);
  return bytes ? (JSON.parse(Buffer.from(bytes).toString()) as CellSummary) : undefined;
}
