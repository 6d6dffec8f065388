import { sum } from 'd3-array';
import { lerp } from '../../base/geometry';
import type { RouteSearch } from '../corridor/find-routes';
import { cheapestLegal, isLegal, type FinishedLine } from '../finish/finish-line';
import { byEstimate, type PricedDraft } from '../plan/draft';
import type { Cooling } from '../refine/anneal';
import type { SearchProgress } from '../request/search';
import type { Workload } from '../run/efforts';
import type { SearchRun } from '../run/search-run';
import { nextGeneration } from './generation';
import { routeSearches, type Outlook } from './route-searches';

const SHORT_PROFILE_ROUNDS = 6;
const MOST_FALLBACKS = 6;
/** A given line may be rough, or so good that heat would only spoil it. */
const COURSE_COOLINGS = [{}, { hottest: 4, coldest: 1 }];
/** Random streams of their own, below those that a run hands out. */
const DIRECT_STREAMS = { draft: -2, line: -3 };
/** How far the search has come after its explorations, and after its last generation. */
const PROGRESS = { explored: 0.3, bred: 0.97 };

/** A small, early search, so that there is soon a legal line to show and to stop at. */
async function scout(run: SearchRun): Promise<FinishedLine> {
  const line = await run.task('scout', undefined);
  run.reporter.line(line);
  return line;
}

/** For a promise that is awaited only later: a failure in the meantime must not count as unhandled. */
function inBackground<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => undefined);
  return promise;
}

/** A draft for each route of each exploration, and for the space's own course; the cheapest first. */
async function exploredDrafts(
  run: SearchRun,
  searches: readonly RouteSearch[],
  cooling: Cooling,
  until: SearchProgress,
): Promise<PricedDraft[]> {
  const own = (run.space.course ? COURSE_COOLINGS : []).map((change) =>
    inBackground(run.task('followCourse', { ...cooling, ...change })),
  );
  const explored = searches.map((search) => run.task('findRoutes', search));
  // An exploration's routes are followed as soon as it has them, so that no thread waits for the slowest exploration.
  const following = explored.map((pending, index) => {
    const firstStream = run.reserve(searches[index]!.count);
    return inBackground(
      pending.then((routes) =>
        Promise.all(
          routes.map((route, rank) => run.task('followRoute', { route, cooling }, firstStream + rank)),
        ),
      ),
    );
  });
  await run.all(explored, { stage: 'corridors', fraction: PROGRESS.explored });
  const followed = await run.all(following, until);
  return [...(await Promise.all(own)), ...followed.flat(2)].sort(byEstimate);
}

/** The draft through the stops, and its line: the estimate may see a fault in it that the exact profile has not. */
async function directDraft(
  run: SearchRun,
  { firstCooling, profileRounds }: Workload,
): Promise<{ draft: PricedDraft; line: FinishedLine }> {
  const draft = await run.task('followDirectRoute', firstCooling, DIRECT_STREAMS.draft);
  const line = await run.task('finish', { draft, rounds: profileRounds, plan: 'fixed' }, DIRECT_STREAMS.line);
  run.reporter.line(line);
  return { draft, line };
}

/** A line that was only to show meanwhile is too rough to offer as an alternative, so it counts only as the best. */
function withBestOf(early: readonly FinishedLine[], lines: readonly FinishedLine[]): FinishedLine[] {
  const [best] = cheapestLegal([...lines, ...early]);
  return [...early.filter((line) => !best || line === best), ...lines];
}

/** Explores lattices for routes, gives them curves, and breeds the best. Its lines need not be legal. */
export async function corridorMethod(
  run: SearchRun,
  workload: Workload,
  { scouts, ...outlook }: Outlook & { scouts: boolean },
): Promise<{ lines: FinishedLine[]; firstDrafts: PricedDraft[] }> {
  const { firstCooling, generations, profileRounds, settlings, polish } = workload;
  const searches = routeSearches(run.space, workload, outlook);
  const laps = [
    sum(searches, ({ count }) => count * firstCooling.laps),
    ...generations.map((generation) => generation.lines * generation.laps),
  ];
  const progressAfter = (stages: number): SearchProgress => ({
    stage: 'refining',
    fraction: lerp(PROGRESS.explored, PROGRESS.bred, sum(laps.slice(0, stages)) / sum(laps)),
  });

  const showing = scouts ? [inBackground(scout(run))] : [];
  const explored = inBackground(exploredDrafts(run, searches, firstCooling, progressAfter(1)));
  const direct = run.space.course ? undefined : await directDraft(run, workload);
  const firstDrafts = await explored;
  if (direct) {
    showing.push(Promise.resolve(direct.line));
    if (direct.draft.estimate < (firstDrafts[0]?.estimate ?? Infinity)) firstDrafts.unshift(direct.draft);
  }
  let drafts = firstDrafts;
  for (const [index, generation] of generations.entries()) {
    if (run.isStopped()) break;
    // A line to show meanwhile, unless the last is about to come.
    if (generations.length > 1)
      showing.push(inBackground(run.finish(drafts[0]!, { rounds: SHORT_PROFILE_ROUNDS, plan: 'open' })));
    drafts = await nextGeneration(run, drafts, generation, progressAfter(index + 2));
  }
  const best = await Promise.all(
    drafts
      .slice(0, 2)
      .map((draft) => run.finish(draft, { rounds: profileRounds, plan: 'open', settlings, polish })),
  );
  const lines = withBestOf(await Promise.all(showing), best);
  if (!best.some(isLegal) && !run.isStopped()) {
    const others = firstDrafts.slice(1, 1 + MOST_FALLBACKS);
    lines.push(
      ...(await Promise.all(
        others.map((draft) => run.finish(draft, { rounds: profileRounds, plan: 'open', polish })),
      )),
    );
  }
  return { lines, firstDrafts };
}
