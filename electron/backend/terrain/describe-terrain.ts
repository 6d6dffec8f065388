import { unionOf } from '../../../shared/base/bounds';
import { LOCAL_GRID } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, transformBounds } from '../../../shared/terrain/crs/transform';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { loadCodecsOf } from './mosaic';
import { prepareCacheFolder } from './mosaic-layout';
import { previewOf } from './preview';
import { readLayers, suggestedSystem, type LayerRequest } from './read-layers';
import { cachedSummary } from './scan';
import type { Terrain } from './terrain';
import { terrainWarnings } from './terrain-warnings';

/** A terrain that can be sampled, though no cell of its rasters has been read yet. */
export async function describeTerrain(request: LayerRequest & { wantsPreview?: boolean }): Promise<Terrain> {
  const stack = await readLayers(request);
  const { layers, files } = stack;
  const crs = suggestedSystem(files);
  const local = files.find((file) => file.crs === LOCAL_GRID);
  if (local && crs !== LOCAL_GRID) {
    throw new InputError(say('ground.localAmongPlaced', { file: local.saidLabel }));
  }
  const assumed = crs === LOCAL_GRID ? crs : (request.crs ?? crs);
  const bounds = unionOf(
    layers.map((layer) => transformBounds(layer.bounds, createTransform(layer.crs ?? assumed, crs))),
  );
  for (const layer of layers) {
    if (layer.kind !== 'mosaic' || !layer.cacheFolder) continue;
    prepareCacheFolder(layer);
    await loadCodecsOf(layer);
    if (request.wantsPreview && !cachedSummary(layer)) layer.preview = previewOf(layer);
  }
  const terrain = { ...stack, crs, bounds, cellSize: Math.min(...layers.map((layer) => layer.cellSize)) };
  return { ...terrain, warnings: terrainWarnings(terrain, request.crs) };
}
