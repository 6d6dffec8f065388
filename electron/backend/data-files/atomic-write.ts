import { existsSync } from 'node:fs';
import { access, constants, mkdir, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileError } from './file-errors';
import { clearAbandoned, workingPath } from './working-files';

export interface OutputFile {
  path: string;
  content: string | Uint8Array | Iterable<Uint8Array>;
}

interface StagedFile {
  temporary: string;
  target: string;
}

async function stage({ path: wanted, content }: OutputFile, staged: StagedFile[]): Promise<void> {
  // A link keeps pointing at the file, and the file keeps its permissions.
  const target = await realpath(wanted).catch(() => wanted);
  const old = await stat(target).catch(() => undefined);
  if (old?.isDirectory()) throw Object.assign(new Error(target), { code: 'EISDIR' });
  if (old) await access(target, constants.W_OK);
  await mkdir(path.dirname(target), { recursive: true });
  await clearAbandoned(path.dirname(target));
  const temporary = workingPath(path.dirname(target), 'tmp');
  const file = await open(temporary, 'wx', old?.mode);
  staged.push({ temporary, target });
  try {
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes every file whole beside its place before any takes its name, so a failure harms no old file. */
export async function writeFilesAtomically(files: readonly OutputFile[]): Promise<void> {
  const staged: StagedFile[] = [];
  let current = '';
  try {
    for (const file of files) {
      current = file.path;
      await stage(file, staged);
    }
    for (const { temporary, target } of staged) {
      current = target;
      await rename(temporary, target);
    }
  } catch (error) {
    await Promise.all(staged.map(({ temporary }) => rm(temporary, { force: true })));
    throw fileError('write', current, error);
  }
}

/** Refuses a folder that can be neither written nor made, without making it. */
export async function assertWritableFolder(folder: string): Promise<void> {
  try {
    let nearest = path.resolve(folder);
    while (!existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
    if (!(await stat(nearest)).isDirectory()) throw Object.assign(new Error(nearest), { code: 'ENOTDIR' });
    await access(nearest, constants.W_OK);
  } catch (error) {
    throw fileError('write', folder, error);
  }
}
