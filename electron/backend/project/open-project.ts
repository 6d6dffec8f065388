import type { Project } from '../../../shared/document/project';
import type { SurroundedGround } from '../../../shared/land/surroundings';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import { groundOf } from '../terrain/ground';
import { openTerrain, type OpenOptions } from '../terrain/open-terrain';
import type { Terrain } from '../terrain/terrain';
import { refreshFingerprints } from './fingerprint';
import { withLinkedLand } from './linked-land';
import type { Started } from './start-line';
import { extentOf, hasSurroundings, readSurroundings } from './surroundings';

/** A project with its terrain open, its system fixed, and its linked files read. */
export interface OpenedProject extends Pick<Started, 'start'> {
  project: Project;
  terrain: Terrain;
  crs: string;
  ground: SurroundedGround;
  /** What the user should know, beside the terrain's own warnings. */
  notes: Message[];
}

export interface ProjectOptions extends OpenOptions {
  /** Work for another thread, while this one reads the land and looks for lakes. */
  meanwhile?: (opened: Pick<OpenedProject, 'project' | 'terrain' | 'crs'>) => Promise<void>;
  /** Tells how far a map or a cost raster has been read. */
  onFileProgress?: (file: string, fraction: number) => void;
}

/** Leaves the maps and cost rasters unread, as the window reads them later, with its own progress. */
export async function openWithoutMaps(
  given: Project,
  { meanwhile, ...options }: ProjectOptions = {},
): Promise<OpenedProject> {
  if (given.dem.length === 0) throw new InputError(say('problem.noTerrain'));
  const near = [given.from, given.to].flatMap((end) => (end ? { x: end[0], y: end[1] } : []));
  const terrain = await openTerrain(given.dem, { ...options, crs: given.crs, near });
  const crs = given.crs ?? terrain.crs;
  const ground = await groundOf(terrain, crs);
  const { start, ...placed } = { ...given, crs };
  const started: Started = start
    ? await (await import('./start-line')).withStartLine(placed, start, crs, ground)
    : { project: placed, notes: [] };
  const [, land] = await Promise.all([
    meanwhile?.({ project: started.project, terrain, crs }),
    withLinkedLand(started.project, ground, crs),
  ]);
  const { project, changed } = await refreshFingerprints(land.project);
  const notes = [
    ...started.notes,
    ...land.notes,
    ...changed.map((path) => say('problem.fileChanged', { file: path })),
  ];
  return { project, terrain, crs, ground, notes, start: started.start };
}

export async function openProject(given: Project, options: ProjectOptions = {}): Promise<OpenedProject> {
  const opened = await openWithoutMaps(given, options);
  const { project, ground } = opened;
  if (!hasSurroundings(project)) return opened;
  const { surroundings, notes } = await readSurroundings(
    project,
    await extentOf(opened),
    options.onFileProgress,
  );
  return { ...opened, ground: Object.assign(ground, { surroundings }), notes: [...opened.notes, ...notes] };
}
