import type { Bounds } from '../../../shared/base/geometry';
import {
  GENERATED_EPSG,
  generateTerrain,
  type GeneratorSettings,
} from '../../../shared/terrain/diamond-square';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { encodeGeoTiff } from './tiff/write-geotiff';

/** Writes generated terrain as a GeoTIFF, whole or not at all. The bounds are those of its outermost cell centres. */
export async function generateTerrainFile(
  filePath: string,
  settings: Partial<GeneratorSettings> = {},
): Promise<{ crs: string; bounds: Bounds }> {
  const ground = generateTerrain(settings);
  await writeFilesAtomically([{ path: filePath, content: encodeGeoTiff(ground, GENERATED_EPSG) }]);
  return { crs: `EPSG:${GENERATED_EPSG}`, bounds: ground.bounds };
}
