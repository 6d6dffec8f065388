// A search soon drops the corridors that are much dearer than the best. A planner who asks for alternatives wants
// to see them all the same: the other valley, or the base tunnel.
import { different, routeOf, separationIn } from './alternatives';
import { attemptSearch, prepareRun, type Attempt } from './attempt';
import type { RouteSearch } from './corridor/find-routes';
import { designLimits } from './design-limits';
import { cheapestLegal, type FinishedLine } from './finish-line';
import { near } from './rework/reworking';
import { isStopped } from './site/site';

const WIDE_SURVEY: RouteSearch = {
  states: 8e6,
  passes: 1,
  skew: 0,
  sidewaysSlack: 0.4,
  count: 24,
  slack: 0.6,
};
/** A corridor's best line may turn out illegal, or too like one that is known. */
const SPARE_CORRIDORS = 2;

/** Lines in corridors that none of the `known` ones takes, each from a search that keeps to its own. */
export async function otherCorridors(
  attempt: Attempt,
  known: readonly FinishedLine[],
  count: number,
): Promise<FinishedLine[]> {
  const { problem, settings } = attempt;
  const routeFor = (line: FinishedLine) => routeOf(line.alignment.plan);
  let routes = await (await prepareRun(attempt)).task('findRoutes', WIDE_SURVEY);
  const found: FinishedLine[] = [];
  for (
    let tries = count + SPARE_CORRIDORS;
    tries > 0 && found.length < count && !isStopped(attempt);
    tries--
  ) {
    const taken = [...known, ...found].map(routeFor);
    const [route] = different(problem, routes, (each) => each, 1, taken);
    if (!route) break;
    routes = routes.slice(routes.indexOf(route) + 1);
    const reach = Math.max(separationIn(problem), 2 * designLimits(problem.rules).leastRadius);
    const effort = settings.effort === 'thorough' ? 'normal' : 'quick';
    const lines = await attemptSearch(
      near({ ...attempt, settings: { ...settings, effort, alternatives: 1 } }, route, { reach }),
    );
    found.push(...different(problem, cheapestLegal(lines), routeFor, 1, taken));
  }
  return found;
}
