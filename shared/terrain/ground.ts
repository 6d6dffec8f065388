import type { Bounds } from '../base/geometry';

/** Square cells in project coordinates. Cell (column, row) is centred at (west + column·cellSize, south + row·cellSize). */
export interface RasterFrame {
  west: number;
  south: number;
  cellSize: number;
  columns: number;
  rows: number;
}

/** Keeps what takes long to derive from a terrain, for other threads and later runs. It may forget. */
export interface DerivedCache {
  read(key: string): Uint8Array | undefined;
  write(key: string, bytes: Uint8Array): void;
}

/** The terrain as seen from the project's coordinate system. */
export interface Ground {
  /** Encloses all of the terrain. */
  readonly bounds: Bounds;
  /** The side of the finest source's cells, in metres; the shorter side where they are not square. */
  readonly cellSize: number;
  readonly cache?: DerivedCache;
  /** Bilinear between the source's cell centres at full resolution; NaN off the terrain or beside a void. */
  heightAt(x: number, y: number): number;
  /**
   * Writes rows `firstRow` to `endRow` − 1 of the frame to their places in `heights`, which holds the whole
   * frame, south row first. A cell is NaN if its centre has no height, or if it holds a void of a finer source.
   */
  resample(frame: RasterFrame, firstRow: number, endRow: number, heights: Float32Array): void;
}

/** Of the centres of the outermost cells. */
export function frameBounds({ west, south, cellSize, columns, rows }: RasterFrame): Bounds {
  return { west, south, east: west + (columns - 1) * cellSize, north: south + (rows - 1) * cellSize };
}
