import type { Alignment } from '../../../shared/alignment/alignment';
import { boundsOf, overlaps } from '../../../shared/base/bounds';
import type { Point } from '../../../shared/base/geometry';
import type { ZoneFeature } from '../../../shared/document/features';
import { titleOfLine } from '../../../shared/document/line-title';
import type { Project } from '../../../shared/document/project';
import { resolveProblem } from '../../../shared/document/resolve-problem';
import { resolveSection, type WrittenSection } from '../../../shared/document/written-costs';
import { crossSectionAt } from '../../../shared/evaluation/line-study';
import type { Deliverable } from '../../../shared/exchange/deliverable';
import { exportLine, type ExportOptions } from '../../../shared/exchange/formats';
import { readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { writeReport } from '../../../shared/exchange/report/write-report';
import { detectWater } from '../../../shared/land/water-detection';
import { conflictsIn, refuseConflicts } from '../../../shared/search/explain/conflicts';
import { searchSystems } from '../../../shared/terrain/crs/system-search';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { StationSite } from '../../../shared/works/station-sites';
import type { Structure } from '../../../shared/works/structures';
import { writeFilesAtomically } from '../data-files/atomic-write';
import { openBackdrop } from '../gis/backdrop';
import { deliverableOf } from '../project/deliverable';
import { createDemo } from '../project/demo';
import { openWithoutMaps } from '../project/open-project';
import { readTextFile } from '../project/read-text';
import { type HeldLand, surroundedGround } from '../project/surroundings';
import { groundOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';
import { previewPoints, surfaceNames } from '../terrain/survey/read-survey';
import { reproject, surveyPoints } from './coordinates';
import { mapTasks } from './map-tasks';
import { backdropTile, filledTile, heightTile } from './map-tiles';
import { readLand } from './read-land';
import { riverTasks } from './river-tasks';
import { sortFiles } from './sort-files';
import { crossSectionUnder, study } from './study-task';

interface Exported {
  held?: HeldLand;
  project: Project;
}

async function firstLineOf({ held, project }: Exported): Promise<Deliverable> {
  const [line] = project.alternatives;
  if (!line) throw new InputError(say('unexported.noLine'));
  const site = held && { project, ground: await surroundedGround(held) };
  const name = titleOfLine(project, line.name);
  return deliverableOf({ name, alignment: line.alignment }, project.crs, site);
}

/** All that the window asks which reads terrain or loops, and so may not run on the main thread. */
export const viewTasks = {
  ...{ heightTile, filledTile, backdropTile, surveyPoints, reproject, readLand, sortFiles },
  ...{ previewPoints, surfaceNames, openBackdrop, study, crossSectionUnder },
  ...riverTasks,
  ...mapTasks,

  async heightAt({ terrain, crs, x, y }: HeldTerrain & Point) {
    return (await groundOf(terrain, crs)).heightAt(x, y);
  },

  async searchableProblem({ project, ...held }: HeldLand & { project: Project }) {
    const ground = await surroundedGround(held);
    const problem = resolveProblem(project, ground);
    refuseConflicts(problem, ground);
    return problem;
  },

  async conflicts({ project, ...held }: HeldLand & { project: Project }) {
    const ground = await surroundedGround(held);
    return conflictsIn(resolveProblem(project, ground), ground);
  },

  async crossSection(
    input: HeldTerrain & {
      section?: WrittenSection;
      alignment: Alignment;
      structures: Structure[];
      stations?: StationSite[];
      chainage: number;
    },
  ) {
    const { terrain, crs, section, alignment, structures, stations, chainage } = input;
    return crossSectionAt(
      alignment,
      { section: resolveSection(section) },
      await groundOf(terrain, crs),
      structures,
      chainage,
      stations,
    );
  },

  async exportLine({ path, options, ...line }: Exported & { path: string; options: ExportOptions }) {
    await writeFilesAtomically([{ path, content: exportLine(await firstLineOf(line), path, options) }]);
  },

  report: async (line: Exported) => writeReport(await firstLineOf(line)),

  importLine: async ({ path, wanted }: { path: string; wanted?: string }) =>
    readLandXml(await readTextFile(path), path, wanted),

  /** Leaves out what a zone at the same level already stands for. */
  async findWater({ terrain, crs, zoned }: HeldTerrain & { zoned: ZoneFeature[] }) {
    const outline = ({ rings }: { rings: Point[][] }) => boundsOf(rings[0]!)!;
    return detectWater(await groundOf(terrain, crs)).filter(
      (body) => !zoned.some((zone) => zone.level === body.level && overlaps(outline(zone), outline(body))),
    );
  },

  readLinkedLand: async (project: Project) => (await openWithoutMaps(project)).project,
  createDemo,
  searchSystems: ({ query, near }: { query: string; near?: Point }) => searchSystems(query, { near }),
};
