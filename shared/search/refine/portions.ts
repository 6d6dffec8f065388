// A long line is annealed in portions, side by side. A portion keeps its first and last bend, and its levels at both
// ends, so the results fit together again: each kept curve lies between a kept straight and one portion alone.
import { range, sum } from 'd3-array';
import type { PricedDraft } from '../plan/draft';

/** All of a line but so many pieces at either end. Counted so, it stays the same while its bends come and go. */
export interface Portion {
  before: number;
  after: number;
}

export const WHOLE_LINE: Portion = { before: 0, after: 0 };

/** The kept bends would hamper a shorter portion too much. */
const LEAST_PIECES = 16;

/** About `count` portions, in order. `stagger`, from 0 to 1, moves the cuts by that share of a portion. */
export function portionsOf({ levels }: PricedDraft, count: number, stagger: number): Portion[] {
  const pieces = levels.length;
  const length = Math.max(LEAST_PIECES, pieces / count);
  const cuts = range(stagger * length, pieces, length)
    .map(Math.round)
    .filter((cut) => Math.min(cut, pieces - cut) >= length / 4);
  return [0, ...cuts].map((before, index) => ({ before, after: pieces - (cuts[index] ?? pieces) }));
}

/** The draft with each portion as it is in the result for that portion. */
export function rejoined(
  draft: PricedDraft,
  portions: readonly Portion[],
  results: readonly PricedDraft[],
): PricedDraft {
  const gathered = <Item>(itemsOf: (result: PricedDraft) => Item[]): Item[] =>
    results.flatMap((result, index) => {
      const { before, after } = portions[index]!;
      return itemsOf(result).slice(before, result.levels.length - after);
    });
  return {
    ...draft,
    bends: [...gathered(({ bends }) => bends), draft.bends.at(-1)!],
    levels: gathered(({ levels }) => levels),
    estimate: sum(results, ({ estimate }) => estimate),
  };
}
