import { lengthOf } from '../../alignment/chainage';
import { clamp, lerp } from '../../base/geometry';
import { LENGTH_MARGIN, nearestStep, upToStep, type DesignLimits } from '../request/design-limits';
import type { ProfileConstraints } from './constraints';
import type { LevelGuide, Vertex } from './grade-line';
import type { ProfileProblem } from './profile-problem';
import type { ProfileSpan } from './span';

const GRID_PER_GRADE_LENGTH = 4;
const LONGEST_IN_GRADE_LENGTHS = 2.5;
/** Among divisions that climb equally far, the one with more vertices can follow the ground better. */
const RISE_WORTH_A_VERTEX = 1e-4;
const KNOWN_VERTEX_WORTH = 200;
/** Easing aims inside the limit, which it would otherwise only approach. */
const EASED_SHARE = 0.97;
const MOST_EASINGS = 2000;
/** The first change from a fixed gradient is this share of the sharpest, so that its vertical curve is short. */
const JOIN_SHARE = 0.3;

/** Signed, in metres. */
interface Rise {
  least: number;
  most: number;
}

/** The chainages of vertices, at least a grade length apart, between which the line can climb furthest. */
function vertexChainages(
  task: ProfileProblem,
  first: number,
  last: number,
  known: readonly Vertex[],
): number[] {
  const { gradientLimits, limits } = task.constraints;
  const step = limits.steps?.chainage;
  const margin = step ? 0 : LENGTH_MARGIN;
  const shortest = limits.gradeLength + margin;
  const spacing = upToStep((shortest + margin) / GRID_PER_GRADE_LENGTH, step);
  const inner = [
    ...Array.from({ length: Math.floor((last - first) / spacing) }, (_, index) => first + index * spacing),
    ...known.flatMap(({ chainage }) => [0, 1, 2].map((run) => chainage + run * (shortest + margin))),
    ...gradientLimits.starts.flatMap((start) => [-1, 0, 1].map((side) => start + side * (shortest + margin))),
  ]
    .map((chainage) => nearestStep(chainage, step))
    .filter((chainage) => chainage >= first + shortest && chainage <= last - shortest);
  const places = [first, ...inner.sort((a, b) => a - b), last];

  const preferred = new Set(known.map(({ chainage }) => nearestStep(chainage, step)));
  const rises = new Float64Array(places.length).fill(-Infinity, 1);
  const previous = new Int32Array(places.length);
  places.forEach((to, index) => {
    const worth =
      RISE_WORTH_A_VERTEX *
      (preferred.has(to) ? KNOWN_VERTEX_WORTH : task.constraints.distanceToTransition(to) < 0 ? -1 : 1);
    for (let before = index - 1; before >= 0; before--) {
      const length = to - places[before]!;
      if (length > LONGEST_IN_GRADE_LENGTHS * shortest && rises[index]! > -Infinity) break;
      if (length < shortest) continue;
      const rise = rises[before]! + length * gradientLimits.between(places[before]!, to) + worth;
      if (rise > rises[index]!) [rises[index], previous[index]] = [rise, before];
    }
  });
  const chainages = [last];
  for (let index = places.length - 1; index > 0; index = previous[index]!)
    chainages.push(places[previous[index]!]!);
  return chainages.reverse();
}

const sharpestChange = (limits: DesignLimits): number =>
  EASED_SHARE * Math.min(limits.gradeChange, limits.gradeLength / limits.verticalRadius);

/** Draws each vertex that bends too sharply towards its neighbours' chord, as far as `rises` allow. */
function easeGradeChanges(vertices: Vertex[], rises: readonly Rise[], limits: DesignLimits): void {
  const sharpest = sharpestChange(limits);
  for (let easing = 0, moved = Infinity; easing < MOST_EASINGS && moved > LENGTH_MARGIN / 2; easing++) {
    moved = 0;
    for (let index = 1; index + 1 < vertices.length; index++) {
      const [before, vertex, after] = [vertices[index - 1]!, vertices[index]!, vertices[index + 1]!];
      const [behind, ahead] = [vertex.chainage - before.chainage, after.chainage - vertex.chainage];
      const chord = lerp(before.level, after.level, behind / (behind + ahead));
      const offset = (sharpest * behind * ahead) / (behind + ahead);
      let level = clamp(vertex.level, chord - offset, chord + offset);
      level = clamp(level, before.level + rises[index - 1]!.least, before.level + rises[index - 1]!.most);
      level = clamp(level, after.level - rises[index]!.most, after.level - rises[index]!.least);
      moved = Math.max(moved, Math.abs(level - vertex.level));
      vertex.level = level;
    }
  }
}

