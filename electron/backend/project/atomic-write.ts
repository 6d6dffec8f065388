import { randomBytes } from 'node:crypto';
import { access, constants, mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { fileError } from './file-errors';

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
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
  const temporary = path.join(path.dirname(target), `.zeroline-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(temporary, 'wx', old?.mode);
  staged.push({ temporary, target });
  try {
    await file.writeFile(content);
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
