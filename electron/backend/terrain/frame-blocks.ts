import type { Bounds } from '../../../shared/base/geometry';
import type { Transform } from '../../../shared/terrain/crs/transform';
import type { RasterFrame } from '../../../shared/terrain/ground';
import {
  coefficientAt,
  evaluatePatch,
  fitPatch,
  PATCH_LENGTH,
} from '../../../shared/terrain/quadratic-patch';
import { intersection, tilesMeeting, wholeOf, type CellWindow } from './raster';

export const BLOCK_COLUMNS = 256;
const BLOCK_ROWS = 64;
/** A cubic term, which the fit lacks, is largest at about this fraction of a side. */
const WORST_FRACTION = 0.21;

/** A block of a frame's cells, over which a biquadratic stands in for the exact change of coordinates. */
export class FrameBlock {
  private readonly patch = new Float64Array(PATCH_LENGTH);

  /** `part` is the piece of `block` that is wanted. The fit is to the whole block, so results do not depend on the part. */
  constructor(
    frame: RasterFrame,
    private readonly block: CellWindow,
    readonly part: CellWindow,
    transform: Transform,
  ) {
    const { west, south, cellSize } = frame;
    const { column, row, columns, rows } = block;
    fitPatch(
      transform,
      west + column * cellSize,
      south + row * cellSize,
      columns * cellSize,
      rows * cellSize,
      this.patch,
    );
  }

  /** The first (0) or second (1) output at a cell of the frame. */
  outputAt(output: 0 | 1, column: number, row: number): number {
    const { block } = this;
    return evaluatePatch(
      this.patch,
      9 * output,
      (column - block.column) / block.columns,
      (row - block.row) / block.rows,
    );
  }

  /** Writes both outputs for the part's cells in one row of the frame. */
  mapRow(row: number, first: Float64Array, second: Float64Array): void {
    const { block, part, patch } = this;
    const t = (row - block.row) / block.rows;
    const [u0, u1, u2] = [coefficientAt(patch, 0, t), coefficientAt(patch, 1, t), coefficientAt(patch, 2, t)];
    const [v0, v1, v2] = [
      coefficientAt(patch, 9, t),
      coefficientAt(patch, 10, t),
      coefficientAt(patch, 11, t),
    ];
    const [skipped, step] = [part.column - block.column, 1 / block.columns];
    for (let cell = 0; cell < part.columns; cell++) {
      const s = (skipped + cell) * step;
      first[cell] = u0 + s * (u1 + s * u2);
      second[cell] = v0 + s * (v1 + s * v2);
    }
  }

  /** The least and greatest of an output over the part, but for a slight bulge between the points tried. */
  rangeOf(output: 0 | 1): [number, number] {
    const { column, row, columns, rows } = this.part;
    const values = Array.from({ length: 25 }, (_, node) =>
      this.outputAt(
        output,
        column + ((node % 5) * (columns - 1)) / 4,
        row + (Math.floor(node / 5) * (rows - 1)) / 4,
      ),
    );
    return [Math.min(...values), Math.max(...values)];
  }

  /** How far an output changes from the middle of a frame cell to its farthest corner. */
  reachOf(output: 0 | 1): number {
    const { column, row } = this.block;
    const here = this.outputAt(output, column, row);
    const [along, up] = [this.outputAt(output, column + 1, row), this.outputAt(output, column, row + 1)];
    return (Math.abs(along - here) + Math.abs(up - here)) / 2;
  }
}

function halves({ column, row, columns, rows }: CellWindow): CellWindow[] {
  const [left, lower] = [columns >> 1, rows >> 1];
  return columns >= rows
    ? [
        { column, row, columns: left, rows },
        { column: column + left, row, columns: columns - left, rows },
      ]
    : [
        { column, row, columns, rows: lower },
        { column, row: row + lower, columns, rows: rows - lower },
      ];
}

/** Covers the frame's rows, as far as they lie in `bounds`, with blocks whose fit to `transform` is within `tolerance`. */
export function* frameBlocks(
  frame: RasterFrame,
  [firstRow, endRow]: [number, number],
  bounds: Bounds,
  transform: Transform,
  tolerance: number,
): Generator<FrameBlock> {
  const { west, south, cellSize } = frame;
  const [column, row] = [
    Math.floor((bounds.west - west) / cellSize),
    Math.floor((bounds.south - south) / cellSize),
  ];
  const [columns, rows] = [
    Math.ceil((bounds.east - west) / cellSize) + 1 - column,
    Math.ceil((bounds.north - south) / cellSize) + 1 - row,
  ];
  const wanted = intersection(
    { column, row, columns, rows },
    { ...wholeOf(frame), row: firstRow, rows: endRow - firstRow },
  );
  if (!wanted) return;
  const pending = tilesMeeting(wanted, BLOCK_COLUMNS, BLOCK_ROWS).reverse();
  for (let block = pending.pop(); block; block = pending.pop()) {
    const part = intersection(block, wanted);
    if (!part) continue;
    const fitted = new FrameBlock(frame, block, part, transform);
    const [across, up] = [
      block.column + WORST_FRACTION * block.columns,
      block.row + WORST_FRACTION * block.rows,
    ];
    const exact = transform(west + across * cellSize, south + up * cellSize);
    const error = Math.hypot(
      fitted.outputAt(0, across, up) - exact.x,
      fitted.outputAt(1, across, up) - exact.y,
    );
    const isOneCell = block.columns * block.rows === 1;
    if (error <= tolerance || (isOneCell && Number.isFinite(error))) yield fitted;
    else if (!isOneCell) pending.push(...halves(block));
  }
}
