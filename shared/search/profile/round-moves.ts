// Small changes that keep a round profile round: three grade lines each gain a whole number of steps, and their
// rises add up to nothing. The last grade line is odd anyway, so it can make up any rest.
import type { Random } from '../../base/random';
import type { Vertex } from './grade-line';

/** A grade line changes by at most so many steps, and the three lie within so many of each other. */
const MOST = { steps: 12, apart: 8 };
const TRIES = 40;

/** `step` is that of gradients. Undefined if no such change was found. */
export function roundMove(vertices: readonly Vertex[], step: number, random: Random): Vertex[] | undefined {
  const count = vertices.length - 1;
  if (count < 2) return undefined;
  const lengthOf = (line: number): number => vertices[line + 1]!.chainage - vertices[line]!.chainage;
  const first = random.below(count - 1);
  const near = (): number => Math.min(count - 1, first + 1 + random.below(MOST.apart));
  const [second, third] = [near(), near()];
  const most = Math.floor(random.logBetween(1, MOST.steps + 1));
  for (let tries = 0; tries < TRIES; tries++) {
    const gains = new Float64Array(count);
    gains[first] = random.sign() * (1 + random.below(most));
    if (second !== third) gains[second] = random.below(2 * most + 1) - most;
    gains[third] = -(gains[first] * lengthOf(first) + gains[second]! * lengthOf(second)) / lengthOf(third);
    if (third < count - 1 && !Number.isInteger(gains[third])) continue;
    let rise = 0;
    return vertices.map((vertex, index) => {
      if (index <= first || index > Math.max(second, third)) return vertex;
      rise += gains[index - 1]! * step * lengthOf(index - 1);
      return { chainage: vertex.chainage, level: vertex.level + rise };
    });
  }
  return undefined;
}
