import { lengthOf } from '../alignment/chainage';
import { type Profile, ProfileCurve, type ProfileVertex, type VerticalCurve } from '../alignment/profile';
import { lerp } from '../base/geometry';
import { leastVerticalCurve } from '../rules/least-geometry';
import { type Limits, MAX_RADIUS, TOLERANCE } from '../rules/rules';

/** A vertex after an edit. `source` is its place in the profile before; a new vertex has none. */
export interface EditedVertex extends ProfileVertex {
  source?: number;
}

export const withSources = (profile: Profile): EditedVertex[] =>
  profile.map((vertex, source) => ({ ...vertex, source }));

const changeOver = (curve: VerticalCurve): number => Math.abs(curve.endGradient - curve.startGradient);

/** A curve that was as short as the rules allow stays so. Any other keeps its radius, and stays legal if it was. */
function lengthWanted(old: VerticalCurve | undefined, change: number, rules: Limits): number {
  const least = leastVerticalCurve(rules, change);
  if (!old) return least;
  const excess = lengthOf(old) - leastVerticalCurve(rules, changeOver(old));
  if (Math.abs(excess) <= TOLERANCE.verticalCurveLength) return least;
  const kept = old.radius > MAX_RADIUS ? lengthOf(old) : (lengthOf(old) * change) / changeOver(old);
  return excess > 0 ? Math.max(kept, least) : kept;
}

/** Sizes the curve at each vertex that an edit has reached, shortening it where its grade lines have no room. */
export function withVerticalCurves(
  before: Profile,
  vertices: readonly EditedVertex[],
  rules: Limits,
): Profile {
  const old = new ProfileCurve(before);
  const unit = new ProfileCurve(vertices.map((vertex) => ({ ...vertex, curveLength: 1 })));
  const gradeLineStays = (index: number): boolean => {
    const [start, end] = [vertices[index]!, vertices[index + 1]!];
    if (start.source === undefined || end.source !== start.source + 1) return false;
    const length = before[end.source]!.chainage - before[start.source]!.chainage;
    const isAsLong = Math.abs(end.chainage - start.chainage - length) < 1e-6;
    return isAsLong && start.level === before[start.source]!.level && end.level === before[end.source]!.level;
  };

  const sizes = vertices.map(({ chainage, curveLength, source }, index) => {
    const curve = unit.curves[index];
    const shareBefore = curve ? chainage - curve.from : 0;
    if (!curve || (gradeLineStays(index - 1) && gradeLineStays(index))) {
      const length = curve ? curveLength : 0;
      return { shareBefore, fixed: length, least: length, wanted: length, length };
    }
    const wanted = lengthWanted(old.curves[source ?? -1], changeOver(curve), rules);
    const least = Math.min(wanted, leastVerticalCurve(rules, changeOver(curve)));
    return { shareBefore, fixed: 0, least, wanted, length: wanted };
  });

  // What is longer than the rules ask gives way first.
  for (const [index, end] of sizes.slice(1).entries()) {
    const start = sizes[index]!;
    const room = vertices[index + 1]!.chainage - vertices[index]!.chainage;
    const taken = (size: 'fixed' | 'least' | 'wanted'): number =>
      start[size] * (1 - start.shareBefore) + end[size] * end.shareBefore;
    if (taken('wanted') <= room) continue;
    const [low, high] =
      taken('least') <= room ? (['least', 'wanted'] as const) : (['fixed', 'least'] as const);
    const share = Math.max(0, (room - taken(low)) / (taken(high) - taken(low)));
    for (const size of [start, end]) size.length = Math.min(size.length, lerp(size[low], size[high], share));
  }
  return vertices.map(({ chainage, level, circular }, index) => ({
    chainage,
    level,
    curveLength: sizes[index]!.length,
    ...(circular && { circular }),
  }));
}
