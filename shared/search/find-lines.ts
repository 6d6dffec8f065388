import { lengthOf, overlapOf } from '../alignment/chainage';
import { planLength } from '../alignment/plan';
import type { Violation } from '../check/violation';
import { costModelOf } from '../cost/models';
import type { Problem } from '../problem/problem';
import { InputError } from '../text/input-error';
import { sentences, say } from '../text/message';
import { withNotes, withReason } from '../text/said';
import { directLines, improvedLines, profiledStraight, repairedWithFinerRadii } from './direct-line';
import { isDetour, whyDetour } from './explain/detour';
import { inputInTheWay } from './explain/input-in-the-way';
import { namesAnInput, whyImpossible, whyNoProfile, whyNotFound, whyTooClose } from './explain/no-line';
import { notedAsFiner, withFinerRadii } from './finer-radii';
import { cheapestLegal, isLegal, type FinishedLine } from './finish/finish-line';
import { different, routeOf } from './methods/alternatives';
import { attemptSearch, prepareRun, runWithoutRaster, type Attempt } from './methods/attempt';
import { otherCorridors } from './other-corridors';
import { designLimits } from './request/design-limits';
import { needsNewPlan } from './request/plan-faults';
import type { CorridorMap, FoundLine, Rework, SearchListener, SearchOutcome } from './request/search';
import { reworkLine } from './rework/rework';
import { SearchReporter } from './run/search-reporter';
import { isStopped } from './space/search-space';
import { longestDetour } from './space/search-window';
import { designedForTraffic, whyUnworkable } from './traffic-rules';

export interface SearchRequest extends Pick<
  Attempt,
  'problem' | 'terrain' | 'settings' | 'execute' | 'stopFlag'
> {
  rework?: Rework;
  listener?: SearchListener;
}

const MOST_RETRIES = 2;
/** Far from the seeds that a user would try next. */
const SEED_STRIDE = 1_000_003;
/** Over a long way, even an easy line costs this many times the price on level ground. */
const EASY_LINE_FACTOR = 1.3;
/** A window less than this much wider is not worth another search. */
const LEAST_WIDENING = 1.2;
const MOST_WIDENING = 3;
/** The same for every line, so that it does not depend on which task ends first. */
const ADVICE_STREAM = -4;
/** A direct line under this share of the search's best has a way that the search has missed. */
const CLEAR_LEAD = 0.98;
/** Round radii may make a line this many times as dear as the repaired straight. */
const FINER_LEAD = 1.02;

/** A tunnel that must drain, and may change its gradient only by degrees, can be too long for the fall that it has. */
function hasUndrainedTunnel(problem: Problem, line: FinishedLine): boolean {
  const tunnels = line.evaluation.structures.filter(({ kind }) => kind === 'tunnel');
  const isOfTunnel = (fault: Violation): boolean =>
    ['minTunnelGradient', 'maxGradeChange', 'noTunnelSag'].includes(fault.rule) &&
    tunnels.some((tunnel) => lengthOf(overlapOf(tunnel, fault)) >= 0);
  return line.shortfall === 0 && line.faults.some(isOfTunnel) && !namesAnInput(problem, line);
}

/** Only the profile is at fault, and by no input's doing, so a slightly different plan may do. */
function isNearMiss(problem: Problem, line: FinishedLine): boolean {
  return line.shortfall === 0 && !line.faults.some(needsNewPlan) && !namesAnInput(problem, line);
}

/**
 * A wider window if zones or voids closed this one; dearer structures if one came out too long; other random
 * choices after a near miss.
 */
function retryOf(attempt: Attempt, failed: FinishedLine): Attempt | undefined {
  const { widening, aversion, problem, settings } = attempt;
  const breaks = (...rules: string[]): boolean => failed.faults.some(({ rule }) => rules.includes(rule));
  const isClosed = breaks('avoid', 'offTerrain', 'corridor');
  const longBridge = breaks('maxBridgeLength');
  const longTunnel = breaks('maxTunnelLength') || hasUndrainedTunnel(problem, failed);
  const seed = (settings.seed + SEED_STRIDE) % 2 ** 32;
  const again = isNearMiss(problem, failed) ? { ...attempt, settings: { ...settings, seed } } : undefined;
  if (!isClosed && !longBridge && !longTunnel) return again;
  return {
    ...(again ?? attempt),
    widening: widening * (isClosed ? 2 : LEAST_WIDENING),
    aversion: {
      bridge: longBridge ? 6 * aversion.bridge + 2 : aversion.bridge,
      tunnel: longTunnel ? 6 * aversion.tunnel + 1 : aversion.tunnel,
    },
  };
}

