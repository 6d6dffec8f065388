import { placeOnGlobe } from '../../../shared/terrain/crs/working-system';
import {
  heightTileFrame,
  pictureTileFrame,
  TILE_SIZE,
  type TileAddress,
} from '../../../shared/wire/map-tile';
import { type Backdrop, backdropSamplerOf } from '../gis/backdrop';
import { filledMapSamplerOf, mapSamplerOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';

type TileInput = HeldTerrain & { tile: TileAddress };

const FILLED_COLOUR = [230, 0, 126, 130];

/** Samplers give the south row first, and an image wants the north. */
function northFirst(pixels: Uint8Array): Uint8Array {
  const image = new Uint8Array(pixels.length);
  const rowBytes = TILE_SIZE * 4;
  for (let start = 0; start < pixels.length; start += rowBytes) {
    image.set(pixels.subarray(start, start + rowBytes), pixels.length - start - rowBytes);
  }
  return image;
}

export async function heightTile({ terrain, crs, tile }: TileInput): Promise<Float32Array> {
  return (await mapSamplerOf(terrain, crs))(heightTileFrame(tile));
}

/** RGBA, tinted where a void was filled. */
export async function filledTile({ terrain, crs, tile }: TileInput): Promise<Uint8Array> {
  const marks = (await filledMapSamplerOf(terrain, crs))(pictureTileFrame(tile));
  const pixels = new Uint8Array(marks.length * 4);
  for (const [cell, mark] of marks.entries()) if (mark) pixels.set(FILLED_COLOUR, cell * 4);
  return northFirst(pixels);
}

export async function backdropTile({
  terrain,
  crs,
  tile,
  backdrop,
}: TileInput & { backdrop: Backdrop }): Promise<Uint8Array> {
  const sample = await backdropSamplerOf(backdrop, placeOnGlobe(crs, terrain.bounds));
  return northFirst(sample(pictureTileFrame(tile)));
}
