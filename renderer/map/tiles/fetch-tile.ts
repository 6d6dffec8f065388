import type { TileAddress } from '../../../shared/wire/map-tile';

/** About 50 MB. Colours, shading and contours all draw on the same heights. */
const CACHED_TILES = 200;
const cache = new Map<string, Promise<ArrayBuffer>>();

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return response.arrayBuffer();
}

export function fetchTile(source: string, { z, x, y }: TileAddress): Promise<ArrayBuffer> {
  const url = `${source}/${z}/${x}/${y}`;
  const tile = cache.get(url) ?? download(url);
  // A Map keeps the order of insertion, so its first key is the one unused for longest.
  cache.delete(url);
  cache.set(url, tile);
  if (cache.size > CACHED_TILES) cache.delete(cache.keys().next().value!);
  tile.catch(() => cache.delete(url));
  return tile;
}
