import { clamp, lerp } from '../base/geometry';
import { lastAtOrBefore, lengthOf, type Stretch } from './chainage';

/** From a chainage before a change to that of the same place after it. It rises strictly, and runs on past the ends. */
export type ChainageMap = (chainage: number) => number;

/** The two chainages of one place. */
export type Knot = [before: number, after: number];

const SLACK = 1e-6;

/** Even between the knots. Of `found`, those that are out of order are passed over; `first` and `last` never are. */
export function mapThrough(first: Knot | undefined, found: readonly Knot[], last?: Knot): ChainageMap {
  const follows = (a?: Knot, b?: Knot): boolean => !a || !b || (b[0] > a[0] + SLACK && b[1] > a[1] + SLACK);
  const knots = first ? [first] : [];
  for (const knot of found.toSorted((a, b) => a[0] - b[0])) {
    if (follows(knots.at(-1), knot) && follows(knot, last)) knots.push(knot);
  }
  if (last) knots.push(last);

  const chainages = knots.map(([old]) => old);
  const shifts = knots.map(([old, next]) => (Math.abs(next - old) < SLACK ? 0 : next - old));
  return (chainage) => {
    const index = lastAtOrBefore(chainages, chainage);
    const [from, to = Infinity] = [chainages[index]!, chainages[index + 1]];
    const share = clamp((chainage - from) / (to - from), 0, 1);
    return chainage + lerp(shifts[index]!, shifts[index + 1] ?? shifts[index]!, share);
  };
}

export function movedStretch<Item extends Stretch>(item: Item, moved: ChainageMap): Item {
  return { ...item, from: moved(item.from), to: moved(item.to) };
}

/** As much of each as is still on a line of this length. */
export function movedStretches<Item extends Stretch>(
  items: readonly Item[],
  moved: ChainageMap,
  length: number,
): Item[] {
  return items
    .map((item) => movedStretch(item, (chainage) => clamp(moved(chainage), 0, length)))
    .filter((item) => lengthOf(item) > 0);
}
