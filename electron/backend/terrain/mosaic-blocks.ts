import { frameBlocks, type FrameBlock } from './frame-blocks';
import type { Mosaic } from './mosaic';
import { reductionAt } from './paging/overview';
import type { Cells } from './paging/paged-grid';
import { ScratchCells } from './paging/scratch-cells';
import { intersection, place, toCellCentres, type CellWindow } from './raster';
import type { Resampling } from './surface';

/** Cells. How far a fitted position may be from the exact one. */
const FIT_TOLERANCE = 0.001;
/** A picture turns to an overview a little early, to keep fine detail from aliasing. */
const PICTURE_EAGERNESS = 1.4;
/** Cells read beyond a block's outline, for the interpolation and for the outline's bulge. */
const MARGIN = 2;

const scratch = new ScratchCells();

/** A block of a frame, whose outputs are cell numbers at a level of overview, and the cells that it needs, until the next block. */
export interface MosaicBlock {
  block: FrameBlock;
  level: number;
  cells: Cells;
}

/** The cells whose centres are within reach of a point. */
export function windowAround(u: number, v: number, reachU: number, reachV: number): CellWindow {
  const [column, row] = [Math.ceil(u - reachU), Math.ceil(v - reachV)];
  return {
    column,
    row,
    columns: Math.floor(u + reachU) + 1 - column,
    rows: Math.floor(v + reachV) + 1 - row,
  };
}

export function cellOf({ window, values }: Cells, column: number, row: number): number {
  const across = column - window.column;
  const down = row - window.row;
  return across >= 0 && down >= 0 && across < window.columns && down < window.rows
    ? values[down * window.columns + across]!
    : NaN;
}

/** Goes through a frame in blocks, on the coarsest overview whose cells are no larger than the frame's. */
export function* mosaicBlocks(
  mosaic: Mosaic,
  request: Omit<Resampling, 'heights' | 'isOverlaid'>,
): Generator<MosaicBlock> {
  const { cellLength, overviews, placement } = mosaic.layer;
  const coarsest =
    (request.groundCellSize / cellLength) * (request.purpose === 'picture' ? PICTURE_EAGERNESS : 1);
  let level = 0;
  while (level < overviews.length && reductionAt(level + 1) <= coarsest) level++;
  const [toCells, reduction] = [toCellCentres(placement), reductionAt(level)];
  const toLevel = (x: number, y: number) => {
    const inLayer = request.transform(x, y);
    const cell = place(toCells, inLayer.x, inLayer.y);
    return { x: (cell.x + 0.5) / reduction - 0.5, y: (cell.y + 0.5) / reduction - 0.5 };
  };
  for (const block of frameBlocks(request.frame, request.rows, request.bounds, toLevel, FIT_TOLERANCE)) {
    const [[west, east], [north, south]] = [block.rangeOf(0), block.rangeOf(1)];
    const [reachU, reachV] = [(east - west) / 2 + block.reachOf(0), (south - north) / 2 + block.reachOf(1)];
    const needed = windowAround((west + east) / 2, (north + south) / 2, reachU + MARGIN, reachV + MARGIN);
    const window = intersection(needed, mosaic.extentAt(level));
    if (window) yield { block, level, cells: mosaic.read(window, level, scratch) };
  }
}
