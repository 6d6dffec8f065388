import { expect, test } from 'vitest';
import { encodeElevation, paintHillshade, paintSlope } from '../../../renderer/map/tiles/paint';
import { SLOPE_RAMP } from '../../../renderer/map/tiles/ramps';
import { HEIGHT_TILE_SIZE, TILE_SIZE } from '../../../shared/wire/map-tile';

const tileOf = (height) =>
  Float32Array.from({ length: HEIGHT_TILE_SIZE ** 2 }, (_, cell) =>
    height(cell % HEIGHT_TILE_SIZE, Math.floor(cell / HEIGHT_TILE_SIZE)),
  );
const pixelOf = (pixels, column, row) => [...pixels.subarray(4 * (row * TILE_SIZE + column)).slice(0, 4)];

test('a slope that faces north-west is lit, and one that faces south-east is shaded', () => {
  const [lit] = pixelOf(
    paintHillshade(
      tileOf((east, north) => east - north),
      5,
      1,
    ),
    9,
    9,
  );
  const [shaded] = pixelOf(
    paintHillshade(
      tileOf((east, north) => north - east),
      5,
      1,
    ),
    9,
    9,
  );
  expect(lit).toBeGreaterThan(200);
  expect(shaded).toBeLessThan(50);
});

test('the edge of the terrain is no cliff, and what lies beyond it is clear', () => {
  const plateau = tileOf((east) => (east <= 100 ? 1500 : NaN));
  expect(pixelOf(paintHillshade(plateau, 5, 1), 99, 9)[3]).toBe(0);
  expect(pixelOf(paintSlope(plateau, 5), 99, 9)).toEqual([...SLOPE_RAMP[0], 255]);
  expect(pixelOf(paintSlope(plateau, 5), 100, 9)[3]).toBe(0);
});

test('heights for the 3D view decode as Terrarium, north row first', () => {
  const [red, green, blue] = pixelOf(
    encodeElevation(
      tileOf((_, north) => north + 978.5),
      0,
    ),
    0,
    0,
  );
  expect(red * 256 + green + blue / 256 - 32768).toBe(1234.5);
});
