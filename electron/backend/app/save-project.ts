import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Project } from '../../../shared/document/project';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { ProjectFile } from '../../../shared/wire/session';
import { projectText, readProject, writeProject } from '../project/project-file';

const stampOfContent = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex');

/** Of the content, since copying or syncing a folder changes times but no work. Undefined if there is no file. */
export function stampOf(file: string): Promise<string | undefined> {
  return readFile(file).then(stampOfContent, () => undefined);
}

/**
 * Saves, unless the file no longer has the `expected` stamp. Without one, the user has agreed to replace
 * the file; even so, only a project that this version can read is ever replaced.
 */
export async function saveProject(
  file: string,
  project: Project,
  expected?: string,
): Promise<ProjectFile | 'conflict'> {
  const found = await stampOf(file);
  const stamp = stampOfContent(projectText(project, file));
  if (found !== undefined && found !== expected && found !== stamp) {
    await readProject(file).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(say('call.notReplaced', { file }));
    });
    if (expected !== undefined) return 'conflict';
  }
  await writeProject(file, project);
  return { path: file, stamp };
}
