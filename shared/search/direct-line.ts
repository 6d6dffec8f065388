// The obvious line: the straight between the ends, repaired. No search may deliver a dearer one.
import type { Alignment } from '../alignment/alignment';
import type { Stretch } from '../alignment/chainage';
import { chainElements } from '../alignment/plan';
import { distance, headingBetween } from '../base/geometry';
import type { Problem } from '../problem/problem';
import { withFinerRadii } from './finer-radii';
import type { FinishedLine } from './finish/finish-line';
import { runWithoutRaster, type Attempt } from './methods/attempt';
import { improve } from './rework/improve';
import { repair } from './rework/repair';
import { attemptAt, newProfiles, type Reworked, type ReworkResult } from './rework/reworking';
import { SearchReporter } from './run/search-reporter';
import { FREE } from './space/course';
import { isStopped } from './space/search-space';

/**
 * A repair may end in a search beside the straight, which is as much work as a quick search. Between ends further
 * apart than this, that strip is too little of the window to be worth it, and the direct draft stands in for it.
 */
const FURTHEST_REPAIRED = 32_000;

/** One tangent on one grade line, whatever it breaks. */
export function straightBetween({ from, to }: Pick<Problem, 'from' | 'to'>): Alignment {
  const length = distance(from, to);
  return {
    plan: chainElements({ x: from.x, y: from.y, heading: headingBetween(from, to) }, [
      { length, startCurvature: 0, endCurvature: 0 },
    ]),
    profile: [
      { chainage: 0, level: from.level, curveLength: 0 },
      { chainage: length, level: to.level, curveLength: 0 },
    ],
  };
}

function linesOf(result: ReworkResult): FinishedLine[] {
  if (!('line' in result)) return [];
  const { alignment, evaluation } = result.line;
  return [{ alignment, evaluation, faults: evaluation.violations, shortfall: 0 }];
}

const quietly = (attempt: Attempt): Attempt => ({
  ...attempt,
  settings: { ...attempt.settings, effort: 'quick' },
  reporter: new SearchReporter(),
});

async function givenStraight(attempt: Attempt): Promise<{ line: Reworked; whole: Stretch }> {
  const alignment = straightBetween(attempt.problem);
  const evaluation = await runWithoutRaster(attempt).task('evaluate', alignment);
  return { line: { alignment, evaluation, locks: [] }, whole: { from: 0, to: evaluation.length } };
}

/** The straight on its best profile. If it is not legal, its faults show what is in the way. */
export async function profiledStraight(attempt: Attempt): Promise<FinishedLine> {
  const { line, whole } = await givenStraight(attempt);
  const profiled = await newProfiles((await attemptAt(quietly(attempt), line, whole, FREE))!);
  return profiled.sort(
    (a, b) => a.faults.length - b.faults.length || a.evaluation.cost - b.evaluation.cost,
  )[0]!;
}

async function repairedStraight(attempt: Attempt): Promise<FinishedLine[]> {
  const { line, whole } = await givenStraight(attempt);
  return whole.to > FURTHEST_REPAIRED ? [] : linesOf(await repair(quietly(attempt), line, whole, 'all'));
}

export async function directLines(attempt: Attempt): Promise<FinishedLine[]> {
  const [straight, repaired] = await Promise.all([profiledStraight(attempt), repairedStraight(attempt)]);
  const lines = [straight, ...repaired];
  for (const line of lines) attempt.reporter.line(line);
  return lines;
}

/** Where no round radius will do, a repair takes finer ones, and the search must not lose to that either. */
export async function repairedWithFinerRadii(attempt: Attempt): Promise<FinishedLine[]> {
  const problem = withFinerRadii(attempt.problem);
  return problem && !isStopped(attempt) ? repairedStraight({ ...attempt, problem }) : [];
}

/** A repair makes the least change, not the cheapest, so a direct line that has won is worth a search of its own. */
export async function improvedLines(attempt: Attempt, line: FinishedLine): Promise<FinishedLine[]> {
  if (isStopped(attempt)) return [];
  const whole = { from: 0, to: line.evaluation.length };
  return linesOf(await improve(attempt, { ...line, locks: [] }, whole, 'planAndProfile'));
}
