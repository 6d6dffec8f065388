import type { Alignment } from '../../../shared/alignment/alignment';
import type { Project } from '../../../shared/document/project';
import { problemForLine } from '../../../shared/document/resolve-problem';
import { studyLine } from '../../../shared/evaluation/line-study';
import type { Deliverable } from '../../../shared/exchange/deliverable';
import type { SurroundedGround } from '../../../shared/land/surroundings';
import { describeSystem, LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../shared/terrain/crs/transform';

function systemOf(crs: string): Deliverable['system'] {
  const { name, epsg, kind } = describeSystem(crs);
  return { name, epsg, toLonLat: kind === 'local' ? undefined : createTransform(crs, LON_LAT) };
}

/** A line made ready for `exportLine`. Without a site it is geometry alone. */
export function deliverableOf(
  { name, alignment }: { name: string; alignment: Alignment },
  crs?: string,
  site?: { project: Project; ground: SurroundedGround },
): Deliverable {
  const deliverable: Deliverable = { name, alignment, date: new Date().toISOString().slice(0, 10) };
  if (crs !== undefined) deliverable.system = systemOf(crs);
  if (site) {
    const { project, ground } = site;
    const problem = problemForLine(project, ground, alignment);
    deliverable.setting = { project, problem, ground, study: studyLine(alignment, problem, ground) };
  }
  return deliverable;
}
