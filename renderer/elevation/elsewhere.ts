// New terrain may belong to another place than the project does, and then wants a project of its own.
import { overlaps } from '../../shared/base/bounds';
import type { DataFile, Project } from '../../shared/document/project';
import { InputError } from '../../shared/text/input-error';
import { fileNameOf } from '../../shared/wire/files';
import type { SiteDescription } from '../../shared/wire/site';
import { t } from '../preferences/wording';
import { endPoints } from '../project/places';

/** Ends the adding of terrain. The files carry the answers that the user has given about them. */
export class LiesElsewhere extends Error {
  constructor(
    readonly far: DataFile[],
    /** Those added with them that do belong here. */
    readonly near: DataFile[] = [],
  ) {
    super();
  }
}

export function asksForNewProject(error: unknown): boolean {
  return error instanceof InputError && error.said.key === 'crs.distorts';
}

/** Throws if some of the added files lie far from the terrain's first. */
export function assertOneSite({ warnings }: SiteDescription, dem: DataFile[], added: DataFile[]): void {
  const paths = warnings.find(({ code }) => code === 'farApart')?.files ?? [];
  // A folder may hold tiles of both places, and can only be warned of.
  const far = added.filter((file) => file !== dem[0] && paths.includes(file.path));
  if (far.length > 0)
    throw new LiesElsewhere(
      far,
      added.filter((file) => !far.includes(file)),
    );
}

/** Whether a project has things drawn in it, and none of them on this terrain. */
export function missesAllDrawn({ bounds }: SiteDescription, project: Project): boolean {
  const { zones, crossings, stations, vias, referenceLines, alternatives } = project;
  const points = [
    ...endPoints(project),
    ...stations,
    ...vias,
    ...zones.flatMap(({ rings }) => rings.flat()),
    ...crossings.flatMap(({ points }) => points),
    ...referenceLines.flatMap(({ lines }) => lines.flat()),
    ...alternatives.flatMap(({ alignment }) => alignment.plan.map(({ start }) => start)),
  ];
  return (
    points.length > 0 &&
    !points.some(({ x, y }) => overlaps(bounds, { west: x, east: x, south: y, north: y }))
  );
}

export function elsewhereTitle(files: DataFile[]): string {
  const name = fileNameOf(files[0]!.path);
  return files.length > 1
    ? t('elsewhere.titleOfMany', { name, count: files.length - 1 })
    : t('elsewhere.title', { name });
}
