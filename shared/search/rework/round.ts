import { gapsBetween, overlapOf, type Stretch } from '../../alignment/chainage';
import { straightWithin } from '../../alignment/straights';
import { say } from '../../text/message';
import { isLegal, type FinishedLine } from '../finish/finish-line';
import type { Attempt } from '../methods/attempt';
import { isStopped } from '../space/search-space';
import { afterChange, attemptAt, closeLines, type Reworked, type ReworkResult } from './reworking';

/** How far the line may stray for a saving, in metres: the first with which it is legal. */
const TOLERANCES = [3, 12, 50];

/** Sets the unlocked parts of a stretch out again, close to where they are, on the problem's steps. */
export async function round(attempt: Attempt, given: Reworked, wanted: Stretch): Promise<ReworkResult> {
  const gaps = gapsBetween(given.locks, overlapOf(wanted, { from: 0, to: given.evaluation.length }));
  let line = given;
  // From the start, since a change of length moves every later vertex off its round chainage.
  for (const [index, gap] of gaps.entries()) {
    const growth = line.evaluation.length - given.evaluation.length;
    const stretch = straightWithin(line.alignment.plan, { from: gap.from + growth, to: gap.to + growth });
    const share = { ...attempt, reporter: attempt.reporter.share(index, gaps.length, 'progress') };
    const tried: FinishedLine[] = [];
    for (const tolerance of TOLERANCES) {
      if (isStopped(attempt) || tried.some(isLegal)) break;
      const within = await attemptAt(share, line, stretch, { hold: 'line', tolerance });
      if (within) tried.push(...(await closeLines(within)));
    }
    const rounded = tried.find(isLegal);
    if (rounded) line = afterChange(line, stretch, rounded);
    else if (tried.length > 0) return { failed: tried, problem: attempt.problem };
  }
  return line === given ? { reason: say('reworking.noRoom') } : { line };
}
