// Puts the ways of a multipolygon together as rings, even where the extract has cut some of them off.
import { ringsContain } from '../../../../shared/alignment/trace';
import { distance, polylineLength, type Point } from '../../../../shared/base/geometry';

/** An outline is closed across what is missing only if that is under this share of what is known. */
const WIDEST_GAPS = 0.5;

/** Joins lists of node ids end to end, as far as they go. */
export function chainsOf(ways: readonly number[][]): number[][] {
  const atNode = new Map<number, number[][]>();
  const loose = new Set(ways);
  for (const way of ways)
    for (const end of [way[0]!, way.at(-1)!]) atNode.set(end, [...(atNode.get(end) ?? []), way]);
  const extend = (chain: number[]): number[] => {
    while (chain[0] !== chain.at(-1)) {
      const end = chain.at(-1)!;
      const next = atNode.get(end)!.find((way) => loose.has(way) && way[0] !== way.at(-1));
      if (!next) break;
      loose.delete(next);
      for (const node of (next[0] === end ? next : next.toReversed()).slice(1)) chain.push(node);
    }
    return chain;
  };
  const chains: number[][] = [];
  for (const way of loose) {
    loose.delete(way);
    chains.push(extend(extend([...way]).reverse()));
  }
  return chains;
}

/** The stretches of a way whose nodes are all known. */
export function knownPieces(points: readonly (Point | undefined)[]): Point[][] {
  const pieces: Point[][] = [[]];
  for (const point of points) {
    if (point) pieces.at(-1)!.push(point);
    else pieces.push([]);
  }
  return pieces.filter(({ length }) => length > 1);
}

/** Goes from each loose end to the nearest, until its own start is nearest. */
function closeAcrossGaps(seed: Point[], loose: Set<Point[]>): Point[] | undefined {
  let [ring, gaps] = [seed, 0];
  for (;;) {
    const end = ring.at(-1)!;
    let nearest: { gap: number; piece?: Point[]; isReversed?: boolean } = { gap: distance(end, ring[0]!) };
    for (const piece of loose) {
      const [toFirst, toLast] = [distance(end, piece[0]!), distance(end, piece.at(-1)!)];
      const gap = Math.min(toFirst, toLast);
      if (gap < nearest.gap) nearest = { gap, piece, isReversed: toLast < toFirst };
    }
    const { gap, piece, isReversed } = nearest;
    if (!piece) return gaps + gap < WIDEST_GAPS * (polylineLength(ring) - gaps) ? ring : undefined;
    gaps += gap;
    loose.delete(piece);
    ring = ring.concat(isReversed ? piece.toReversed() : piece);
  }
}

function closedRings(pieces: readonly Point[][]): Point[][] {
  const isClosed = (piece: Point[]): boolean => distance(piece[0]!, piece.at(-1)!) === 0;
  const rings = pieces.filter(isClosed).map((ring) => ring.slice(0, -1));
  const loose = new Set(pieces.filter((piece) => !isClosed(piece)));
  for (const seed of loose) {
    loose.delete(seed);
    rings.push(closeAcrossGaps(seed, loose) ?? []);
  }
  return rings.filter(({ length }) => length > 2);
}

/** Unclosed rings, for the even-odd rule. A hole whose outline is missing goes too, or it would be taken for land. */
export function ringsOf(outer: readonly Point[][], inner: readonly Point[][]): Point[][] {
  const outlines = closedRings(outer);
  // A hole may touch its outline, so several of its points are asked.
  const isWithin = (hole: Point[]): boolean =>
    [0, 1, 2].some((third) => {
      const point = hole[Math.floor((third * hole.length) / 3)]!;
      return outlines.some((outline) => ringsContain([outline], point));
    });
  return [...outlines, ...closedRings(inner).filter(isWithin)];
}
