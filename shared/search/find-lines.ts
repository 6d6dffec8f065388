import { lengthOf } from '../alignment/chainage';
import { metrePrice } from '../cost/unit-prices';
import { InputError } from '../input-error';
import type { Problem } from '../project/problem';
import { different, routeOf } from './alternatives';
import { attemptSearch, prepareRun, runWithoutRaster, type Attempt } from './attempt';
import { cheapestLegal, isLegal, type FinishedLine } from './finish-line';
import { whyImpossible, whyNotFound } from './no-line';
import { otherCorridors } from './other-corridors';
import { reworkLine } from './rework/rework';
import type { CorridorMap, FoundLine, Rework, SearchListener, SearchOutcome } from './search';
import { SearchReporter } from './search-reporter';
import { longestDetour } from './site/search-window';
import { isStopped } from './site/site';

export interface SearchRequest extends Pick<
  Attempt,
  'problem' | 'terrain' | 'settings' | 'execute' | 'stopFlag'
> {
  rework?: Rework;
  listener?: SearchListener;
}

const MOST_RETRIES = 2;
/** Over a long way, even an easy line costs this many times the price on level ground. */
const EASY_LINE_FACTOR = 1.3;
/** A window less than this much wider is not worth another search. */
const LEAST_WIDENING = 1.2;
const MOST_WIDENING = 3;

/** A wider window if zones or voids closed this one; dearer structures if one came out too long. */
function retryOf(attempt: Attempt, failed: FinishedLine): Attempt | undefined {
  const { widening, aversion } = attempt;
  const breaks = (...rules: string[]): boolean => failed.faults.some(({ rule }) => rules.includes(rule));
  if (!breaks('avoid', 'offTerrain', 'corridor', 'maxBridgeLength', 'maxTunnelLength')) return undefined;
  return {
    ...attempt,
    widening: widening * (breaks('avoid', 'offTerrain', 'corridor') ? 2 : LEAST_WIDENING),
    aversion: {
      bridge: breaks('maxBridgeLength') ? 6 * aversion.bridge + 2 : aversion.bridge,
      tunnel: breaks('maxTunnelLength') ? 6 * aversion.tunnel + 1 : aversion.tunnel,
    },
  };
}

function nearestToLegal(lines: readonly FinishedLine[]): FinishedLine {
  const faultOf = ({ shortfall, faults }: FinishedLine): number =>
    faults.reduce((sum, violation) => sum + 1 + lengthOf(violation), shortfall);
  return lines.reduce((best, line) => (faultOf(line) < faultOf(best) ? line : best));
}

/**
 * A line so dear that a far longer one could beat it, such as a base tunnel between two valleys, calls for a
 * look further afield: a quick one, and then a full one if that finds better.
 */
async function lookFurther(attempt: Attempt, best: FinishedLine): Promise<FinishedLine[]> {
  const { problem, settings } = attempt;
  const affordable = best.evaluation.cost / (EASY_LINE_FACTOR * metrePrice(problem, 0, 0));
  const widening = Math.min(MOST_WIDENING, affordable / longestDetour(problem, 1));
  if (settings.effort === 'quick' || !(widening >= LEAST_WIDENING * attempt.widening)) return [];
  const glance = await attemptSearch({ ...attempt, widening, settings: { ...settings, effort: 'quick' } });
  const findsBetter = glance.some(
    (line) => isLegal(line) && line.evaluation.cost < 0.99 * best.evaluation.cost,
  );
  return findsBetter && !isStopped(attempt)
    ? [...glance, ...(await attemptSearch({ ...attempt, widening }))]
    : glance;
}

