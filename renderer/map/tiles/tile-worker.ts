import { groundCellSize, TILE_SIZE, type TileAddress } from '../../../shared/wire/map-tile';
import { contourTile } from './contours';
import { fetchTile } from './fetch-tile';
import { encodeElevation, paintHeights, paintHillshade, paintSlope, paintTint, type Pixels } from './paint';
import { HEIGHT_RAMPS } from './ramps';
import type { TileRecipe, TileReply, TileRequest } from './tile-request';

/** More would use up a browser's six connections, and keep a call such as Stop waiting behind tiles. */
const TILES_AT_ONCE = 3;

async function pixelsOf(
  tile: TileAddress,
  recipe: Exclude<TileRecipe, { look: 'contours' | 'vectors' }>,
): Promise<Pixels> {
  const bytes = await fetchTile(recipe.source, tile);
  const heights = new Float32Array(bytes);
  switch (recipe.look) {
    case 'picture':
      return new Uint8ClampedArray(bytes);
    case 'tint':
      return paintTint(new Uint8Array(bytes), recipe.colour);
    case 'heights':
      return paintHeights(heights, HEIGHT_RAMPS[recipe.theme], recipe.low, recipe.high);
    case 'hillshade':
      return paintHillshade(heights, groundCellSize(tile), recipe.theme === 'dark' ? 0.4 : 0.9);
    case 'slope':
      return paintSlope(heights, groundCellSize(tile));
    case 'elevation':
      return encodeElevation(heights, recipe.floor);
  }
}

async function makeTile(tile: TileAddress, recipe: TileRecipe): Promise<ImageBitmap | ArrayBuffer> {
  if (recipe.look === 'contours') return contourTile(tile, recipe);
  // A copy, as the reply takes it away from the cache.
  if (recipe.look === 'vectors') return (await fetchTile(recipe.source, tile)).slice(0);
  return createImageBitmap(new ImageData(await pixelsOf(tile, recipe), TILE_SIZE));
}

function reply(message: TileReply): void {
  self.postMessage(message, { transfer: 'data' in message ? [message.data] : [] });
}

const queue = new Map<number, { tile: TileAddress; recipe: TileRecipe }>();
let inHand = 0;

function work(): void {
  for (const [id, { tile, recipe }] of queue) {
    if (inHand >= TILES_AT_ONCE) return;
    queue.delete(id);
    inHand++;
    void makeTile(tile, recipe)
      .then((data) => reply({ id, data }))
      .catch((error: unknown) => reply({ id, failure: String(error) }))
      .finally(() => {
        inHand--;
        work();
      });
  }
}

self.onmessage = ({ data: request }: MessageEvent<TileRequest>) => {
  if (!('cancel' in request)) queue.set(request.id, request);
  else if (queue.delete(request.id)) reply({ id: request.id, failure: 'cancelled' });
  work();
};
