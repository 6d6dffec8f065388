import path from 'node:path';
import { z } from 'zod';
import { type Preferences, preferencesSchema } from '../../../shared/wire/preferences';
import type { RecentProject } from '../../../shared/wire/session';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { readOwnJson } from './user-folder';

const MOST_RECENT = 10;
const recentSchema = z.array(z.object({ path: z.string(), usedAt: z.number() })).catch([]);

export class UserSettings {
  private writing = Promise.resolve();

  constructor(private readonly folder: string) {}

  async preferences(): Promise<Preferences> {
    return preferencesSchema.catch(preferencesSchema.parse({})).parse(await this.read('preferences.json'));
  }

  savePreferences(preferences: Preferences): Promise<void> {
    return this.write('preferences.json', preferences);
  }

  /** The latest first. */
  async recent(): Promise<RecentProject[]> {
    return recentSchema.parse(await this.read('recent.json'));
  }

  async noteRecent(file: string): Promise<void> {
    const others = (await this.recent()).filter((entry) => entry.path !== file);
    const recent = [{ path: file, usedAt: Date.now() }, ...others].slice(0, MOST_RECENT);
    await this.write('recent.json', recent);
  }

  private read(name: string): Promise<unknown> {
    return readOwnJson(path.join(this.folder, name));
  }

  /** In turn, so that the last write wins. A setting that cannot be kept must not fail the work that changed it. */
  private write(name: string, value: unknown): Promise<void> {
    const file = { path: path.join(this.folder, name), content: JSON.stringify(value, null, 2) };
    this.writing = this.writing
      .then(() => writeFilesAtomically([file]))
      .catch((error: unknown) => console.error(String(error)));
    return this.writing;
  }
}
