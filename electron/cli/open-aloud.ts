import path from 'node:path';
import type { Project } from '../../shared/document/project';
import { hasRivers } from '../../shared/document/written-rivers';
import { isOperationOffered } from '../../shared/document/written-traffic';
import type { Problem } from '../../shared/problem/problem';
import { strayRiverEdits } from '../../shared/search/explain/stray-river-edits';
import { english } from '../../shared/text/translate';
import { openProject, type OpenedProject, type ProjectOptions } from '../backend/project/open-project';
import { ProgressLine } from './progress';
import { tell } from './report';

/** Opens a project's terrain and land, and tells the user what they should know of both. */
export async function openAloud(project: Project, options: ProjectOptions = {}): Promise<OpenedProject> {
  const progress = new ProgressLine();
  const onProgress = (fraction: number): void => {
    if (fraction < 1) progress.show('Reading the terrain', fraction);
  };
  const onFileProgress = (file: string, fraction: number): void =>
    progress.show(`Reading ${path.basename(file)}`, fraction);
  const opened = await openProject(project, { ...options, onProgress, onFileProgress }).finally(() =>
    progress.clear(),
  );
  for (const { message } of opened.terrain.warnings) tell(`Note: ${message}`);
  for (const note of opened.notes) tell(`Note: ${english(note)}`);
  if (project.offers?.includes('rivers') && project.costs?.model !== 'bell' && !hasRivers(project)) {
    tell(
      'Note: rivers are off in this project, which was saved before Zeroline knew them. Add --rivers to bridge streams and keep out of the flood, or --no-rivers to go on without.',
    );
  }
  if (isOperationOffered(project)) {
    tell(
      'Note: operation is off in this project, which was saved before Zeroline knew it. Add --operation to build its stations and loops and check that its train can run, or --no-operation to go on without.',
    );
  }
  return opened;
}

/** A search tells these among its conflicts. */
export function tellStrayEdits(problem: Problem): void {
  for (const { message } of strayRiverEdits(problem)) tell(`Note: ${message}`);
}
