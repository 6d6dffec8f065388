import { lastAtOrBefore, lengthOf } from '../alignment/chainage';
import { seenFrom } from '../alignment/pose';
import { clamp, lerp } from '../geometry';
import type { Relaid } from './lay-out';
import type { Layout, Straight } from './layout';

/** From a chainage before an edit to that of the same place after it. It rises strictly, and runs on past the ends. */
export type ChainageMap = (chainage: number) => number;

type Knot = [before: number, after: number];

const SLACK = 1e-6;
/** A straight that has swung through more than 60° no longer lies beside its old self. */
const LEAST_COSINE = 0.5;

/** The two ends of the part over which two straights lie abreast, seen along one of them. */
function abreast(old: Straight, next: Straight, axis: Straight['start']): Knot[] {
  if (old.elements === next.elements) {
    return [
      [old.from, next.from],
      [old.to, next.to],
    ];
  }
  const [a, b] = [old, next].map((straight) => {
    const cosine = Math.cos(straight.start.heading - axis.heading);
    const first = seenFrom(axis, straight.start).ahead;
    const chainageAt = (along: number): number => straight.from + (along - first) / cosine;
    return { cosine, first, last: first + lengthOf(straight) * cosine, chainageAt };
  });
  if (!a || !b || Math.min(a.cosine, b.cosine) < LEAST_COSINE) return [];
  const [first, last] = [Math.max(a.first, b.first), Math.min(a.last, b.last)];
  return last < first - SLACK ? [] : [first, last].map((along) => [a.chainageAt(along), b.chainageAt(along)]);
}

/** Places on straights keep abreast of where they were, and the curves between take up the rest evenly. */
export function chainageMap(before: Layout, after: Relaid): ChainageMap {
  const [oldEnd, newEnd] = [before.corners.at(-1)!, after.curves.at(-1)!];
  const found = after.straights.flatMap((next, index) =>
    [...new Set([after.curves[index]!.index, (after.curves[index + 1]!.index ?? 0) - 1])].flatMap((place) => {
      const old = before.straights[place ?? -1];
      // Seen along the shorter way, a detour's extra length is spread over the whole of it.
      return old ? abreast(old, next, (newEnd.to < oldEnd.to ? next : old).start) : [];
    }),
  );

  // An end that has moved leaves ground behind or gains some, so it is tied to nothing.
  const isTied = (end: 0 | -1): boolean => {
    const [old, next] = [before.corners.at(end)!, after.curves.at(end)!];
    return found.length === 0 || (old.x === next.x && old.y === next.y);
  };
  const follows = (a: Knot, b: Knot): boolean => b[0] > a[0] + SLACK && b[1] > a[1] + SLACK;
  const knots: Knot[] = isTied(0) ? [[0, 0]] : [];
  const last: Knot = isTied(-1) ? [oldEnd.to, newEnd.to] : [Infinity, Infinity];
  for (const knot of found.sort((a, b) => a[0] - b[0])) {
    if ((knots.length === 0 || follows(knots.at(-1)!, knot)) && follows(knot, last)) knots.push(knot);
  }
  if (isTied(-1)) knots.push(last);

  const chainages = knots.map(([old]) => old);
  const shifts = knots.map(([old, next]) => (Math.abs(next - old) < SLACK ? 0 : next - old));
  return (chainage) => {
    const index = lastAtOrBefore(chainages, chainage);
    const [from, to = Infinity] = [chainages[index]!, chainages[index + 1]];
    const share = clamp((chainage - from) / (to - from), 0, 1);
    return chainage + lerp(shifts[index]!, shifts[index + 1] ?? shifts[index]!, share);
  };
}
