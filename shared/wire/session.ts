import { z } from 'zod';
import { projectSchema } from '../document/project';
import type { Preferences } from './preferences';

/** A project's file as the window last saw it. `stamp` tells whether someone else has written to it since. */
const projectFileSchema = z.object({ path: z.string(), stamp: z.string() });
export type ProjectFile = z.infer<typeof projectFileSchema>;

/** The work in a window. A project that was never saved has no file. */
export const workSchema = z.object({
  project: projectSchema,
  file: projectFileSchema.optional(),
  /** The key of the message that names the last step of undo. */
  lastStep: z.string().optional(),
});
export type Work = z.infer<typeof workSchema>;

export interface OpenedProject extends Work {
  /** Data files that are gone, and those whose content is not what it was. */
  missing: string[];
  changed: string[];
}

export interface RecentProject {
  path: string;
  usedAt: number;
}

/** Work that a window autosaved and then neither saved nor discarded. */
export interface Recovery {
  id: string;
  name?: string;
  savedAt: number;
  /** The project's file, if it was ever saved. This and the rest tell one piece of work from another. */
  path?: string;
  terrain?: string;
  lines: number;
  lastStep?: string;
}

export interface Startup {
  preferences: Preferences;
  /** The file that the app was started on. */
  project?: string;
}
