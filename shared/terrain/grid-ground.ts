import type { Bounds } from '../base/geometry';
import { frameBounds, type Ground, type RasterFrame } from './ground';

/** Ground over a plain grid in project coordinates: `heights` holds the frame's cells, south row first. */
export class GridGround implements Ground {
  readonly bounds: Bounds;
  readonly cellSize: number;

  constructor(
    readonly frame: RasterFrame,
    readonly heights: Float32Array,
  ) {
    this.cellSize = frame.cellSize;
    this.bounds = frameBounds(frame);
  }

  /** Ground whose cells take their heights from a formula; NaN makes a void. */
  static from(frame: RasterFrame, heightAt: (x: number, y: number) => number): GridGround {
    const { west, south, cellSize, columns, rows } = frame;
    const heights = new Float32Array(columns * rows).map((_, cell) =>
      heightAt(west + (cell % columns) * cellSize, south + Math.floor(cell / columns) * cellSize),
    );
    return new GridGround(frame, heights);
  }

  heightAt(x: number, y: number): number {
    const { west, south, cellSize, columns, rows } = this.frame;
    const u = (x - west) / cellSize;
    const v = (y - south) / cellSize;
    if (!(u >= 0 && v >= 0 && u <= columns - 1 && v <= rows - 1)) return NaN;
    const column = Math.min(Math.floor(u), columns - 2);
    const row = Math.min(Math.floor(v), rows - 2);
    return bilinear(this.heights, row * columns + column, columns, u - column, v - row);
  }

  resample(frame: RasterFrame, firstRow: number, endRow: number, heights: Float32Array): void {
    const coarser = frame.cellSize > this.cellSize;
    for (let row = firstRow; row < endRow; row++) {
      const y = frame.south + row * frame.cellSize;
      for (let column = 0; column < frame.columns; column++) {
        const x = frame.west + column * frame.cellSize;
        const isVoid = coarser && this.hasVoidWithin(x, y, frame.cellSize / 2);
        heights[row * frame.columns + column] = isVoid ? NaN : this.heightAt(x, y);
      }
    }
  }

  private hasVoidWithin(x: number, y: number, reach: number): boolean {
    const { west, south, cellSize, columns, rows } = this.frame;
    const firstColumn = Math.max(0, Math.ceil((x - reach - west) / cellSize));
    const lastColumn = Math.min(columns - 1, Math.floor((x + reach - west) / cellSize));
    const lastRow = Math.min(rows - 1, Math.floor((y + reach - south) / cellSize));
    for (let row = Math.max(0, Math.ceil((y - reach - south) / cellSize)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        if (Number.isNaN(this.heights[row * columns + column])) return true;
      }
    }
    return false;
  }
}

/** Between `cells[at]`, its neighbour in the row, and the two one row (`stride` cells) on. */
export function bilinear(cells: Float32Array, at: number, stride: number, u: number, v: number): number {
  const near = cells[at]! + (cells[at + 1]! - cells[at]!) * u;
  const far = cells[at + stride]! + (cells[at + stride + 1]! - cells[at + stride]!) * u;
  return near + (far - near) * v;
}
