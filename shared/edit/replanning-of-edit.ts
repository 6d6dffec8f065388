import { lengthOf } from '../alignment/chainage';
import { type ChainageMap, type Knot, mapThrough } from '../alignment/chainage-map';
import type { Layout, Straight } from '../alignment/layout';
import { seenFrom } from '../alignment/pose';
import type { Replanning } from './carry-over';
import type { Relaid } from './lay-out';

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
function mapOfEdit(before: Layout, after: Relaid): ChainageMap {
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
  return mapThrough(isTied(0) ? [0, 0] : undefined, found, isTied(-1) ? [oldEnd.to, newEnd.to] : undefined);
}

export function replanningOfEdit(before: Layout, after: Relaid): Replanning {
  const curves = after.curves.map((curve) => ({ ...curve, origin: before.corners[curve.index ?? -1] }));
  const kept = new Set(
    curves.flatMap(({ elements, origin }) => (elements === origin?.elements ? origin : [])),
  );
  return {
    plan: after.plan,
    moved: mapOfEdit(before, after),
    replaced: before.corners.filter((corner) => corner.elements.length > 0 && !kept.has(corner)),
    newCurves: curves.filter(({ elements, origin }) => elements.length > 0 && elements !== origin?.elements),
  };
}
