import type { Alignment } from '../../../shared/alignment/alignment';
import type { Project } from '../../../shared/document/project';
import { endsForLine, problemForLine } from '../../../shared/document/resolve-problem';
import { crossSectionAt, type LineStudy, studyLine } from '../../../shared/evaluation/line-study';
import type { Problem } from '../../../shared/problem/problem';
import type { Ground } from '../../../shared/terrain/ground';
import { pack, type Packed } from '../../../shared/wire/packed';
import { type Study, studyForWindow } from '../../../shared/wire/study';
import type { StationSite } from '../../../shared/works/station-sites';
import type { Structure } from '../../../shared/works/structures';
import { type HeldLand, surroundedGround } from '../project/surroundings';
import { type HeldBrief, projectIn } from './held-brief';

interface StudyRequest extends HeldLand {
  /** Names the terrain. */
  site: string;
  brief: HeldBrief;
  alignment: Alignment;
}

/** What this thread last worked on, which in a drag is the step before. */
let last:
  { serial: number; project: Project; terms: string; problem: Problem; study?: LineStudy } | undefined;

function briefed({ site, brief, alignment }: StudyRequest, ground: Ground) {
  const { serial } = brief;
  const project = last?.serial === serial ? last.project : projectIn(brief);
  const terms = JSON.stringify([site, serial, endsForLine(project, ground, alignment)]);
  // An equal problem would do, but compiled code is tied to the shapes of the objects that it has met.
  if (last?.terms !== terms)
    last = { serial, project, terms, problem: problemForLine(project, ground, alignment) };
  return last;
}

export async function study(request: StudyRequest): Promise<Packed<Study>> {
  const ground = await surroundedGround(request);
  const work = briefed(request, ground);
  work.study = studyLine(request.alignment, work.problem, ground, work.study);
  return pack(studyForWindow(work.study));
}

export async function crossSectionUnder(
  request: StudyRequest & { structures: Structure[]; stations?: StationSite[]; chainage: number },
) {
  const { alignment, structures, stations, chainage } = request;
  const ground = await surroundedGround(request);
  return crossSectionAt(alignment, briefed(request, ground).problem, ground, structures, chainage, stations);
}
