import type { Bounds } from '../../../../shared/base/geometry';
import { tinHeightAt, type Tin } from '../../../../shared/survey/tin';
import { BLOCK_COLUMNS, frameBlocks } from '../frame-blocks';
import type { Resampling, Surface } from '../surface';

/** Survey points or a LandXML surface, with heights in metres. */
export interface TinLayer {
  kind: 'tin';
  crs?: string;
  bounds: Bounds;
  /** Metres on the ground; both are the usual length of an edge. */
  cellSize: number;
  cellLength: number;
  heightRange: { min: number; max: number };
  tin: Tin;
}

/** Of a bucket's side. How far a fitted position may be from the exact one. */
const FIT_TOLERANCE = 0.001;

export class TinSurface implements Surface {
  constructor(private readonly tin: Tin) {}

  heightAt(x: number, y: number): number {
    return tinHeightAt(this.tin, x, y);
  }

  probe(x: number, y: number): number {
    return this.heightAt(x, y);
  }

  isFilledAt(): boolean {
    return false;
  }

  resample({ frame, rows, heights, transform, bounds }: Resampling): void {
    const [xs, ys] = [new Float64Array(BLOCK_COLUMNS), new Float64Array(BLOCK_COLUMNS)];
    for (const block of frameBlocks(frame, rows, bounds, transform, FIT_TOLERANCE * this.tin.bucketSide)) {
      const { part } = block;
      for (let row = part.row; row < part.row + part.rows; row++) {
        block.mapRow(row, xs, ys);
        const start = row * frame.columns + part.column;
        for (let cell = 0; cell < part.columns; cell++) {
          if (Number.isNaN(heights[start + cell]))
            heights[start + cell] = this.heightAt(xs[cell]!, ys[cell]!);
        }
      }
    }
  }
}
