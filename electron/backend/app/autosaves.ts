import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { parseProject } from '../../../shared/document/project';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { Recovery, Work } from '../../../shared/wire/session';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { Claim, claimsOn } from '../data-files/claims';
import { isSameFile } from '../project/data-paths';
import { inTurn } from './in-turn';
import { readOwnJson } from './user-folder';

/** An autosave that is damaged is listed all the same, so that it can be discarded. */
type StoredWork = Omit<Work, 'project'> & { project?: Partial<Work['project']> };

/** Unsaved work, one file for each window. It is kept apart from the project, whose folder may be read-only. */
export class Autosaves {
  /** Or a slow write could bring back what a later call discarded. */
  private readonly inTurn = inTurn();
  private readonly claims = new Set<Claim>();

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
    if (!work) throw new InputError(say('call.badAutosave', { file }));
    return { ...work, project: parseProject(work.project, file) };
  }

  /** Marks a page's work as live, to every Zeroline of this user, until the result is called. */
  hold(id: string): () => void {
    try {
      const claim = new Claim(this.folder, id);
      this.claims.add(claim);
      return () => {
        claim.release();
        this.claims.delete(claim);
      };
    } catch {
      // No autosave can be written there either, which the page will be told.
      return () => undefined;
    }
  }

  releaseAll(): void {
    for (const claim of this.claims) claim.release();
    this.claims.clear();
  }

  /** The work that no open page holds, the latest first; with `of`, only that on this project file. */
  async list(of?: string): Promise<Recovery[]> {
    const names = await readdir(this.folder).catch(() => []);
    const recoveries: Recovery[] = [];
    for (const id of names.flatMap((name) => /^([\w-]+)\.json$/.exec(name)?.[1] ?? [])) {
      if ((await claimsOn(this.folder, id)).length > 0) continue;
      const { file, project, lastStep } = ((await readOwnJson(this.fileOf(id))) ?? {}) as StoredWork;
      const status = await stat(this.fileOf(id)).catch(() => undefined);
      if (!status || (of !== undefined && !(file && isSameFile(file.path, of)))) continue;
      recoveries.push({
        id,
        name: file ? path.parse(file.path).name : project?.name,
        savedAt: status.mtimeMs,
        path: file?.path,
        terrain: project?.dem?.[0]?.path,
        lines: project?.alternatives?.length ?? 0,
        lastStep,
      });
    }
    return recoveries.sort((a, b) => b.savedAt - a.savedAt);
  }

  private fileOf(id: string): string {
    return path.join(this.folder, `${id}.json`);
  }
}
