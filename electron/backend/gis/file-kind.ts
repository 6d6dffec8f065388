import { statSync } from 'node:fs';
import type { LayerKind } from '../../../shared/wire/files';
import { extensionOf, plainFile, readStart, unpackedFiles } from '../data-files/data-file';
import { decodeText } from '../data-files/text-decoding';
import { isPicture, isTiff } from '../terrain/read-raster';
import { readTiffImages } from '../terrain/tiff/tiff-images';
import { isExtract } from './osm/pbf-blocks';
import { FEATURE_EXTENSIONS } from './read-features';

const START_BYTES = 4096;

/**
 * Which reader a dropped file or folder is for. Whatever is not plainly a picture or a vector file counts as
 * terrain, whose reader will say what is wrong with it. A `.json` file may be a case: rule that out first.
 */
export async function fileKindOf({ path }: { path: string }): Promise<LayerKind> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return 'terrain';
  if (isExtract(plainFile(path))) return 'map';
  const files = unpackedFiles(plainFile(path));
  // Tiles often come with a Shapefile of their outlines, so a TIFF in an archive decides.
  const main =
    files.find((file) => /^(tiff?|hgt|asc|bil|flt|dt\d)$/.test(extensionOf(file))) ??
    files.find((file) => FEATURE_EXTENSIONS.includes(extensionOf(file))) ??
    files[0];
  if (!main) return 'terrain';
  if (isTiff(main)) return isPicture((await readTiffImages(main))[0]) ? 'backdrop' : 'terrain';
  const isVector =
    [...FEATURE_EXTENSIONS, 'dwg'].includes(extensionOf(main)) ||
    /<kml[\s>]/.test(decodeText(readStart(main, START_BYTES)));
  return isVector ? 'features' : 'terrain';
}
