import type { Alignment } from '../../../shared/alignment/alignment';
import type { Structure } from '../../../shared/cost/structures';
import { resolveSection, type WrittenSection } from '../../../shared/cost/written-costs';
import { detectWater } from '../../../shared/cost/water-detection';
import { exportLine, type ExportOptions } from '../../../shared/exchange/formats';
import type { Bounds, Point } from '../../../shared/geometry';
import { crossSectionAt, studyLine } from '../../../shared/project/line-study';
import type { Project } from '../../../shared/project/project';
import { problemForLine, resolveProblem } from '../../../shared/project/resolve-problem';
import { searchSystems } from '../../../shared/terrain/crs/system-search';
import { heightTileFrame, type TileAddress } from '../../../shared/view/map-tile';
import { studyForWindow } from '../../../shared/view/study';
import type { HeldTerrain } from '../app/sites';
import { writeFilesAtomically } from '../project/atomic-write';
import { deliverableOf } from '../project/deliverable';
import { createDemo } from '../project/demo';
import { openSite } from '../project/site';
import { groundOf, mapSamplerOf } from '../terrain/ground';

/** All that the window asks which reads terrain or loops, and so may not run on the main thread. */
export const viewTasks = {
  async heightTile({ terrain, crs, tile }: HeldTerrain & { tile: TileAddress }) {
    return (await mapSamplerOf(terrain, crs))(heightTileFrame(tile));
  },

  async heightAt({ terrain, crs, x, y }: HeldTerrain & Point) {
    return (await groundOf(terrain, crs)).heightAt(x, y);
  },

  async resolveProblem({ terrain, crs, project }: HeldTerrain & { project: Project }) {
    return resolveProblem(project, await groundOf(terrain, crs));
  },

  async study({
    terrain,
    crs,
    project,
    alignment,
  }: HeldTerrain & { project: Project; alignment: Alignment }) {
    const ground = await groundOf(terrain, crs);
    return studyForWindow(studyLine(alignment, problemForLine(project, ground, alignment), ground));
  },

  async crossSection(
    input: HeldTerrain & {
      section?: WrittenSection;
      alignment: Alignment;
      structures: Structure[];
      chainage: number;
    },
  ) {
    const { terrain, crs, section, alignment, structures, chainage } = input;
    return crossSectionAt(
      alignment,
      { section: resolveSection(section) },
      await groundOf(terrain, crs),
      structures,
      chainage,
    );
  },

  async exportLine({
    held,
    project,
    path,
    options,
  }: {
    held?: HeldTerrain;
    project: Project;
    path: string;
    options: ExportOptions;
  }) {
    const { name, alignment } = project.alternatives[0]!;
    const site = held && { project, ground: await groundOf(held.terrain, held.crs) };
    const deliverable = deliverableOf(
      { name: project.name ? `${project.name}, ${name}` : name, alignment },
      project.crs,
      site,
    );
    await writeFilesAtomically([{ path, content: exportLine(deliverable, path, options) }]);
  },

  async findWater({ terrain, crs, within }: HeldTerrain & { within?: Bounds }) {
    return detectWater(await groundOf(terrain, crs), within);
  },

  readLinkedLand: async (project: Project) => (await openSite(project)).project,
  createDemo: (folder: string) => createDemo(folder),
  searchSystems: ({ query, near }: { query: string; near?: Point }) => searchSystems(query, { near }),
};
