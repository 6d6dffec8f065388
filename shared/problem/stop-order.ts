import { distance, type Point } from '../base/geometry';

export const STOP_ORDERS = ['nearest', 'listed'] as const;

type Ends = Record<'from' | 'to', Point>;

/** By how much nearer each is to the start than to the end. */
export function byProgress<Stop extends Point>({ from, to }: Ends, stops: readonly Stop[]): Stop[] {
  const progress = (point: Point): number => distance(from, point) - distance(point, to);
  return stops.toSorted((a, b) => progress(a) - progress(b));
}

/** Those that have a turn, in it. */
export function inTurn<Stop extends { turn?: number }>(stops: readonly Stop[]): Stop[] {
  return stops.filter(({ turn }) => turn !== undefined).sort((a, b) => a.turn! - b.turn!);
}

/** Two lists in one, each in its own order, so that the polyline from end to end is shortest. */
export function shortestMerge<Stop extends Point>(
  { from, to }: Ends,
  first: readonly Stop[],
  second: readonly Stop[],
): Stop[] {
  interface Way {
    length: number;
    at: Point;
    before?: Way;
  }
  const onTo = (ways: Way[], at: Point): Way =>
    ways
      .map((before) => ({ length: before.length + distance(before.at, at), at, before }))
      .reduce((best, way) => (way.length < best.length ? way : best));
  // By the stops taken from the second list: the best ways that end on a stop of either list.
  let row: Way[][] = [];
  for (let taken = 0; taken <= first.length; taken++) {
    const next: Way[][] = [];
    for (let others = 0; others <= second.length; others++) {
      next.push([
        ...(taken + others === 0 ? [{ length: 0, at: from }] : []),
        ...(taken > 0 ? [onTo(row[others]!, first[taken - 1]!)] : []),
        ...(others > 0 ? [onTo(next[others - 1]!, second[others - 1]!)] : []),
      ]);
    }
    row = next;
  }
  const merged: Stop[] = [];
  for (let way = onTo(row.at(-1)!, to).before!; way.before; way = way.before) merged.push(way.at as Stop);
  return merged.reverse();
}
