import { existsSync } from 'node:fs';
import { cp, mkdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { dataFilesOf, mapFiles, type Project, PROJECT_EXTENSION } from '../../../shared/document/project';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { companionsOf } from '../data-files/companions';
import { fileError } from '../data-files/file-errors';
import { clearAbandoned, workingPath } from '../data-files/working-files';
import { writeProject } from '../project/project-file';

function unusedPath(parent: string, name: string): string {
  let candidate = path.join(parent, name);
  for (let copy = 2; existsSync(candidate); copy++) candidate = path.join(parent, `${name} ${copy}`);
  return candidate;
}

/** Copies the project and all its data into a new folder in `parent`, whole or not at all. Resolves to that folder. */
export async function packProject(project: Project, parent: string, title: string): Promise<string> {
  const files = dataFilesOf(project).map((file) => file.path);
  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new InputError(say('call.cannotPack', { file: missing }));
  const name = title.replace(/[^\p{L}\p{N} _()–-]+/gu, '_').trim() || 'project';
  // Files keep their names, which may hold a tile's position; those from different folders stay apart.
  const sources = [...new Set(files.map((file) => path.dirname(file)))];
  let staging: string | undefined;
  try {
    await clearAbandoned(parent);
    const root = workingPath(parent, 'tmp');
    await mkdir(root);
    staging = root;
    const packed = path.join(root, name);
    const placeOf = (file: string): string => {
      const index = sources.indexOf(path.dirname(file));
      return path.join(packed, index === 0 ? 'data' : `data-${index + 1}`, path.basename(file));
    };
    await mkdir(packed);
    for (const file of files) {
      for (const original of [file, ...(await companionsOf(file))]) {
        await cp(original, placeOf(original), { recursive: true, dereference: true });
      }
    }
    await writeProject(
      path.join(packed, name + PROJECT_EXTENSION),
      mapFiles(project, (file) => ({ ...file, path: placeOf(file.path) })),
    );
    const folder = unusedPath(parent, name);
    await rename(packed, folder);
    return folder;
  } catch (error) {
    throw fileError('write', parent, error);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
