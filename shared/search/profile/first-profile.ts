import { clamp } from '../../geometry';
import { LENGTH_MARGIN } from '../design-limits';
import type { LongSection, Vertex } from './long-section';

const GRID_PER_GRADE_LENGTH = 4;
const LONGEST_IN_GRADE_LENGTHS = 2.5;
/** Among divisions that climb equally far, the one with more vertices can follow the ground better. */
const RISE_WORTH_A_VERTEX = 1e-4;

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
  return { vertices, shortfall };
}
