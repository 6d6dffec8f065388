// A search soon drops the corridors that are much dearer than the best. A planner who asks for alternatives wants
// to see them all the same: the other valley, or the base tunnel.
import { clamp } from '../base/geometry';
import type { RouteSearch } from './corridor/find-routes';
import { cheapestLegal, type FinishedLine } from './finish/finish-line';
import { different, roomApart, routeOf } from './methods/alternatives';
import { attemptSearch, prepareRun, type Attempt } from './methods/attempt';
import type { Route } from './plan/route';
import { designLimits } from './request/design-limits';
import { near } from './rework/reworking';
import { FREE } from './space/course';
import { isStopped } from './space/search-space';

const WIDE_EXPLORATION: RouteSearch = {
  states: 8e6,
  passes: 1,
  skew: 0,
  sidewaysSlack: 0.4,
  count: 24,
  slack: 0.8,
};
/** A corridor's best line may turn out illegal, or too like one that is known. */
const SPARE_CORRIDORS = 2;
const REACH = { leastRadii: 2, most: 6000 };

const routeFor = (line: FinishedLine): Route => routeOf(line.alignment.plan);

/** A coarse route is short of the loops that its climb needs, so it gets all the room that the known lines leave. */
function searchAlong(attempt: Attempt, route: Route, taken: readonly Route[]): Promise<FinishedLine[]> {
  const { problem, settings } = attempt;
  const least = REACH.leastRadii * designLimits(problem.rules).leastRadius;
  const reach = clamp(roomApart(problem, route, taken), least, Math.max(least, REACH.most));
  const effort = settings.effort === 'thorough' ? 'normal' : 'quick';
  return attemptSearch(
    near(
      { ...attempt, hasLine: true, settings: { ...settings, effort, alternatives: 1 } },
      route,
      FREE,
      reach,
    ),
  );
}

/** Lines in corridors that none of the `known` ones takes, each from a search that keeps to its own. */
export async function otherCorridors(
  attempt: Attempt,
  known: readonly FinishedLine[],
  count: number,
): Promise<FinishedLine[]> {
  const { problem } = attempt;
  let routes = await (await prepareRun(attempt)).task('findRoutes', WIDE_EXPLORATION);
  const found: FinishedLine[] = [];
  const tries = count + SPARE_CORRIDORS;
  for (let tried = 0; tried < tries && found.length < count && !isStopped(attempt); tried++) {
    const taken = [...known, ...found].map(routeFor);
    const [route] = different(problem, routes, (each) => each, 1, taken);
    if (!route) break;
    routes = routes.slice(routes.indexOf(route) + 1);
    const reporter = attempt.reporter.share(tried, tries, 'progressAndLines');
    const lines = await searchAlong({ ...attempt, reporter }, route, taken);
    found.push(...different(problem, cheapestLegal(lines), routeFor, 1, taken));
  }
  return found;
}
