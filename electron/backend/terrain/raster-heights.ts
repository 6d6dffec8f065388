import { METRES_PER_HEIGHT_UNIT } from '../../../shared/base/length-units';
import { withBytes, type Bytes, type DataFile } from '../data-files/data-file';
import { readDtedBlock } from './formats/dted';
import { readRawBlock } from './formats/raw-grid';
import { readTextBlock } from './formats/text-grid';
import { ScratchCells } from './paging/scratch-cells';
import {
  intersection,
  tilesMeeting,
  wholeOf,
  type Block,
  type CellWindow,
  type Placement,
  type RasterHeader,
} from './raster';
import type { Colouring } from './raster-colours';
import { readTiffBlock, type TiffLayout } from './tiff/tiff-blocks';

/** A raster file with the user's answers applied. */
export interface Raster extends RasterHeader {
  file: DataFile;
  placement: Placement;
  /** Present for a picture. */
  colouring?: Colouring;
}

/** No ground lies outside these heights, in any unit, so they catch no-data values that are untagged or rounded. */
const [DEEPEST, HIGHEST] = [-32767, 1e9];
const COMMON_NO_DATA = -9999;

function readBlock({ file, layout, columns }: Raster, bytes: Bytes, window: CellWindow): Block | undefined {
  switch (layout.kind) {
    case 'tiff':
      return readTiffBlock(file, bytes, layout, window);
    case 'raw':
      return readRawBlock(bytes, layout, window);
    case 'text':
      return readTextBlock(file, layout, window);
    case 'dted':
      return readDtedBlock(file, bytes, layout, window);
    case 'memory':
      return {
        samples: layout.cells,
        start: window.row * columns + window.column,
        columnStep: 1,
        rowStep: columns,
      };
  }
}

/** For samples that are heights in metres already, as in most large files. */
function markVoids(heights: Float32Array, start: number, end: number, noData: number): void {
  for (let at = start; at < end; at++) {
    const height = heights[at]!;
    if (height > COMMON_NO_DATA && height < HIGHEST && height !== noData) continue;
    if (height <= DEEPEST || height >= HIGHEST || height === COMMON_NO_DATA || height === noData)
      heights[at] = NaN;
  }
}

function copyHeights(
  raster: Raster,
  block: Block,
  blockWindow: CellWindow,
  heights: Float32Array,
  window: CellWindow,
): void {
  const { scale = 1, offset = 0, heightUnit = 'm' } = raster;
  const { samples, start, columnStep, rowStep, mask } = block;
  const metres = METRES_PER_HEIGHT_UNIT[heightUnit];
  const noData = samples instanceof Float32Array ? Math.fround(raster.noData ?? NaN) : (raster.noData ?? NaN);
  const leastOfType = samples instanceof Int16Array ? -32768 : NaN;
  const isPlain =
    samples instanceof Float32Array && columnStep === 1 && scale === 1 && offset === 0 && metres === 1;
  const part = intersection(blockWindow, window)!;
  const firstColumn = part.column - blockWindow.column;
  for (let row = part.row - blockWindow.row, end = row + part.rows; row < end; row++) {
    let from = start + row * rowStep + firstColumn * columnStep;
    const to = (row + blockWindow.row - window.row) * window.columns + part.column - window.column;
    if (isPlain) {
      heights.set(samples.subarray(from, from + part.columns), to);
      markVoids(heights, to, to + part.columns, noData);
    }
    for (let column = 0; !isPlain && column < part.columns; column++, from += columnStep) {
      const value = samples[from]!;
      const height = value * scale + offset;
      const isHeight =
        height > DEEPEST &&
        height < HIGHEST &&
        value !== noData &&
        height !== COMMON_NO_DATA &&
        value !== leastOfType;
      heights[to + column] = isHeight ? height * metres : NaN;
    }
    for (let column = 0; mask && column < part.columns; column++) {
      if (!mask[row * raster.blockColumns + firstColumn + column]) heights[to + column] = NaN;
    }
  }
}

function forEachZero(
  file: DataFile,
  bytes: Bytes,
  layout: TiffLayout,
  band: number,
  window: CellWindow,
  clear: (cell: number) => void,
): void {
  const inside = intersection(window, wholeOf(layout));
  if (!inside) return;
  for (const tile of tilesMeeting(inside, layout.blockColumns, layout.blockRows)) {
    const block = readTiffBlock(file, bytes, layout, tile, band);
    const part = intersection(tile, inside)!;
    for (let row = part.row; row < part.row + part.rows; row++) {
      for (let column = part.column; column < part.column + part.columns; column++) {
        const isShown =
          block?.samples[
            block.start + (row - tile.row) * block.rowStep + (column - tile.column) * block.columnStep
          ];
        if (!isShown) clear((row - window.row) * window.columns + column - window.column);
      }
    }
  }
}

/** Calls `clear` with the index in the window of each cell that the raster's mask or alpha band hides. */
export function forEachHiddenCell(raster: Raster, window: CellWindow, clear: (cell: number) => void): void {
  const { file, layout } = raster.mask ?? raster;
  if (layout.kind !== 'tiff') return;
  const band = raster.mask ? 0 : layout.alphaBand;
  if (band !== undefined) withBytes(file, (bytes) => forEachZero(file, bytes, layout, band, window, clear));
}

/** The whole block, unless a single row is wanted and the file can give it for less, as a preview needs. */
function partToRead(raster: Raster, block: CellWindow, { row, rows }: CellWindow): CellWindow {
  const whole = intersection(block, wholeOf(raster))!;
  const canReadRow = raster.layout.kind === 'raw' || (raster.layout.kind === 'tiff' && row === block.row);
  return rows === 1 && canReadRow ? { ...whole, row, rows } : whole;
}

const scratch = new ScratchCells();

/** The first band in metres, NaN for a void, good until the next call. The window lies within the raster. */
export function readHeights(raster: Raster, window: CellWindow): Float32Array {
  const heights = scratch.voids(window.columns * window.rows);
  withBytes(raster.file, (bytes) => {
    for (const tile of tilesMeeting(window, raster.blockColumns, raster.blockRows)) {
      const blockWindow = partToRead(raster, tile, window);
      const block = readBlock(raster, bytes, blockWindow);
      if (block) copyHeights(raster, block, blockWindow, heights, window);
    }
  });
  forEachHiddenCell(raster, window, (cell) => (heights[cell] = NaN));
  return heights;
}
