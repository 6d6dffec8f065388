import { distance, polylineLength, type Point } from '../base/geometry';

/** Pieces of one line that were digitized apart meet within this, in metres. */
const WIDEST_GAP = 25;

/** The cosine of the turn from the end of one piece into the start of the next. */
function straightness(before: readonly Point[], after: readonly Point[]): number {
  const [a, b, c, d] = [before.at(-2)!, before.at(-1)!, after[0]!, after[1]!];
  return ((b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y)) / (distance(a, b) * distance(c, d));
}

/** Takes from `loose` the pieces that carry `chain` on. At a junction it goes the straightest way, and never back. */
function extend(chain: Point[], loose: Set<Point[]>): Point[] {
  for (;;) {
    const end = chain.at(-1)!;
    let best: { piece: Point[]; onward: Point[]; score: number } | undefined;
    for (const piece of loose) {
      const [toFirst, toLast] = [distance(end, piece[0]!), distance(end, piece.at(-1)!)];
      const gap = Math.min(toFirst, toLast);
      if (gap > WIDEST_GAP) continue;
      const onward = toFirst <= toLast ? piece : piece.toReversed();
      const cosine = straightness(chain, onward);
      const score = cosine - gap / WIDEST_GAP;
      if (cosine > 0 && (!best || score > best.score)) best = { piece, onward, score };
    }
    if (!best) return chain;
    loose.delete(best.piece);
    for (const point of best.onward) if (distance(point, chain.at(-1)!) > 0) chain.push(point);
  }
}

/** GIS files hold a line as pieces, in any order and direction. This is the longest line that they make end to end. */
export function longestChain(pieces: readonly Point[][]): Point[] {
  const loose = new Set(
    pieces
      .map((piece) => piece.filter((point, index) => index === 0 || distance(point, piece[index - 1]!) > 0))
      .filter(({ length }) => length > 1)
      .sort((a, b) => polylineLength(b) - polylineLength(a)),
  );
  let longest = { points: [] as Point[], length: 0 };
  for (const seed of loose) {
    loose.delete(seed);
    const points = extend(extend(seed.toReversed(), loose).reverse(), loose);
    const length = polylineLength(points);
    if (length > longest.length) longest = { points, length };
  }
  return longest.points;
}
