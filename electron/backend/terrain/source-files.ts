import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { extensionOf, plainFile, unpackedFiles, type DataFile } from '../data-files/data-file';
import { damaged, fileError } from '../data-files/file-errors';

/** What is taken for terrain in a folder or an archive. A file named on its own may have any extension. */
const GRID_EXTENSIONS = [
  'tif',
  'tiff',
  'hgt',
  'asc',
  'bil',
  'bip',
  'bsq',
  'flt',
  'dt0',
  'dt1',
  'dt2',
  'grd',
  'xyz',
];
const POINT_EXTENSIONS = ['csv', 'txt', 'xml'];
const ARCHIVE_EXTENSIONS = ['zip', 'gz'];

/** For file dialogs. */
export const TERRAIN_EXTENSIONS = [...GRID_EXTENSIONS, ...POINT_EXTENSIONS, ...ARCHIVE_EXTENSIONS];

/** The masks, counts and error estimates that come with ASTER, ALOS and Copernicus tiles. */
const QUALITY_LAYER = /_(num|msk|stk|edm|flm|hem|wbm|ql\w*)\.tiff?$/i;
const MAX_FOLDER_DEPTH = 4;

const isGrid = (file: { name: string }) =>
  GRID_EXTENSIONS.includes(extensionOf(file)) && !QUALITY_LAYER.test(file.name);

/** The grids and archives that are read when a folder is given as terrain. */
export function candidatesInFolder(folder: string, depth = 1): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => {
    const inner = path.join(folder, name);
    if (statSync(inner).isDirectory())
      return depth < MAX_FOLDER_DEPTH ? candidatesInFolder(inner, depth + 1) : [];
    return isGrid({ name }) || ARCHIVE_EXTENSIONS.includes(extensionOf({ name })) ? [inner] : [];
  });
}

function gridsInFolder(folder: string): DataFile[] {
  return candidatesInFolder(folder).flatMap((file) => unpackedFiles(plainFile(file)).filter(isGrid));
}

/** The terrain files that a path stands for: itself, or those in an archive or a folder. */
export function sourceFiles(sourcePath: string): DataFile[] {
  let files: DataFile[];
  try {
    const isFolder = statSync(sourcePath).isDirectory();
    const found = isFolder ? gridsInFolder(sourcePath) : unpackedFiles(plainFile(sourcePath));
    files = found.length === 1 ? found : found.filter(isGrid);
  } catch (error) {
    const failure = fileError('read', (error as NodeJS.ErrnoException).path ?? sourcePath, error);
    throw failure instanceof InputError ? failure : damaged({ label: sourcePath }, say('damage.listing'));
  }
  if (!files.length) {
    throw new InputError(say('raster.noneInFolder', { folder: sourcePath }));
  }
  return files;
}
