// A given line as it changes, stretch by stretch, and the ways to change one stretch.
import { contains, gapsBetween, lengthOf, type Stretch } from '../../alignment/chainage';
import { planLength } from '../../alignment/plan';
import { distance, polylineLength } from '../../base/geometry';
import { carriedLocks } from '../../edit/carry-over';
import { replanningOfStretch } from '../../edit/replace-stretch';
import type { Problem } from '../../problem/problem';
import type { Message } from '../../text/message';
import type { FinishedLine } from '../finish/finish-line';
import type { Polish } from '../finish/polish';
import { attemptSearch, prepareRun, runWithoutRaster, type Attempt } from '../methods/attempt';
import { spanOf } from '../part/part';
import { byEstimate } from '../plan/draft';
import type { Route } from '../plan/route';
import type { Cooling } from '../refine/anneal';
import { designLimits } from '../request/design-limits';
import type { FoundLine, Part } from '../request/search';
import { WORKLOADS } from '../run/efforts';
import type { Hold } from '../space/course';
import { longestDetour, stopsOf } from '../space/search-window';

export type Reworked = FoundLine & { locks: Stretch[] };

/** A line; or the attempts at a problem, none of them legal; or why nothing was tried. */
export type ReworkResult =
  { line: Reworked } | { failed: FinishedLine[]; problem: Problem } | { reason: Message };

/** A search looks this far from its course: a share of the length, within bounds in least radii and metres. */
const REACH = { share: 0.2, leastRadii: 3, most: 2500 };
const WINDOW_OVER_COURSE = 1.3;
const CLOSE_COOLING: Cooling = { laps: 60, hottest: 10, coldest: 0.3 };
const ROUGH_COOLING: Cooling = { laps: 100, hottest: 100, coldest: 1 };
const CLOSE_DRAFTS = 2;

export function unlocked({ locks, evaluation }: Reworked): Stretch[] {
  return gapsBetween(locks, { from: 0, to: evaluation.length });
}

/** The line that a change of this stretch has made. */
export function afterChange(old: Reworked, stretch: Stretch, { alignment, evaluation }: FoundLine): Reworked {
  const replanning = replanningOfStretch({ line: old.alignment, stretch }, alignment.plan);
  return { alignment, evaluation, locks: carriedLocks(old.locks, replanning) };
}

/** How far from a route to look, so that every stop can be reached. */
function reachAround(route: Route, problem: Problem): number {
  return Math.max(
    Math.min(REACH.share * polylineLength(route), REACH.most),
    REACH.leastRadii * designLimits(problem.rules).leastRadius,
    ...stopsOf(problem).map(
      (stop) => 2 * route.reduce((least, point) => Math.min(least, distance(stop, point)), Infinity),
    ),
  );
}

/** The attempt that keeps near a route. */
export function near(
  attempt: Attempt,
  route: Route,
  hold: Hold,
  reach = reachAround(route, attempt.problem),
): Attempt {
  const widening = Math.max(
    1,
    (WINDOW_OVER_COURSE * polylineLength(route)) / longestDetour(attempt.problem, 1),
  );
  return { ...attempt, widening, course: { route, reach, ...hold } };
}

/** The attempt for one stretch; undefined if vertical curves that reach into it leave no room for a grade line. */
export async function attemptAt(
  attempt: Attempt,
  line: Reworked,
  stretch: Stretch,
  hold: Hold,
): Promise<Attempt | undefined> {
  const inherited = line.evaluation.violations.filter((violation) => !contains(stretch, violation));
  const part: Part = { whole: attempt.problem, line: line.alignment, stretch, inherited };
  const isWhole = lengthOf(stretch) >= planLength(part.line.plan);
  if (
    !isWhole &&
    !(
      lengthOf(stretch) > 0 &&
      lengthOf(spanOf(part, part.line.plan).free) > designLimits(part.whole.rules).gradeLength
    )
  )
    return undefined;
  const { problem, route } = await runWithoutRaster(attempt).task('problemOfPart', part);
  return near({ ...attempt, problem, part, hasLine: true }, route, hold);
}

/** A line that is held close to a designed one is not polished: that would trade its levels for money. */
function polishFor({ settings, course }: Attempt): Polish | undefined {
  return course?.hold === 'line' ? undefined : WORKLOADS[settings.effort].polish;
}

export function newProfiles(attempt: Attempt, polish?: Polish): Promise<FinishedLine[]> {
  const { profileRounds: rounds } = WORKLOADS[attempt.settings.effort];
  const starts = [false, true].map((afresh) => ({ afresh, rounds, polish }));
  return runWithoutRaster(attempt).tasks('reprofile', starts, { stage: 'refining', fraction: 1 });
}

/** Legal geometry that stays close to the attempt's course. */
export async function closeLines(attempt: Attempt): Promise<FinishedLine[]> {
  const run = await prepareRun(attempt);
  if (run.isStopped()) return [];
  const drafts = await run.tasks(
    'followCourse',
    Array<Cooling>(CLOSE_DRAFTS).fill(attempt.course?.hold === 'sketch' ? ROUGH_COOLING : CLOSE_COOLING),
    {
      stage: 'refining',
      fraction: 0.8,
    },
  );
  const work = {
    rounds: WORKLOADS[attempt.settings.effort].profileRounds,
    plan: 'open',
    polish: polishFor(attempt),
  } as const;
  return Promise.all(drafts.sort(byEstimate).map((draft) => run.finish(draft, work)));
}

export function searchedLines(attempt: Attempt): Promise<FinishedLine[]> {
  return attemptSearch({ ...attempt, settings: { ...attempt.settings, alternatives: 1 } });
}
