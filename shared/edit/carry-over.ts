// All that a line holds by chainage, moved so that it stays with its ground when the plan changes.
import type { Alignment, CantPoint } from '../alignment/alignment';
import type { Stretch } from '../alignment/chainage';
import { type ChainageMap, movedMarks, movedStretches } from '../alignment/chainage-map';
import { PlanCurve } from '../alignment/plan';
import { type Profile, ProfileCurve } from '../alignment/profile';
import { clamp } from '../base/geometry';
import { cantReader, designCant } from '../rules/cant';
import type { Limits } from '../rules/rules';
import { curvatureOf, middleOfMainArc } from './curve-form';
import type { Relaid } from './lay-out';
import type { Layout } from './layout';
import { mapOfEdit } from './map-of-edit';
import { type EditedVertex, withSources, withVerticalCurves } from './vertical-curves';

/** What an edit takes and gives. */
export interface Design {
  alignment: Alignment;
  locks?: Stretch[];
}

/** Vertices that an edit brings closer together than this become one. */
export const LEAST_GRADE_LENGTH = 1;
/** Files round the chainages of a profile and of cant more coarsely than those of the plan. */
const FILE_SLACK = 0.05;

/** The vertices that shape a locked stretch keep their distance from it, so that its levels stay as they are. */
function movedVertices(profile: Profile, moved: ChainageMap, locks: readonly Stretch[]): EditedVertex[] {
  let vertices = withSources(profile).map((vertex) => ({ ...vertex, chainage: moved(vertex.chainage) }));
  const { curves } = new ProfileCurve(profile);
  for (const { from, to } of locks) {
    const shift = moved(from) - from;
    if (Math.abs(moved(to) - to - shift) > 1e-6) continue;
    const pinned = profile.map((vertex, index) => {
      const [before, after] = [profile[index - 1], profile[index + 1]];
      if (!before || !after) return vertices[index]!;
      const reach = {
        from: curves[index - 1]?.from ?? before.chainage,
        to: curves[index + 1]?.to ?? after.chainage,
      };
      return reach.from < to && reach.to > from
        ? { ...vertices[index]!, chainage: vertex.chainage + shift }
        : vertices[index]!;
    });
    const isInOrder = pinned.every(
      ({ chainage }, index) => index === 0 || chainage > pinned[index - 1]!.chainage,
    );
    if (isInOrder) vertices = pinned;
  }
  return vertices;
}

function movedProfile(
  profile: Profile,
  vertices: EditedVertex[],
  oldLength: number,
  length: number,
  rules: Limits,
): Profile {
  const [first, last] = [vertices[0]!, vertices.at(-1)!];
  const grades = new ProfileCurve(vertices.map((vertex) => ({ ...vertex, curveLength: 0 })));
  // Where the line was cut short, it ends on its grade line.
  const endAt = (end: EditedVertex, chainage: number): EditedVertex => {
    const isCut = chainage > first.chainage + FILE_SLACK && chainage < last.chainage - FILE_SLACK;
    return { ...end, chainage, level: isCut ? grades.levelAt(chainage) : end.level };
  };
  // An imported profile that stopped short of an end of the plan still does.
  const from = profile[0]!.chainage > FILE_SLACK ? clamp(first.chainage, 0, length - LEAST_GRADE_LENGTH) : 0;
  const stopsShort = profile.at(-1)!.chainage < oldLength - FILE_SLACK;
  const end = endAt(last, stopsShort ? clamp(last.chainage, from + LEAST_GRADE_LENGTH, length) : length);
  const kept = [endAt(first, from)];
  const isApart = (a: EditedVertex, b: EditedVertex): boolean =>
    b.chainage - a.chainage >
    Math.min(LEAST_GRADE_LENGTH, (profile[b.source!]!.chainage - profile[a.source!]!.chainage) / 2);
  for (const vertex of vertices.slice(1, -1)) {
    if (isApart(kept.at(-1)!, vertex) && isApart(vertex, end)) kept.push(vertex);
  }
  return withVerticalCurves(profile, [...kept, end], rules);
}

/** A refitted curve's cant follows its curvature: up to the old cant at the old radius, or else to the rules'. */
function movedCant(
  cant: readonly CantPoint[],
  moved: ChainageMap,
  before: Layout,
  after: Relaid,
  rules: Limits,
): CantPoint[] {
  const isKept = ({ index, elements }: Relaid['curves'][number]): boolean =>
    elements === before.corners[index ?? -1]?.elements;
  const kept = new Set(after.curves.filter(isKept).map(({ index }) => index));
  const gone = before.corners.filter(({ index, elements }) => elements.length > 0 && !kept.has(index));
  const refitted = after.curves.filter((curve) => curve.elements.length > 0 && !isKept(curve));
  const isClearOf = (stretches: Stretch[]) => (point: CantPoint) =>
    stretches.every(({ from, to }) => point.chainage < from - FILE_SLACK || point.chainage > to + FILE_SLACK);
  const cantAt = cantReader(cant);

  const laid = refitted.flatMap(({ index, form, elements, from, to }) => {
    const curvature = Math.abs(curvatureOf(form));
    const old = before.corners[index ?? -1];
    let full = designCant(rules, curvature);
    if (old && (!rules.designSpeed || Math.abs(curvatureOf(old.form)) === curvature)) {
      full = Math.abs(cantAt(old.from + middleOfMainArc(old.form)));
    }
    const along = new PlanCurve(elements);
    const points = elements.flatMap((element, place) => [
      { chainage: from + along.starts[place]!, cant: (full * element.startCurvature) / curvature },
      { chainage: from + along.stretchOf(place).to, cant: (full * element.endCurvature) / curvature },
    ]);
    return [{ chainage: from, cant: 0 }, ...points, { chainage: to, cant: 0 }].filter(
      (point, place, all) =>
        point.cant !== all[place - 1]?.cant || point.chainage > all[place - 1]!.chainage + 1e-6,
    );
  });
  const rest = cant
    .filter(isClearOf(gone))
    .map((point) => ({ ...point, chainage: moved(point.chainage) }))
    .filter(isClearOf(refitted));
  return [...rest, ...laid].sort((a, b) => a.chainage - b.chainage);
}

/** The design on its new plan. */
export function carryOver(
  { alignment, locks }: Design,
  before: Layout,
  after: Relaid,
  rules: Limits,
): Design {
  const moved = mapOfEdit(before, after);
  const { profile, cant } = alignment;
  const length = after.curves.at(-1)!.to;
  const next: Alignment = {
    plan: after.plan,
    profile: movedProfile(
      profile,
      movedVertices(profile, moved, locks ?? []),
      before.corners.at(-1)!.to,
      length,
      rules,
    ),
    ...(cant && { cant: movedCant(cant, moved, before, after, rules) }),
    ...movedMarks(alignment, moved, length),
  };
  return { alignment: next, ...(locks && { locks: movedStretches(locks, moved, length) }) };
}
