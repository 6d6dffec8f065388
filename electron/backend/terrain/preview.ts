import type { MosaicLayer, MosaicTile } from './mosaic';
import { layOutMosaics, PageCounter } from './mosaic-layout';
import { allocatePages, PAGE_BYTES } from './paging/page-cache';
import { place, type Placement } from './raster';
import { readHeights, type Raster } from './raster-heights';
import type { LayerStack } from './terrain';
import { canUnpackStart } from './tiff/codecs';
import { bytesPerRow } from './tiff/tiff-blocks';

/** Cells along the longer side, if the blocks of the files are small enough to allow it. */
const FINEST_SIDE = 256;
const COARSEST_SIDE = 8;
/** Bytes unpacked, which keeps a preview to a fraction of a second. */
const BUDGET = 24 * 2 ** 20;
/** What it costs to begin a block, in the same measure. */
const BLOCK_COST = 8192;

/** The cost of the first row of one block; nothing is cheap in a file that must be read whole. */
function firstRowCost({ file, layout, blockColumns }: Raster): number {
  if (file.packing) return Infinity;
  if (layout.kind === 'raw') return BLOCK_COST + 4 * blockColumns;
  if (layout.kind !== 'tiff') return Infinity;
  return BLOCK_COST + bytesPerRow(layout) * (canUnpackStart(layout.codec) ? 1 : layout.blockRows);
}

function costOf({ tiles }: MosaicLayer, step: number): number {
  return tiles.reduce(
    (sum, { raster, columns, rows }) =>
      sum +
      Math.ceil(rows / step) *
        Math.ceil(columns / Math.max(step, raster.blockColumns)) *
        firstRowCost(raster),
    0,
  );
}

/** The rows of a TIFF that can be reached without unpacking others. */
const rowStepOf = ({ layout, blockRows }: Raster) => (layout.kind === 'tiff' ? blockRows : 1);

function sampleTile(
  { raster, ...tile }: MosaicTile,
  step: number,
  cells: Float32Array,
  columns: number,
): void {
  for (let row = Math.ceil(tile.row / step); row * step < tile.row + tile.rows; row++) {
    const ownRow = row * step - tile.row;
    const window = { column: 0, row: ownRow - (ownRow % rowStepOf(raster)), columns: 0, rows: 1 };
    let heights: Float32Array = new Float32Array(0);
    for (let column = Math.ceil(tile.column / step); column * step < tile.column + tile.columns; column++) {
      const ownColumn = column * step - tile.column;
      if (ownColumn >= window.column + window.columns) {
        window.column = ownColumn - (ownColumn % raster.blockColumns);
        window.columns = Math.min(raster.blockColumns, tile.columns - window.column);
        heights = readHeights(raster, window);
      }
      const cell = row * columns + column;
      if (Number.isNaN(cells[cell])) cells[cell] = heights[ownColumn - window.column]!;
    }
  }
}

/**
 * A rough stand-in for a large mosaic, from the first row of some of its blocks, for the map to show until the
 * overviews are made. The mosaic's codecs must be loaded. Gives nothing where that would take long.
 */
export function previewOf(layer: MosaicLayer): LayerStack | undefined {
  const side = Math.max(layer.columns, layer.rows);
  const rowStep = Math.max(...layer.tiles.map(({ raster }) => rowStepOf(raster)));
  let step = Math.ceil(side / FINEST_SIDE / rowStep) * rowStep;
  while (step <= side / COARSEST_SIDE && costOf(layer, step) > BUDGET) step += rowStep;
  if (step > side / COARSEST_SIDE) return undefined;

  const [columns, rows] = [Math.ceil(layer.columns / step), Math.ceil(layer.rows / step)];
  const cells = new Float32Array(new SharedArrayBuffer(4 * columns * rows)).fill(NaN);
  for (const tile of layer.tiles) sampleTile(tile, step, cells, columns);
  const placement = layer.placement.map((term) => term * step) as Placement;
  ({ x: placement[0], y: placement[3] } = place(layer.placement, (1 - step) / 2, (1 - step) / 2));
  const { file, format } = layer.tiles[0]!.raster;
  const raster: Raster = {
    file,
    format,
    crs: layer.crs,
    columns,
    rows,
    placement,
    blockColumns: columns,
    blockRows: rows,
    layout: { kind: 'memory', cells },
  };
  const counter = new PageCounter();
  const layers = layOutMosaics(
    [{ raster, cellSize: layer.cellSize * step, cellLength: layer.cellLength * step, fillVoids: false }],
    counter,
  );
  return { layers, memory: allocatePages(counter.pages, counter.pages * PAGE_BYTES) };
}
