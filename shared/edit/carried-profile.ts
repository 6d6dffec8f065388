// The profile of a line whose plan is edited: its vertices keep their levels, and stay abreast of their ground.
import type { Stretch } from '../alignment/chainage';
import type { ChainageMap } from '../alignment/chainage-map';
import { planLength } from '../alignment/plan';
import { type Profile, ProfileCurve } from '../alignment/profile';
import { clamp } from '../base/geometry';
import type { Limits } from '../rules/rules';
import { type Design, FILE_SLACK, type Replanning } from './carry-over';
import { type EditedVertex, withSources, withVerticalCurves } from './vertical-curves';

/** Vertices that an edit brings closer together than this become one. */
export const LEAST_GRADE_LENGTH = 1;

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

export function carriedProfile(
  { alignment, locks = [] }: Design,
  { plan, moved }: Replanning,
  rules: Limits,
): Profile {
  const { profile } = alignment;
  const vertices = movedVertices(profile, moved, locks);
  return movedProfile(profile, vertices, planLength(alignment.plan), planLength(plan), rules);
}
