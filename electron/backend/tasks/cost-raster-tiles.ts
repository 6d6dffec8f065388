import { lerp } from '../../../shared/base/geometry';
import { valueAt } from '../../../shared/land/cost-raster';
import { WEB_MERCATOR } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../shared/terrain/crs/transform';
import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import { pictureTileFrame, TILE_SIZE, type TileAddress } from '../../../shared/wire/map-tile';
import { colourOfClass } from '../../../shared/wire/maps';
import type { ReadGrid } from '../gis/value-grid';
import type { HeldTerrain } from '../terrain/held-terrain';

type TileInput = HeldTerrain & { tile: TileAddress; raster: ReadGrid };

/** A tile's cells are placed exactly at this interval, and evenly between. */
const EXACT_EVERY = 16;

/** North row first. */
function valuesOn({ terrain, crs, tile, raster }: TileInput): Float32Array {
  const { west, south, cellSize } = pictureTileFrame(tile);
  const fromMap = createTransform(WEB_MERCATOR, placeOnGlobe(crs, terrain.bounds));
  const values = new Float32Array(TILE_SIZE ** 2);
  for (let row = 0; row < TILE_SIZE; row++) {
    const placeOf = (column: number) =>
      fromMap(west + column * cellSize, south + (TILE_SIZE - 1 - row) * cellSize);
    let [from, to] = [placeOf(0), placeOf(0)];
    for (let column = 0; column < TILE_SIZE; column++) {
      const share = (column % EXACT_EVERY) / EXACT_EVERY;
      if (share === 0) [from, to] = [to, placeOf(column + EXACT_EVERY)];
      values[row * TILE_SIZE + column] = valueAt(
        raster.grid,
        lerp(from.x, to.x, share),
        lerp(from.y, to.y, share),
      );
    }
  }
  return values;
}

/** A byte a cell: the square root of its share of the greatest value, as a few cells are commonly far dearer than the rest. */
export function valueTile(input: TileInput): Uint8Array {
  const { max } = input.raster.range;
  return Uint8Array.from(valuesOn(input), (value) => (value > 0 ? 255 * Math.sqrt(value / max) : 0));
}

/** RGBA. */
export function classTile(input: TileInput): Uint8Array {
  const colours = new Map(
    input.raster.classes?.map(([value], place) => [
      value,
      Buffer.from(`${colourOfClass(place).slice(1)}ff`, 'hex'),
    ]),
  );
  const pixels = new Uint8Array(4 * TILE_SIZE ** 2);
  valuesOn(input).forEach((value, cell) => pixels.set(colours.get(value) ?? [], 4 * cell));
  return pixels;
}