/** By the metres of line that are at fault, or missing for the climb. */
function nearestToLegal(lines: readonly FinishedLine[], { rules }: Problem): FinishedLine {
  const gradient = Math.max(designLimits(rules).gradient, 0.001);
  const faultOf = ({ shortfall, faults }: FinishedLine): number =>
    faults.reduce((sum, violation) => sum + 1 + lengthOf(violation), shortfall / gradient);
  return lines.reduce((best, line) => (faultOf(line) < faultOf(best) ? line : best));
}

/**
 * A line so dear that a far longer one could beat it, such as a base tunnel between two valleys, calls for a
 * look further afield: a quick one, and then a full one if that finds better.
 */
async function lookFurther(attempt: Attempt, best: FinishedLine): Promise<FinishedLine[]> {
  const { problem, settings } = attempt;
  const affordable = best.evaluation.cost / (EASY_LINE_FACTOR * costModelOf(problem).metrePrice(0, 0));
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
  const lines: FinishedLine[] = [];
  let attempt: Attempt | undefined = first;
  for (let retries = 0; attempt && retries <= MOST_RETRIES; retries++) {
    const finished = await attemptSearch(attempt);
    lines.push(...finished);
    if (isStopped(attempt)) break;
    const [best] = cheapestLegal(finished);
    if (best) return [...lines, ...(await lookFurther({ ...attempt, hasLine: true }, best))];
    attempt = retryOf(attempt, nearestToLegal(finished, attempt.problem));
  }
  return lines;
}

const asFound = ({ alignment, evaluation }: FoundLine): FoundLine => ({ alignment, evaluation });

const stoppedEarly = (): SearchOutcome => ({
  found: false,
  stopped: true,
  ...withReason(say('noLine.stopped')),
});

async function refusal(attempt: Attempt, lines: readonly FinishedLine[]): Promise<SearchOutcome> {
  if (isStopped(attempt)) return stoppedEarly();
  const { problem, settings } = attempt;
  const nearest = nearestToLegal(lines, problem);
  const isPlain = settings.method === 'midpoint' || namesAnInput(problem, nearest);
  const input = isPlain ? undefined : await inputInTheWay(attempt);
  const cause = whyNotFound(problem, settings.method, nearest);
  return {
    found: false,
    stopped: false,
    ...withReason(input ? sentences(input, cause) : cause),
    nearest: asFound(nearest),
  };
}

/** The line, with the reason if it is far longer than the direct way. */
async function explained(
  attempt: Attempt,
  line: FoundLine,
  seen: readonly FinishedLine[],
): Promise<FoundLine> {
  const { problem } = attempt;
  if (!isDetour(line.evaluation.length, problem)) return line;
  const reason = whyDetour(line, problem, await profiledStraight(attempt), seen);
  return { ...line, ...withNotes([...(line.saidNotes ?? []), reason]) };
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
    ...(attempt.problem.shape && { adviceCosts: await run.task('adviceCosts', line, ADVICE_STREAM) }),
  });
  return { found: true, stopped, lines: await Promise.all(lines.map(withContacts)) };
}

async function reworked(attempt: Attempt, rework: Rework): Promise<SearchOutcome> {
  const result = await reworkLine(attempt, rework);
  if (!('line' in result) && isStopped(attempt)) return stoppedEarly();
  if ('reason' in result) return { found: false, stopped: false, ...withReason(result.reason) };
  if ('failed' in result) {
    const nearest = nearestToLegal(result.failed, result.problem);
    const reason =
      rework.kind === 'profile'
        ? whyNoProfile(result.problem, nearest)
        : whyNotFound(result.problem, 'corridor', nearest);
    return { found: false, stopped: false, ...withReason(reason), nearest: asFound(nearest) };
  }
  if (rework.kind === 'fit') return success(attempt, [result.line]);
  const wasDetour = isDetour(planLength(rework.line.plan), attempt.problem);
  const outcome = await success(attempt, [
    wasDetour ? result.line : await explained(attempt, result.line, []),
  ]);
  return result.line.alignment === rework.line ? { ...outcome, unchanged: true } : outcome;
}

/** What the search finds, and what the direct line gives beside it. The paper's method stands alone. */
async function candidates(attempt: Attempt): Promise<{ searched: FinishedLine[]; direct: FinishedLine[] }> {
  if (attempt.settings.method === 'midpoint') return { searched: await attemptSearch(attempt), direct: [] };
  const [searched, direct] = await Promise.all([allLines(attempt), directLines(attempt)]);
  const [[best], [obvious]] = [cheapestLegal(searched), cheapestLegal(direct)];
  const hasLost = obvious && obvious.evaluation.cost < CLEAR_LEAD * (best?.evaluation.cost ?? Infinity);
  return { searched, direct: hasLost ? [...direct, ...(await improvedLines(attempt, obvious))] : direct };
}

