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
  for (const [index, { path, fingerprint }] of project.dem.entries()) {
    if (fingerprint && fingerprint !== site.project.dem[index]!.fingerprint) {
      tell(`Note: ${path} has changed since the project was saved.`);
    }
  }
  const found = site.project.zones
    .slice(project.zones.length)
    .filter(({ name }) => name.startsWith('Water at '));
  if (found.length > 0) {
    tell(
      `Note: flat areas taken for water, to be bridged or passed: ${found.length} ("detectWater": false ignores them).`,
    );
  }
  return site;
}
