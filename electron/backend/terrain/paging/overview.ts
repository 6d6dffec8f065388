import type { CellWindow } from '../raster';
import type { Cells } from './paged-grid';

/** The first overview has a cell for every 4 × 4 of the source, and each further one halves the last. */
export const FIRST_REDUCTION = 4;

/** Source cells along the side of one cell at this level; level 0 is the source. */
export const reductionAt = (level: number) => (level === 0 ? 1 : FIRST_REDUCTION * 2 ** (level - 1));

export function enlarged({ column, row, columns, rows }: CellWindow, factor: number): CellWindow {
  return { column: column * factor, row: row * factor, columns: columns * factor, rows: rows * factor };
}

/** The common case, without a test for each cell: one void makes the sum NaN. */
function sumOfSixteen(values: Float32Array, corner: number, columns: number): number {
  let sum = 0;
  for (let at = corner; at < corner + 4 * columns; at += columns)
    sum += values[at]! + values[at + 1]! + (values[at + 2]! + values[at + 3]!);
  return sum;
}

/**
 * Averages the valid cells of each square of `factor`². The lowest bit of a mean is set if the square has a void
 * in it, so one overview serves both the map, which ignores the bit, and the search, which must keep off voids.
 */
export function reduce({ window, values }: Cells, factor: number, isOverview: boolean): Float32Array {
  const [columns, rows] = [window.columns / factor, window.rows / factor];
  const means = new Float32Array(columns * rows);
  const [meanBits, valueBits] = [new Int32Array(means.buffer), new Int32Array(values.buffer)];
  const inherited = Number(isOverview);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const cell = row * columns + column;
      const whole =
        factor === 4 && !isOverview
          ? sumOfSixteen(values, 4 * (row * window.columns + column), window.columns)
          : NaN;
      if (!Number.isNaN(whole)) {
        means[cell] = whole / 16;
        meanBits[cell]! &= ~1;
        continue;
      }
      let sum = 0;
      let valid = 0;
      let bits = 0;
      for (let line = 0; line < factor; line++) {
        const start = (row * factor + line) * window.columns + column * factor;
        for (let at = start; at < start + factor; at++) {
          const value = values[at]!;
          if (Number.isNaN(value)) continue;
          sum += value;
          valid++;
          bits |= valueBits[at]!;
        }
      }
      means[cell] = sum / valid;
      meanBits[cell] = (meanBits[cell]! & ~1) | (valid < factor * factor ? 1 : bits & inherited);
    }
  }
  return means;
}

/** Makes Infinity of every mean that has a void in it. */
export function exposeVoids(means: Float32Array): void {
  const bits = new Int32Array(means.buffer);
  for (let cell = 0; cell < means.length; cell++) {
    if (bits[cell]! & 1 && !Number.isNaN(means[cell])) means[cell] = Infinity;
  }
}