/** The first vertex that a fixed gradient allows, going the `way` of chainage or against it. */
export function vertexAfterJoin(span: ProfileSpan, way: 1 | -1, limits: DesignLimits): Vertex {
  const { free } = span;
  const [{ chainage, level }, gradient] =
    way > 0 ? [span.before.at(-1)!, span.startGradient] : [span.after[0]!, span.endGradient];
  if (gradient === undefined) return { chainage, level };
  const toEdge = way * ((way > 0 ? free.from : free.to) - chainage);
  const halfCurve = limits.verticalCurveFor(JOIN_SHARE * sharpestChange(limits)) / 2;
  const least = Math.max(limits.gradeLength, toEdge + halfCurve) + 2 * LENGTH_MARGIN;
  const step = limits.steps?.chainage;
  const along = Math.min(
    step ? upToStep(way * chainage + least, step) - way * chainage : least,
    toEdge + lengthOf(free) / 2.1,
  );
  return { chainage: chainage + way * along, level: level + way * along * gradient };
}

/** By grade line. Next to a fixed gradient, a line can only turn away from it by degrees. */
function risesAlong(
  { gradientLimits, span, limits }: ProfileConstraints,
  chainages: readonly number[],
): Rise[] {
  return chainages.slice(1).map((to, index) => {
    let [least, most] = [
      -gradientLimits.between(chainages[index]!, to, -1),
      gradientLimits.between(chainages[index]!, to, 1),
    ];
    for (const [gradient, between] of [
      [span.startGradient, index],
      [span.endGradient, chainages.length - 2 - index],
    ] as const) {
      if (gradient === undefined) continue;
      const change = (JOIN_SHARE + between) * sharpestChange(limits);
      [least, most] = [clamp(gradient - change, least, most), clamp(gradient + change, least, most)];
    }
    return { least: least * (to - chainages[index]!), most: most * (to - chainages[index]!) };
  });
}

/**
 * Vertices as near the guide as the gradient allows. If it cannot join the ends, they climb evenly too steeply,
 * and `shortfall` is the rise that is missing.
 */
export function firstProfile(
  task: ProfileProblem,
  guide: LevelGuide,
  known: readonly Vertex[] = [],
): { vertices: Vertex[]; shortfall: number } {
  const { span, limits } = task.constraints;
  const [first, last] = [vertexAfterJoin(span, 1, limits), vertexAfterJoin(span, -1, limits)];
  const chainages = vertexChainages(task, first.chainage, last.chainage, known);
  const rises = risesAlong(task.constraints, chainages);
  const toGo = rises.reduce((sum, { least, most }) => ({ least: sum.least + least, most: sum.most + most }), {
    least: 0,
    most: 0,
  });
  const missing = last.level - first.level - clamp(last.level - first.level, toGo.least, toGo.most);

  let { level } = first;
  const vertices = chainages.map((chainage, index) => {
    const { least, most } = rises[index - 1] ?? { least: 0, most: 0 };
    toGo.least -= least;
    toGo.most -= most;
    const target = last.level - missing;
    level = clamp(
      clamp(guide.levelAt(chainage), target - toGo.most, target - toGo.least),
      level + least,
      level + most,
    );
    const share = (chainage - first.chainage) / (last.chainage - first.chainage);
    return { chainage, level: index === chainages.length - 1 ? last.level : level + share * missing };
  });
  if (missing === 0) easeGradeChanges(vertices, rises, limits);
  if (span.startGradient !== undefined) vertices.unshift(span.before.at(-1)!);
  if (span.endGradient !== undefined) vertices.push(span.after[0]!);
  return { vertices, shortfall: Math.abs(missing) };
}
