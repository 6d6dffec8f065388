import { clamp, lerp } from '../../geometry';
import { LENGTH_MARGIN, type DesignLimits } from '../design-limits';
import type { LongSection, Vertex } from './long-section';

const GRID_PER_GRADE_LENGTH = 4;
const LONGEST_IN_GRADE_LENGTHS = 2.5;
/** Among divisions that climb equally far, the one with more vertices can follow the ground better. */
const RISE_WORTH_A_VERTEX = 1e-4;
/** Easing aims inside the limit, which it would otherwise only approach. */
const EASED_SHARE = 0.97;
const MOST_EASING_SWEEPS = 2000;

/** The chainages of vertices, at least a grade length apart, between which the line can climb furthest. */
function vertexChainages(section: LongSection): number[] {
  const { line, gradientLimits, site } = section;
  const shortest = site.limits.gradeLength + LENGTH_MARGIN;
  const spacing = (shortest + LENGTH_MARGIN) / GRID_PER_GRADE_LENGTH;
  const inner = [
    ...Array.from({ length: Math.floor(line.length / spacing) }, (_, index) => index * spacing),
    ...gradientLimits.starts.flatMap((start) =>
      [-1, 0, 1].map((side) => start + side * (shortest + LENGTH_MARGIN)),
    ),
  ].filter((chainage) => chainage >= shortest && chainage <= line.length - shortest);
  const places = [0, ...inner.sort((a, b) => a - b), line.length];

  const rises = new Float64Array(places.length).fill(-Infinity, 1);
  const previous = new Int32Array(places.length);
  places.forEach((to, index) => {
    const worth = section.distanceToTransition(to) < 0 ? -RISE_WORTH_A_VERTEX : RISE_WORTH_A_VERTEX;
    for (let before = index - 1; before >= 0; before--) {
      const length = to - places[before]!;
      if (length > LONGEST_IN_GRADE_LENGTHS * shortest && rises[index]! > -Infinity) break;
      if (length < shortest) continue;
      const rise = rises[before]! + length * gradientLimits.between(places[before]!, to) + worth;
      if (rise > rises[index]!) [rises[index], previous[index]] = [rise, before];
    }
  });
  const chainages = [line.length];
  for (let index = places.length - 1; index > 0; index = previous[index]!)
    chainages.push(places[previous[index]!]!);
  return chainages.reverse();
}

/** Draws each vertex that bends too sharply towards its neighbours' chord, as far as `rises` allow. */
function easeGradeChanges(vertices: Vertex[], rises: readonly number[], limits: DesignLimits): void {
  const sharpest = EASED_SHARE * Math.min(limits.gradeChange, limits.gradeLength / limits.verticalRadius);
  for (let sweep = 0, moved = Infinity; sweep < MOST_EASING_SWEEPS && moved > LENGTH_MARGIN / 2; sweep++) {
    moved = 0;
    for (let index = 1; index + 1 < vertices.length; index++) {
      const [before, vertex, after] = [vertices[index - 1]!, vertices[index]!, vertices[index + 1]!];
      const [behind, ahead] = [vertex.chainage - before.chainage, after.chainage - vertex.chainage];
      const chord = lerp(before.level, after.level, behind / (behind + ahead));
      const offset = (sharpest * behind * ahead) / (behind + ahead);
      let level = clamp(vertex.level, chord - offset, chord + offset);
      level = clamp(level, before.level - rises[index]!, before.level + rises[index]!);
      level = clamp(level, after.level - rises[index + 1]!, after.level + rises[index + 1]!);
      moved = Math.max(moved, Math.abs(level - vertex.level));
      vertex.level = level;
    }
  }
}

/**
 * Vertices as near the guide as the gradient allows. If it cannot join the ends, they climb evenly too steeply,
 * and `shortfall` is the rise that is missing.
 */
export function firstProfile(
  section: LongSection,
  guide: { levelAt(chainage: number): number },
): { vertices: Vertex[]; shortfall: number } {
  const { from, to } = section.site.problem;
  const chainages = vertexChainages(section);
  const rises = chainages.map((chainage, index) => {
    const before = chainages[index - 1] ?? 0;
    return (chainage - before) * section.gradientLimits.between(before, chainage);
  });
  const possible = rises.reduce((sum, rise) => sum + rise);
  const shortfall = Math.max(0, Math.abs(to.level - from.level) - possible);
  const stretch = possible && 1 + shortfall / possible;

  let [level, remaining] = [from.level, possible * stretch];
  const vertices = chainages.map((chainage, index) => {
    const rise = rises[index]! * stretch;
    remaining -= rise;
    level = clamp(
      clamp(guide.levelAt(chainage), to.level - remaining, to.level + remaining),
      level - rise,
      level + rise,
    );
    return { chainage, level: index === chainages.length - 1 ? to.level : level };
  });
  if (shortfall === 0) easeGradeChanges(vertices, rises, section.site.limits);
  return { vertices, shortfall };
}
