// Sets a profile out on round chainages and gradients. A round gradient decides the level at its far end, so each
// vertex keeps the cheapest ways to a few levels near its own. The vertex as it was is always among them, at a price
// that only a broken rule outweighs.
import { clamp } from '../../base/geometry';
import type { Steps } from '../../problem/shape';
import { isOnStep } from '../request/design-limits';
import { gradientOf, withoutIdleVertices, type Vertex } from './grade-line';
import { GradeLines, verticesOf, type Arrival } from './grade-lines';
import type { ProfileProblem } from './profile-problem';

/** Ways are told apart by their level, in so many classes each side of the vertex, each at least this high. */
const LEVEL_CLASSES = { count: 3, least: 0.02 };
/** And by whether they arrive more steeply, less so, or within so many steps: the next change of gradient may be at its limit. */
const SAME_GRADIENT = 1.5;

function stepsAround(value: number, step: number): number[] {
  if (isOnStep(value, step)) return [Math.round(value / step) * step];
  return [Math.floor, Math.ceil].map((round) => round(value / step) * step);
}

/** Where a vertex may go at a round chainage: on the grade line before it, or on the one after. */
interface Place {
  chainage: number;
  levels: [before: number, after: number];
}

function roundLevels(
  { constraints }: ProfileProblem,
  from: Vertex,
  { chainage, levels }: Place,
  step: number,
) {
  const length = chainage - from.chainage;
  const steepest = (way: number): number =>
    Math.floor(constraints.gradientLimits.between(from.chainage, chainage, way) / step + 1e-6);
  const [down, up] = [steepest(-1), steepest(1)];
  const counts = levels.flatMap((level) => {
    const nearest = Math.round((level - from.level) / length / step);
    return [nearest - 1, nearest, nearest + 1].map((count) => clamp(count, -down, up));
  });
  return [...new Set(counts)].map((count) => from.level + count * step * length);
}

export function roundProfile(task: ProfileProblem, vertices: readonly Vertex[], steps: Steps): Vertex[] {
  const { startGradient, endGradient } = task.constraints.span;
  const { oddPrice } = task.objective;
  const gradeLines = new GradeLines(task, vertices[0]!, vertices.at(-1)!);
  let ways = [gradeLines.first];
  for (let index = 1; index + 1 < vertices.length; index++) {
    const [before, vertex, after] = [vertices[index - 1]!, vertices[index]!, vertices[index + 1]!];
    const gradients = [gradientOf(before, vertex), gradientOf(vertex, after)] as const;
    const leaves = index === 1 && startGradient !== undefined;
    const arrives = index === vertices.length - 2 && endGradient !== undefined;
    const cheapest = new Map<string, Arrival>();
    const offer = (way: Arrival, to: Vertex, kind: string): void => {
      const line = gradeLines.extend([way], to);
      if (!line) return;
      if (!isOnStep(line.gradient, steps.gradient)) line.cost += oddPrice;
      if (line.cost < (cheapest.get(kind)?.cost ?? Infinity)) cheapest.set(kind, line);
    };

    for (const chainage of stepsAround(vertex.chainage, steps.chainage)) {
      const levelOn = (gradient: number): number => vertex.level + gradient * (chainage - vertex.chainage);
      const place: Place = { chainage, levels: [levelOn(gradients[0]), levelOn(gradients[1])] };
      const [low, high] = [Math.min(...place.levels), Math.max(...place.levels)];
      const height = Math.max(
        LEVEL_CLASSES.least,
        (steps.gradient * (chainage - before.chainage)) / 2,
        (high - low) / LEVEL_CLASSES.count,
      );
      for (const way of ways.filter(({ to }) => to.chainage < chainage)) {
        const levels =
          leaves || arrives
            ? [place.levels[leaves ? 0 : 1]]
            : roundLevels(task, way.to, place, steps.gradient);
        for (const level of levels) {
          const levelClass = Math.floor((level - (low + high) / 2) / height + 1e-6);
          const turn = (gradientOf(way.to, { chainage, level }) - gradients[0]) / steps.gradient;
          const classes = [
            clamp(levelClass, -LEVEL_CLASSES.count, LEVEL_CLASSES.count),
            Math.sign(Math.trunc(turn / SAME_GRADIENT)),
          ];
          offer(way, { chainage, level }, [chainage, ...classes].join());
        }
      }
    }
    // Only the old way to the old vertex is sure to have a legal way on.
    for (const way of ways) offer(way, vertex, way.to === before ? 'old' : 'odd');
    ways = [...cheapest.values()];
  }
  const [best] = ways
    .flatMap((way) => gradeLines.extend([way], vertices.at(-1)!) ?? [])
    .sort((a, b) => a.cost - b.cost);
  return best ? withoutIdleVertices(verticesOf(best)) : [...vertices];
}
