import type { Command } from 'commander';
import type { Project } from '../../shared/document/project';
import { withRivers } from '../../shared/document/written-rivers';
import { CommandError } from './command-error';

export interface RiverOptions {
  rivers?: boolean;
}

export function addRiverFlags(command: Command): Command {
  return command
    .option(
      '--rivers',
      'find rivers and their floods in the terrain; the default, but for the bell and format 1',
    )
    .option('--no-rivers', 'ignore rivers');
}

export function withRiverFlag(project: Project, { rivers }: RiverOptions): Project {
  if (rivers === undefined) return project;
  if (rivers && project.costs?.model === 'bell')
    throw new CommandError(
      'The bell cost model knows no rivers: leave --rivers out, or use the quantities model.',
    );
  return { ...project, ...withRivers(project, rivers) };
}
