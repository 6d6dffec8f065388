// Each edit names a vertex or a grade line by its place in the profile, and throws a `Refusal` if it is impossible.
import type { Alignment } from '../alignment/alignment';
import { lengthOf } from '../alignment/chainage';
import { ProfileCurve, type ProfileVertex } from '../alignment/profile';
import type { Limits } from '../rules/rules';
import { LEAST_GRADE_LENGTH } from './carried-profile';
import { Refusal } from './refusal';
import { type EditedVertex, withSources, withVerticalCurves } from './vertical-curves';

export type ProfilePoint = Pick<ProfileVertex, 'chainage' | 'level'>;

/** Further from the sea than any ground is. */
const GREATEST_LEVEL = 10_000;

function edited(
  alignment: Alignment,
  rules: Limits,
  change: (vertices: EditedVertex[]) => EditedVertex[],
): Alignment {
  const { profile } = alignment;
  return { ...alignment, profile: withVerticalCurves(profile, change(withSources(profile)), rules) };
}

function requireLevel(level: number): void {
  if (!(Math.abs(level) <= GREATEST_LEVEL)) throw new Refusal('refusal.level', { metres: GREATEST_LEVEL });
}

function requireBetween(chainage: number, before: ProfilePoint, after: ProfilePoint): void {
  if (!(chainage >= before.chainage + LEAST_GRADE_LENGTH))
    throw new Refusal('refusal.order', { at: before.chainage });
  if (!(chainage <= after.chainage - LEAST_GRADE_LENGTH))
    throw new Refusal('refusal.order', { at: after.chainage });
}

/** The two ends move only up and down. */
export function moveVertex(
  alignment: Alignment,
  index: number,
  to: Partial<ProfilePoint>,
  rules: Limits,
): Alignment {
  return edited(alignment, rules, (vertices) => {
    const [before, vertex, after] = [vertices[index - 1], vertices[index]!, vertices[index + 1]];
    const { chainage = vertex.chainage, level = vertex.level } = to;
    requireLevel(level);
    if (!before || !after) return vertices.with(index, { ...vertex, level });
    if (chainage !== vertex.chainage) requireBetween(chainage, before, after);
    return vertices.with(index, { ...vertex, chainage, level });
  });
}

/** Breaks a grade line at a new vertex, which becomes vertex `gradeLine` + 1. Without a level, it is on that line. */
export function insertVertex(
  alignment: Alignment,
  gradeLine: number,
  at: { chainage: number; level?: number },
  rules: Limits,
): Alignment {
  const { profile, gradients } = new ProfileCurve(alignment.profile);
  const start = profile[gradeLine]!;
  const { chainage, level = start.level + gradients[gradeLine]! * (chainage - start.chainage) } = at;
  requireBetween(chainage, start, profile[gradeLine + 1]!);
  requireLevel(level);
  return edited(alignment, rules, (vertices) =>
    vertices.toSpliced(gradeLine + 1, 0, { chainage, level, curveLength: 0 }),
  );
}

export function removeVertex(alignment: Alignment, index: number, rules: Limits): Alignment {
  if (index === 0 || index === alignment.profile.length - 1) throw new Refusal('refusal.end');
  return edited(alignment, rules, (vertices) => vertices.toSpliced(index, 1));
}

/** Raises or lowers a vertex until the grade line between it and the vertex `pivot`, next to it, has this gradient. */
export function setGradient(
  alignment: Alignment,
  index: number,
  pivot: number,
  gradient: number,
  rules: Limits,
): Alignment {
  const [vertex, fixed] = [alignment.profile[index]!, alignment.profile[pivot]!];
  return moveVertex(
    alignment,
    index,
    { level: fixed.level + gradient * (vertex.chainage - fixed.chainage) },
    rules,
  );
}

/** A radius of 0 takes the curve away. */
export function setVerticalRadius(alignment: Alignment, index: number, radius: number): Alignment {
  const { profile } = alignment;
  const vertex = profile[index]!;
  const withLength = (curveLength: number) => profile.with(index, { ...vertex, curveLength });
  const { curves } = new ProfileCurve(withLength(1));
  const unit = curves[index];
  if (!unit) throw new Refusal('refusal.end');
  if (!(radius >= 0)) throw new Refusal('refusal.negative');
  if (radius === 0) return { ...alignment, profile: withLength(0) };
  if (Math.abs(unit.endGradient - unit.startGradient) < 1e-9) throw new Refusal('refusal.noBreak');
  const free = {
    from: curves[index - 1]?.to ?? profile[index - 1]!.chainage,
    to: curves[index + 1]?.from ?? profile[index + 1]!.chainage,
  };
  const longest = Math.min(
    lengthOf({ ...free, to: vertex.chainage }) / (vertex.chainage - unit.from),
    lengthOf({ ...free, from: vertex.chainage }) / (unit.to - vertex.chainage),
  );
  if (radius / unit.radius > longest + 1e-6) {
    throw new Refusal('refusal.verticalRoom', { metres: Math.floor(Math.max(0, longest) * unit.radius) });
  }
  return { ...alignment, profile: withLength(radius / unit.radius) };
}
