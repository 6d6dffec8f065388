import type { Project } from '../../shared/document/project';
import { english } from '../../shared/text/translate';
import { openProject, type OpenedProject } from '../backend/project/open-project';
import type { OpenOptions } from '../backend/terrain/open-terrain';
import { ProgressLine } from './progress';
import { tell } from './report';

/** Opens a project's terrain and land, and tells the user what they should know of both. */
export async function openAloud(project: Project, options: OpenOptions = {}): Promise<OpenedProject> {
  const progress = new ProgressLine();
  const onProgress = (fraction: number): void => {
    if (fraction < 1) progress.show('Reading the terrain', fraction);
  };
  const opened = await openProject(project, { ...options, onProgress }).finally(() => progress.clear());
  for (const { message } of opened.terrain.warnings) tell(`Note: ${message}`);
  for (const note of opened.notes) tell(`Note: ${english(note)}`);
  return opened;
}
