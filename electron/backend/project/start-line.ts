// The line or polyline that a case's `start` names, taken into the project and made ready for the search.
import path from 'node:path';
import type { Alignment } from '../../../shared/alignment/alignment';
import { densify } from '../../../shared/alignment/densify';
import { endOf, PlanCurve, planLength } from '../../../shared/alignment/plan';
import { polylineLength, type Point } from '../../../shared/base/geometry';
import { withIdentities, type Project } from '../../../shared/document/project';
import { groundedEnd } from '../../../shared/document/resolve-problem';
import { LANDXML_NAME, readLandXml } from '../../../shared/exchange/landxml/read-landxml';
import { longestChain } from '../../../shared/gis/join-lines';
import type { Rework } from '../../../shared/search/request/search';
import type { Ground } from '../../../shared/terrain/ground';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import { readFeatures } from '../gis/read-features';
import { readTextFile } from './read-text';

const CHORD_TOLERANCE = 0.1;

type Start = NonNullable<Project['start']>;

export interface Started {
  project: Project;
  notes: Message[];
  /** `origin` is the id of the alternative that the rework starts from. */
  start?: { rework: Rework; origin?: string };
}

/** A line without a profile gets an even one between its ends. */
function withLine(
  project: Project,
  name: string,
  { plan, profile, ...rest }: Alignment,
  ground: Ground,
): Project {
  const endAt = ({ x, y }: Point, level?: number): Project['from'] =>
    level === undefined ? [x, y] : [x, y, level];
  const ended = {
    ...project,
    from: project.from ?? endAt(plan[0]!.start, profile[0]?.level),
    to: project.to ?? endAt(endOf(plan.at(-1)!), profile.at(-1)?.level),
  };
  const even = () =>
    (['from', 'to'] as const).map((end, index) => ({
      chainage: index * planLength(plan),
      level: groundedEnd(end, ended, ground).level,
      curveLength: 0,
    }));
  const alignment = { plan, profile: profile.length > 0 ? profile : even(), ...rest };
  return withIdentities({ ...ended, alternatives: [...project.alternatives, { id: '', name, alignment }] });
}

/** The project with the file's line added, and the id that it has there. */
async function withFile(
  project: Project,
  { file, name }: Start & { file: string },
  crs: string,
  ground: Ground,
) {
  if (LANDXML_NAME.test(file)) {
    const line = readLandXml(await readTextFile(file), file, name);
    const next = withLine(project, line.name, line.alignment, ground);
    return {
      project: next,
      id: next.alternatives.at(-1)!.id,
      notes: line.saidNotes.map((said) => say('join.about', { file, said })),
    };
  }
  const { features, saidWarnings: warnings = [] } = await readFeatures({ path: file, crs });
  const lines = features.flatMap((feature) =>
    feature.kind === 'line' && feature.name === (name ?? feature.name)
      ? [feature.points.map(([x, y]) => ({ x, y }))]
      : [],
  );
  if (lines.length === 0)
    throw new InputError(
      name === undefined ? say('startLine.noneInFile', { file }) : say('startLine.notInFile', { file, name }),
    );
  const reference = { id: '', name: name ?? path.parse(file).name, lines: [longestChain(lines)] };
  const next = withIdentities({ ...project, referenceLines: [...project.referenceLines, reference] });
  const notes =
    lines.length > 1 ? [...warnings, say('startLine.longestChain', { file, count: lines.length })] : warnings;
  return { project: next, id: next.referenceLines.at(-1)!.id, notes };
}

function fitting(
  project: Project,
  points: Point[],
  { action = 'fit', stretch, locks, tolerance }: Start,
): Omit<Started, 'notes'> {
  if (action !== 'fit' || (stretch ?? locks)) throw new InputError(say('startLine.onlyFit'));
  if (polylineLength(points) === 0) throw new InputError(say('startLine.noLength'));
  const [first, last] = [points[0]!, points.at(-1)!];
  const ended: Project = {
    ...project,
    from: project.from ?? [first.x, first.y],
    to: project.to ?? [last.x, last.y],
  };
  return { project: ended, start: { rework: { kind: 'fit', points, tolerance } } };
}

function starting(project: Project, start: Start): Omit<Started, 'notes'> {
  const { alternatives, referenceLines, view } = project;
  const {
    name = alternatives.find(({ id }) => id === view?.selected)?.id ?? alternatives[0]?.id,
    action = 'optimize',
    stretch,
  } = start;
  const isNamed = (line: { id: string; name: string }): boolean => line.id === name || line.name === name;
  const [given, reference] = [alternatives.find(isNamed), referenceLines.find(isNamed)];
  if (!given) {
    if (reference) return fitting(project, longestChain(reference.lines), start);
    const names = [...alternatives, ...referenceLines].map((line) => say('quoted', { name: line.name }));
    const remedy = names.length > 0 ? say('startLine.nameFileOrLine', { names }) : say('startLine.nameFile');
    throw new InputError(
      name === undefined ? say('startLine.none', { remedy }) : say('startLine.unknown', { name, remedy }),
    );
  }
  const { alignment: line } = given;
  if (action === 'fit') {
    const curve = new PlanCurve(line.plan);
    return fitting(
      project,
      densify(line, CHORD_TOLERANCE).map((chainage) => curve.poseAt(chainage)),
      start,
    );
  }
  const length = planLength(line.plan);
  const stray = [...(start.locks ?? []), ...(stretch ? [stretch] : [])].find(
    ({ from, to }) => from >= length || to < 0,
  );
  if (stray)
    throw new InputError(
      say('startLine.strayStretch', {
        from: stray.from,
        to: stray.to,
        name: given.name,
        length: Math.round(length),
      }),
    );
  const locks = [...(given.locks ?? []), ...(start.locks ?? [])];
  const locked = alternatives.map((each) => (each === given && locks.length > 0 ? { ...each, locks } : each));
  return {
    project: { ...project, alternatives: locked },
    start: { rework: { kind: action, line, locks, stretch }, origin: given.id },
  };
}

export async function withStartLine(
  project: Project,
  start: Start,
  crs: string,
  ground: Ground,
): Promise<Started> {
  const { file } = start;
  if (file === undefined) return { ...starting(project, start), notes: [] };
  const read = await withFile(project, { ...start, file }, crs, ground);
  return { ...starting(read.project, { ...start, name: read.id }), notes: read.notes };
}
