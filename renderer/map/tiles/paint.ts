import { clamp, lerp } from '../../../shared/base/geometry';
import { HEIGHT_TILE_SIZE, TILE_SIZE } from '../../../shared/wire/map-tile';
import { type Ramp, SLOPE_RAMP, STEEPEST_SLOPE_DEGREES } from './ramps';

export type Pixels = Uint8ClampedArray<ArrayBuffer>;

/** The index in a tile of heights of the cell under a pixel. */
export function cellUnder(column: number, row: number): number {
  return (TILE_SIZE - row) * HEIGHT_TILE_SIZE + column + 1;
}

/** An RGBA image of the tile, transparent where there is no height. */
function paint(heights: Float32Array, colour: (cell: number, pixels: Pixels, at: number) => void): Pixels {
  const pixels = new Uint8ClampedArray(TILE_SIZE * TILE_SIZE * 4);
  for (let row = 0; row < TILE_SIZE; row++) {
    for (let column = 0; column < TILE_SIZE; column++) {
      const cell = cellUnder(column, row);
      if (!Number.isNaN(heights[cell])) colour(cell, pixels, (row * TILE_SIZE + column) * 4);
    }
  }
  return pixels;
}

/** The rise over one cell in the direction of `step`; one-sided beside a void. */
function rise(heights: Float32Array, cell: number, step: number): number {
  const ahead = heights[cell + step]! - heights[cell]!;
  const behind = heights[cell]! - heights[cell - step]!;
  return Number.isNaN(ahead + behind) ? ahead || behind || 0 : (ahead + behind) / 2;
}

function setFromRamp(ramp: Ramp, fraction: number, pixels: Pixels, at: number): void {
  const position = clamp(fraction, 0, 1) * (ramp.length - 1);
  const below = Math.min(Math.floor(position), ramp.length - 2);
  for (let band = 0; band < 3; band++) {
    pixels[at + band] = lerp(ramp[below]![band]!, ramp[below + 1]![band]!, position - below);
  }
  pixels[at + 3] = 255;
}

export function paintHeights(heights: Float32Array, ramp: Ramp, low: number, high: number): Pixels {
  const range = high - low || 1;
  return paint(heights, (cell, pixels, at) => setFromRamp(ramp, (heights[cell]! - low) / range, pixels, at));
}

export function paintSlope(heights: Float32Array, cellSize: number): Pixels {
  return paint(heights, (cell, pixels, at) => {
    const slope =
      Math.sqrt(rise(heights, cell, 1) ** 2 + rise(heights, cell, HEIGHT_TILE_SIZE) ** 2) / cellSize;
    setFromRamp(SLOPE_RAMP, (Math.atan(slope) * 180) / Math.PI / STEEPEST_SLOPE_DEGREES, pixels, at);
  });
}

/** Lit from the north-west at 45°, as shadow and highlight over whatever lies below. */
export function paintHillshade(heights: Float32Array, cellSize: number, highlight: number): Pixels {
  // Coarse cells flatten slopes, so relief is exaggerated as the map zooms out.
  const exaggeration = clamp((cellSize / 8) ** 0.3, 1, 4) / cellSize;
  return paint(heights, (cell, pixels, at) => {
    const east = rise(heights, cell, 1) * exaggeration;
    const north = rise(heights, cell, HEIGHT_TILE_SIZE) * exaggeration;
    const overLevelGround =
      (1 + (east - north) * Math.SQRT1_2) / Math.sqrt(1 + east * east + north * north) - 1;
    const lit = overLevelGround > 0;
    pixels[at] = lit ? 255 : 16;
    pixels[at + 1] = lit ? 253 : 24;
    pixels[at + 2] = lit ? 240 : 44;
    pixels[at + 3] = 255 * (lit ? highlight * overLevelGround : 0.62 * Math.tanh(-overLevelGround));
  });
}

/** Terrarium encoding, for the 3D view. It knows no voids, so they lie at `floor`. */
export function encodeElevation(heights: Float32Array, floor: number): Pixels {
  const filled = heights.map((height) => (Number.isNaN(height) ? floor : height));
  return paint(filled, (cell, pixels, at) => {
    const code = Math.round((filled[cell]! + 32768) * 256);
    pixels[at] = code >> 16;
    pixels[at + 1] = (code >> 8) & 255;
    pixels[at + 2] = code & 255;
    pixels[at + 3] = 255;
  });
}

/** One colour, written `#rrggbb`, as opaque in each cell as `cover` says. */
export function paintTint(cover: Uint8Array, colour: string): Pixels {
  const rgb = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  const pixels = new Uint8ClampedArray(4 * cover.length);
  for (let cell = 0; cell < cover.length; cell++) {
    pixels.set(rgb, 4 * cell);
    pixels[4 * cell + 3] = cover[cell]!;
  }
  return pixels;
}
