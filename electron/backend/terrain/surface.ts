import type { Bounds } from '../../../shared/base/geometry';
import type { Transform } from '../../../shared/terrain/crs/transform';
import type { RasterFrame } from '../../../shared/terrain/ground';

/** A request to fill the cells of a frame that are still NaN. */
export interface Resampling {
  frame: RasterFrame;
  rows: [first: number, end: number];
  heights: Float32Array;
  /** Whether a layer above has written to `heights`. */
  isOverlaid: boolean;
  /** From the frame's system to the layer's. */
  transform: Transform;
  /** The layer's bounds in the frame's system. */
  bounds: Bounds;
  /** The side of a frame cell, in metres on the ground. */
  groundCellSize: number;
  /** For the search, a void spreads to every cell that touches it. For a picture, it keeps its size. */
  purpose: 'search' | 'picture';
  /** Collects the cells left void in the outer half of a raster's outermost cells. */
  rim?: number[];
}

/** A layer of terrain as one thread samples it, in the layer's own coordinates. */
export interface Surface {
  heightAt(x: number, y: number): number;
  /** As `heightAt`, but reaching to the outer edge of a raster, and to the centre of a cell beside a void. */
  probe(x: number, y: number): number;
  /** Whether the height here was made up to close a void. */
  isFilledAt(x: number, y: number): boolean;
  resample(request: Resampling): void;
}