/** The best of the lines gives way to the straight repaired with finer radii, if that has a clear lead. */
async function withFinerRepair(attempt: Attempt, lines: FoundLine[]): Promise<FoundLine[]> {
  const [finer] = cheapestLegal(await repairedWithFinerRadii(attempt));
  if (!finer || finer.evaluation.cost * FINER_LEAD >= lines[0]!.evaluation.cost) return lines;
  return lines.with(0, notedAsFiner(asFound(finer), attempt.problem, 'finerIsCheaper'));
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
    hasLine: false,
    aversion: { bridge: 0, tunnel: 0 },
  };
}

export async function mapCorridors(request: SearchRequest): Promise<CorridorMap> {
  const { problem } = designedForTraffic(request.problem);
  const impossible = whyUnworkable(request.problem) ?? whyImpossible(problem);
  if (impossible) throw new InputError(impossible);
  return (await prepareRun(firstAttempt({ ...request, problem }))).task('corridorMap', undefined);
}

async function linesFor(request: SearchRequest): Promise<SearchOutcome> {
  const { problem, settings, rework } = request;
  const isShort =
    !rework || (rework.kind !== 'fit' && planLength(rework.line.plan) < (problem.rules.minGradeLength ?? 0));
  const impossible = whyImpossible(problem) ?? (isShort ? whyTooClose(problem) : undefined);
  if (impossible) return { found: false, stopped: false, ...withReason(impossible) };

  const attempt = firstAttempt(request);
  if (rework) return reworked({ ...attempt, settings: { ...settings, method: 'corridor' } }, rework);
  const stages = settings.alternatives > 1 && settings.method === 'corridor' ? 2 : 1;
  const atStage = (stage: number): Attempt => ({
    ...attempt,
    reporter: attempt.reporter.share(stage, stages, 'progressAndLines'),
  });
  const { searched, direct } = await candidates(atStage(0));
  const seen = [...searched, ...direct];
  // Any search on the way may have shown a cheaper line than it kept.
  const chosenFrom = (lines: FinishedLine[]): FinishedLine[] =>
    different(
      problem,
      cheapestLegal([...lines, ...(attempt.reporter.cheapest ? [attempt.reporter.cheapest] : [])]),
      (line) => routeOf(line.alignment.plan),
      settings.alternatives,
    );
  // A direct line is too rough to offer as an alternative, so it counts only as the best.
  const best = cheapestLegal(seen).slice(0, 1);
  let legal = chosenFrom([...searched, ...best]);
  const missing = settings.alternatives - legal.length;
  if (legal.length > 0 && missing > 0 && stages > 1 && !isStopped(attempt)) {
    legal = chosenFrom([...legal, ...(await otherCorridors(atStage(1), legal, missing))]);
  }
  if (legal.length === 0) return refusal(attempt, searched);
  const found = legal.map(asFound);
  const isUnrepaired = direct.length > 0 && !direct.some(isLegal);
  const [first, ...others] = isUnrepaired ? await withFinerRepair(attempt, found) : found;
  return success(attempt, [await explained(attempt, first!, seen), ...others]);
}

async function linesWithAnyRadii(request: SearchRequest): Promise<SearchOutcome> {
  const outcome = await linesFor(request);
  const problem = !outcome.found && outcome.nearest && withFinerRadii(request.problem);
  if (!problem) return outcome;
  const finer = await linesFor({ ...request, problem, settings: { ...request.settings, effort: 'quick' } });
  if (!finer.found) return outcome;
  return { ...finer, lines: finer.lines.map((line) => notedAsFiner(line, request.problem, 'finerRadii')) };
}

/** The line as the request's own problem judges it. */
export async function evaluatedUnder<Line extends Pick<FoundLine, 'alignment'>>(
  request: SearchRequest,
  line: Line,
): Promise<Line & FoundLine> {
  return {
    ...line,
    evaluation: await runWithoutRaster(firstAttempt(request)).task('evaluate', line.alignment),
  };
}

/** The cheapest legal lines that the search can find. Only what the one checker passes counts as found. */
export async function findLines(request: SearchRequest): Promise<SearchOutcome> {
  const { rework } = request;
  const unworkable = whyUnworkable(request.problem);
  if (unworkable) return { found: false, stopped: false, ...withReason(unworkable) };
  if (designedForTraffic(request.problem).problem === request.problem) return linesWithAnyRadii(request);
  const given =
    rework && 'line' in rework ? await evaluatedUnder(request, { alignment: rework.line }) : undefined;
  const { problem, note } = designedForTraffic(request.problem, given?.evaluation);
  const outcome = await linesWithAnyRadii({ ...request, problem });
  if (!outcome.found)
    return note && !outcome.stopped ? { ...outcome, ...withReason(sentences(note, outcome.said)) } : outcome;
  const lines = await Promise.all(outcome.lines.map((line) => evaluatedUnder(request, line)));
  const noted = lines.map((line) =>
    note ? { ...line, ...withNotes([...(line.saidNotes ?? []), note]) } : line,
  );
  return { ...outcome, lines: noted.sort((a, b) => a.evaluation.cost - b.evaluation.cost) };
}
