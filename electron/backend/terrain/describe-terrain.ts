import { InputError } from '../../../shared/input-error';
import { LOCAL_GRID } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds, unionOf } from '../../../shared/terrain/crs/transform';
import { workingSystemFor } from '../../../shared/terrain/crs/working-system';
import { makeRoomFor } from './paging/disk-cache';
import { PAGE_BYTES } from './paging/page-cache';
import { readLayers, type LayerRequest } from './read-layers';
import type { Terrain } from './terrain';
import { terrainWarnings } from './terrain-warnings';

/** Overviews add up to a twelfth of the cells, at four bytes each, and the pages at their edges are partly empty. */
const overviewBytes = (cells: number) => cells / 3 + 256 * PAGE_BYTES;

/** A terrain that can be sampled, from its files' headers. The finest layer that has a system decides the working one. */
export async function describeTerrain(request: LayerRequest): Promise<Terrain> {
  const stack = await readLayers(request);
  const { layers, files } = stack;
  const leading = layers.find((layer) => layer.crs && layer.crs !== LOCAL_GRID);
  const local = files.find((file) => file.crs === LOCAL_GRID);
  if (leading && local) {
    throw new InputError(
      `${local.label} is on a local grid and cannot be combined with terrain that has a coordinate system; assign its true system.`,
    );
  }
  const crs = leading?.crs ? workingSystemFor(leading.crs, leading.bounds) : LOCAL_GRID;
  const bounds = unionOf(
    layers.map((layer) => transformBounds(layer.bounds, createTransform(layer.crs ?? crs, crs))),
  );
  for (const { cacheFolder, tiles } of layers) {
    if (cacheFolder)
      makeRoomFor(
        cacheFolder,
        overviewBytes(tiles.reduce((cells, tile) => cells + tile.columns * tile.rows, 0)),
      );
  }
  const terrain = { ...stack, crs, bounds, cellSize: Math.min(...layers.map((layer) => layer.cellSize)) };
  return { ...terrain, warnings: terrainWarnings(terrain) };
}