async function allLines(first: Attempt): Promise<FinishedLine[]> {
  if (first.settings.method === 'midpoint') return attemptSearch(first);
  const lines: FinishedLine[] = [];
  let attempt: Attempt | undefined = first;
  for (let retries = 0; attempt && retries <= MOST_RETRIES; retries++) {
    const finished = await attemptSearch(attempt);
    lines.push(...finished);
    if (isStopped(attempt)) break;
    const [best] = cheapestLegal(finished);
    if (best) return [...lines, ...(await lookFurther({ ...attempt, hasLine: true }, best))];
    attempt = retryOf(attempt, nearestToLegal(finished));
  }
  return lines;
}

const asFound = ({ alignment, evaluation }: FoundLine): FoundLine => ({ alignment, evaluation });

function failure(attempt: Attempt, problem: Problem, lines: readonly FinishedLine[]): SearchOutcome {
  if (isStopped(attempt))
    return { found: false, stopped: true, reason: 'The search was stopped before it had a legal line.' };
  const nearest = nearestToLegal(lines);
  return {
    found: false,
    stopped: false,
    reason: whyNotFound(problem, attempt.settings.method, nearest),
    nearest: asFound(nearest),
  };
}

async function success(
  attempt: Attempt,
  lines: readonly FoundLine[],
): Promise<SearchOutcome & { found: true }> {
  const stopped = isStopped(attempt);
  const run = runWithoutRaster(attempt);
  const withContacts = async (line: FoundLine): Promise<FoundLine> => ({
    ...line,
    edgeContacts: await run.task('edgeContacts', line.alignment),
  });
  return { found: true, stopped, lines: await Promise.all(lines.map(withContacts)) };
}

async function reworked(attempt: Attempt, rework: Rework): Promise<SearchOutcome> {
  const result = await reworkLine(attempt, rework);
  if ('reason' in result)
    return isStopped(attempt)
      ? failure(attempt, attempt.problem, [])
      : { found: false, stopped: false, ...result };
  if ('failed' in result) return failure(attempt, result.problem, result.failed);
  const unchanged = rework.kind !== 'fit' && result.line.alignment === rework.line;
  return { ...(await success(attempt, [result.line])), ...(unchanged && { unchanged }) };
}

function firstAttempt({ problem, terrain, settings, execute, stopFlag, listener }: SearchRequest): Attempt {
  return {
    problem,
    terrain,
    settings,
    execute,
    stopFlag,
    reporter: new SearchReporter(listener),
    widening: 1,
    aversion: { bridge: 0, tunnel: 0 },
  };
}

export async function mapCorridors(request: SearchRequest): Promise<CorridorMap> {
  const impossible = whyImpossible(request.problem);
  if (impossible) throw new InputError(impossible);
  return (await prepareRun(firstAttempt(request))).task('corridorMap', undefined);
}

/** The cheapest legal lines that the search can find. Only what the one checker passes counts as found. */
export async function findLines(request: SearchRequest): Promise<SearchOutcome> {
  const { problem, settings, rework } = request;
  const impossible = whyImpossible(problem);
  if (impossible) return { found: false, stopped: false, reason: impossible };

  const attempt = firstAttempt(request);
  if (rework) return reworked({ ...attempt, settings: { ...settings, method: 'corridor' } }, rework);
  const stages = settings.alternatives > 1 && settings.method === 'corridor' ? 2 : 1;
  const atStage = (stage: number): Attempt => ({
    ...attempt,
    reporter: attempt.reporter.share(stage, stages, true),
  });
  const lines = await allLines(atStage(0));
  const chosenFrom = (all: FinishedLine[]): FinishedLine[] =>
    different(problem, cheapestLegal(all), (line) => routeOf(line.alignment.plan), settings.alternatives);
  let legal = chosenFrom(lines);
  const missing = settings.alternatives - legal.length;
  if (legal.length > 0 && missing > 0 && stages > 1 && !isStopped(attempt)) {
    legal = chosenFrom([...legal, ...(await otherCorridors(atStage(1), legal, missing))]);
  }
  return legal.length > 0 ? success(attempt, legal.map(asFound)) : failure(attempt, problem, lines);
}
