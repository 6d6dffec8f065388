import { bilinear } from '../../../shared/terrain/grid-ground';
import { BLOCK_COLUMNS } from './frame-blocks';
import type { Mosaic } from './mosaic';
import { cellOf, mosaicBlocks, windowAround, type MosaicBlock } from './mosaic-blocks';
import { exposeVoids, reductionAt } from './paging/overview';
import type { Cells } from './paging/paged-grid';
import { intersection, place, toCellCentres, type Placement } from './raster';
import type { Resampling, Surface } from './surface';

/** Cells. A probe this close to a centre is on it, as its coordinates were rounded to be typed. */
const CENTRE_TOLERANCE = 0.005;

/** One row of a block: where its cells fall in the mosaic, and their heights. */
const us = new Float64Array(BLOCK_COLUMNS);
const vs = new Float64Array(BLOCK_COLUMNS);
const rowHeights = new Float32Array(BLOCK_COLUMNS);

/** The inner loop of resampling. Returns whether every cell got a height. */
function interpolateRow({ window, values }: Cells, length: number): boolean {
  const { column, row, columns, rows } = window;
  let sum = 0;
  for (let cell = 0; cell < length; cell++) {
    const u = us[cell]! - column;
    const v = vs[cell]! - row;
    let height = NaN;
    if (u >= 0 && v >= 0 && u < columns - 1 && v < rows - 1) {
      const across = u | 0;
      const down = v | 0;
      height = bilinear(values, (Math.imul(down, columns) + across) | 0, columns, u - across, v - down);
    }
    rowHeights[cell] = height;
    sum += height;
  }
  return Number.isFinite(sum);
}

function hasVoidAround(
  { window, values }: Cells,
  u: number,
  v: number,
  reachU: number,
  reachV: number,
): boolean {
  const lastColumn = Math.min(window.columns - 1, Math.floor(u + reachU) - window.column);
  const lastRow = Math.min(window.rows - 1, Math.floor(v + reachV) - window.row);
  const firstColumn = Math.max(0, Math.ceil(u - reachU) - window.column);
  for (let row = Math.max(0, Math.ceil(v - reachV) - window.row); row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      if (!Number.isFinite(values[row * window.columns + column])) return true;
    }
  }
  return false;
}

function hasVoid(values: Float32Array): boolean {
  let sum = 0;
  for (let cell = 0; cell < values.length; cell++) sum += values[cell]!;
  return !Number.isFinite(sum);
}

/** Bilinear among those of the four cells that have heights; NaN if voids have more than `voidShare` of the weight. */
function interpolateAmong(
  cellAt: (column: number, row: number) => number,
  u: number,
  v: number,
  voidShare: number,
): number {
  let [sum, total] = [0, 0];
  for (let corner = 0; corner < 4; corner++) {
    const [column, row] = [Math.floor(u) + (corner & 1), Math.floor(v) + (corner >> 1)];
    const [height, weight] = [cellAt(column, row), (1 - Math.abs(u - column)) * (1 - Math.abs(v - row))];
    if (Number.isNaN(height)) continue;
    sum += weight * height;
    total += weight;
  }
  return total >= 1 - voidShare ? sum / total : NaN;
}

export class MosaicSurface implements Surface {
  private readonly toCells: Placement;

  constructor(private readonly mosaic: Mosaic) {
    this.toCells = toCellCentres(mosaic.layer.placement);
  }

  heightAt(x: number, y: number): number {
    const to = this.toCells;
    return this.mosaic.interpolate(to[0] + to[1] * x + to[2] * y, to[3] + to[4] * x + to[5] * y);
  }

  probe(x: number, y: number): number {
    const { x: u, y: v } = place(this.toCells, x, y);
    const { columns, rows } = this.mosaic.layer;
    const inside = (at: number, cells: number) =>
      at < -0.5 || at > cells - 0.5 ? NaN : Math.min(cells - 1, Math.max(0, at));
    const cellAt = (column: number, row: number) => this.mosaic.cellAt(column, row);
    return interpolateAmong(cellAt, inside(u, columns), inside(v, rows), 2 * CENTRE_TOLERANCE);
  }

  isFilledAt(x: number, y: number): boolean {
    if (!this.mosaic.layer.filled) return false;
    const { x: u, y: v } = place(this.toCells, x, y);
    const [column, row] = [Math.round(u), Math.round(v)];
    return (
      !Number.isNaN(this.mosaic.cellAt(column, row)) && Number.isNaN(this.mosaic.sourceCellAt(column, row))
    );
  }

  resample(request: Resampling): void {
    for (const block of mosaicBlocks(this.mosaic, request)) this.resampleBlock(request, block);
  }

  private resampleBlock(request: Resampling, { block, level, cells }: MosaicBlock): void {
    const { frame, heights, purpose } = request;
    const spreadsVoids = purpose === 'search' && request.groundCellSize > this.mosaic.layer.cellSize;
    const [reachU, reachV] = [block.reachOf(0), block.reachOf(1)];
    // An overview's cell may hold a void anywhere within half a cell of its centre.
    const slack = level > 0 ? 0.5 : 0;
    const extent = this.mosaic.extentAt(level);
    if (purpose === 'search' && level > 0) exposeVoids(cells.values);
    const mustLookRound = spreadsVoids && hasVoid(cells.values);

    const { part } = block;
    for (let row = part.row; row < part.row + part.rows; row++) {
      block.mapRow(row, us, vs);
      const start = row * frame.columns + part.column;
      if (interpolateRow(cells, part.columns) && !mustLookRound && !request.isOverlaid) {
        heights.set(rowHeights.subarray(0, part.columns), start);
        continue;
      }
      for (let cell = 0; cell < part.columns; cell++) {
        if (!Number.isNaN(heights[start + cell])) continue;
        const u = us[cell]!;
        const v = vs[cell]!;
        const height = rowHeights[cell]!;
        if (
          Number.isFinite(height) &&
          !(mustLookRound && hasVoidAround(cells, u, v, reachU + slack, reachV + slack))
        ) {
          heights[start + cell] = height;
        } else if (!Number.isNaN(cellOf(cells, Math.round(u), Math.round(v)))) {
          if (purpose === 'picture') heights[start + cell] = pictureHeight(cells, u, v);
          else if (level > 0) heights[start + cell] = this.sourceHeight(level, u, v, reachU, reachV);
          if (u < 0 || v < 0 || u >= extent.columns - 1 || v >= extent.rows - 1)
            request.rim?.push(start + cell);
        }
      }
    }
  }

  /** Near a void or an edge an overview is too blunt to tell, so the source decides. The arguments are at `level`. */
  private sourceHeight(level: number, u: number, v: number, reachU: number, reachV: number): number {
    const reduction = reductionAt(level);
    const [column, row] = [(u + 0.5) * reduction - 0.5, (v + 0.5) * reduction - 0.5];
    const height = this.mosaic.interpolate(column, row);
    if (Number.isNaN(height)) return NaN;
    const footprint = intersection(
      windowAround(column, row, reachU * reduction, reachV * reduction),
      this.mosaic.extentAt(0),
    );
    return footprint && hasVoid(this.mosaic.read(footprint).values) ? NaN : height;
  }
}

function pictureHeight(cells: Cells, u: number, v: number): number {
  return interpolateAmong((column, row) => cellOf(cells, column, row), u, v, 1);
}
