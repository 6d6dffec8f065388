import path from 'node:path';
import { readFile } from 'node:fs/promises';
import { PROJECT_EXTENSION } from '../../../shared/document/project';
import { COMPANION, type FileKind } from '../../../shared/wire/files';
import { decodeText } from '../data-files/text-decoding';
import { fileKindOf } from '../gis/file-kind';

async function isProject(file: string): Promise<boolean> {
  const extension = path.extname(file).toLowerCase();
  if (extension !== '.json') return extension === PROJECT_EXTENSION;
  // Every GeoJSON object has a type, and a case has none.
  return readFile(file).then(
    (bytes) => !decodeText(bytes).includes('"type"'),
    () => true,
  );
}

/** Dropped files, by what they are for. Companions that came along with their file are left out. */
export async function sortFiles(files: string[]): Promise<Record<FileKind, string[]>> {
  const sorted: Record<FileKind, string[]> = {
    project: [],
    terrain: [],
    backdrop: [],
    features: [],
    map: [],
  };
  const main = files.filter((file) => !COMPANION.test(file));
  for (const file of main.length > 0 ? main : files) {
    sorted[(await isProject(file)) ? 'project' : await fileKindOf({ path: file })].push(file);
  }
  return sorted;
}
