import type { Project } from '../../shared/project/project';
import { openSite, type Site } from '../backend/project/site';
import type { OpenOptions } from '../backend/terrain/open-terrain';
import { ProgressLine } from './progress';
import { tell } from './report';

/** Opens a project's terrain and land, and tells the user what they should know of both. */
export async function openSiteAloud(project: Project, options: OpenOptions = {}): Promise<Site> {
  const progress = new ProgressLine();
  const onProgress = (fraction: number): void => {
    if (fraction < 1) progress.show('Reading the terrain', fraction);
  };
  const site = await openSite(project, { ...options, onProgress }).finally(() => progress.clear());
  for (const { message } of site.terrain.warnings) tell(`Note: ${message}`);
  for (const note of site.notes) tell(`Note: ${note}`);
  return site;
}
