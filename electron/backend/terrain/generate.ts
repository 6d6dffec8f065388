import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Bounds } from '../../../shared/geometry';
import { InputError } from '../../../shared/input-error';
import {
  GENERATED_EPSG,
  generateTerrain,
  type GeneratorSettings,
} from '../../../shared/terrain/diamond-square';
import { encodeGeoTiff } from './tiff/write-geotiff';

/** Writes generated terrain as a GeoTIFF, whole or not at all. The bounds are those of its outermost cell centres. */
export async function generateTerrainFile(
  filePath: string,
  settings: Partial<GeneratorSettings> = {},
): Promise<{ crs: string; bounds: Bounds }> {
  const ground = generateTerrain(settings);
  const pieces = encodeGeoTiff(ground, GENERATED_EPSG);
  const temporary = `${filePath}.${process.pid}.part`;
  try {
    await mkdir(path.dirname(filePath), { recursive: true });
    await writeFile(temporary, pieces);
    await rename(temporary, filePath);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const cause = (error as NodeJS.ErrnoException).code ?? 'unknown cause';
    throw new InputError(
      `${filePath} cannot be written (${cause}); choose a file in a folder that you may write to.`,
    );
  }
  return { crs: `EPSG:${GENERATED_EPSG}`, bounds: ground.bounds };
}
