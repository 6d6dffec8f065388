import type { Alignment } from '../../../shared/alignment/alignment';
import type { Project } from '../../../shared/document/project';
import { endsForLine, problemForLine } from '../../../shared/document/resolve-problem';
import { type LineStudy, studyLine } from '../../../shared/evaluation/line-study';
import type { Problem } from '../../../shared/problem/problem';
import { pack, type Packed } from '../../../shared/wire/packed';
import { type Study, studyForWindow } from '../../../shared/wire/study';
import { groundOf } from '../terrain/ground';
import type { HeldTerrain } from '../terrain/held-terrain';
import { type HeldBrief, projectIn } from './held-brief';

interface StudyRequest extends HeldTerrain {
  /** Names the terrain. */
  site: string;
  brief: HeldBrief;
  alignment: Alignment;
}

/** What this thread last worked on, which in a drag is the step before. */
let last: { serial: number; project: Project; terms: string; problem: Problem; study: LineStudy } | undefined;

export async function study({ terrain, crs, site, brief, alignment }: StudyRequest): Promise<Packed<Study>> {
  const ground = await groundOf(terrain, crs);
  const { serial } = brief;
  const project = last?.serial === serial ? last.project : projectIn(brief);
  const terms = JSON.stringify([site, serial, endsForLine(project, ground, alignment)]);
  const earlier = last?.terms === terms ? last : undefined;
  // An equal problem would do, but compiled code is tied to the shapes of the objects that it has met.
  const problem = earlier?.problem ?? problemForLine(project, ground, alignment);
  last = { serial, project, terms, problem, study: studyLine(alignment, problem, ground, earlier?.study) };
  return pack(studyForWindow(last.study));
}
