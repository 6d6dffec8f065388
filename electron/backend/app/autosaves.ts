import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../../shared/input-error';
import { parseProject } from '../../../shared/project/project';
import type { Recovery, Work } from '../../../shared/view/session';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { readOwnJson } from './user-folder';

/** Unsaved work, one file for each window. It is kept apart from the project, whose folder may be read-only. */
export class Autosaves {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly folder: string) {}

  write(id: string, work: Work): Promise<void> {
    return this.inTurn(() =>
      writeFilesAtomically([{ path: this.fileOf(id), content: JSON.stringify(work) }]),
    );
  }

  discard(id: string): Promise<void> {
    return this.inTurn(() => rm(this.fileOf(id), { force: true }));
  }

  async read(id: string): Promise<Work> {
    const file = this.fileOf(id);
    const work = (await readOwnJson(file)) as Work | undefined;
    if (!work)
      throw new InputError(`The autosave ${file} cannot be read: discard it, and open the saved project.`);
    return { ...work, project: parseProject(work.project, file) };
  }

  /** The latest first. */
  async list(): Promise<Recovery[]> {
    const names = await readdir(this.folder).catch(() => []);
    const recoveries: Recovery[] = [];
    for (const id of names.flatMap((name) => /^([\w-]+)\.json$/.exec(name)?.[1] ?? [])) {
      const work = (await readOwnJson(this.fileOf(id))) as Partial<Work> | undefined;
      const status = await stat(this.fileOf(id)).catch(() => undefined);
      const name = work?.file ? path.parse(work.file.path).name : work?.project?.name;
      if (status) recoveries.push({ id, name, savedAt: status.mtimeMs });
    }
    return recoveries.sort((a, b) => b.savedAt - a.savedAt);
  }

  private fileOf(id: string): string {
    return path.join(this.folder, `${id}.json`);
  }

  /** Or a slow write could bring back what a later call discarded. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.turn.then(step);
    this.turn = done.catch(() => undefined);
    return done;
  }
}
