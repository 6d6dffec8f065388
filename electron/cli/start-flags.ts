import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Stretch } from '../../shared/alignment/chainage';
import type { Project } from '../../shared/document/project';
import type { SearchSettings } from '../../shared/search/request/search';
import { CommandError } from './command-error';

export type StartAction = NonNullable<Project['start']>['action'];

export interface StartOptions extends Partial<SearchSettings> {
  name?: string;
  stretch?: Stretch;
  lock?: Stretch[];
  tolerance?: number;
  shape?: boolean;
}

/** The project with the flags laid over its `start`. `line` is a file, or the name of one of the project's lines. */
export function withStart(
  project: Project,
  line: string | undefined,
  action: StartAction,
  options: StartOptions,
): Project {
  const isOwn = [...project.alternatives, ...project.referenceLines].some(
    ({ id, name }) => line === name || line === id,
  );
  const isFile = line !== undefined && !isOwn && (existsSync(line) || path.extname(line) !== '');
  const flags = {
    ...(isFile ? { file: path.resolve(line), name: options.name } : { name: line ?? options.name }),
    action,
    stretch: options.stretch,
    locks: options.lock,
    tolerance: options.tolerance,
  };
  const given = Object.entries<unknown>(flags).filter(([, value]) => value !== undefined);
  if (given.length === 0 && !project.start) return project;
  const unused =
    options.method === 'midpoint' ? '--method' : (options.alternatives ?? 1) > 1 && '--alternatives';
  if (unused)
    throw new CommandError(
      `${unused} is for a search from the ends alone, and this one starts from a line: leave it out.`,
    );
  const start = { ...(line === undefined && project.start), ...Object.fromEntries(given) };
  if (start.action === 'round' && options.shape === false)
    throw new CommandError(
      'A line is rounded to the steps of the shape, which --no-shape turns off: leave it out.',
    );
  return { ...project, start };
}
