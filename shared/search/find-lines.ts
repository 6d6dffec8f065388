import { lengthOf } from '../alignment/chainage';
import type { Problem } from '../project/problem';
import { Random } from '../random';
import type { Ground } from '../terrain/ground';
import { different, otherLines } from './alternatives';
import { corridorMethod } from './corridor-method';
import { WORKLOADS, type Workload } from './efforts';
import { isLegal, type FinishedLine } from './finish-line';
import { whyImpossible, whyNotFound } from './no-line';
import { byEstimate } from './plan/draft';
import type { FoundLine, SearchListener, SearchOutcome, SearchSettings } from './search';
import { searchPrices, type Aversion } from './search-prices';
import { SearchRun, type Executor } from './search-run';
import { windowBounds } from './site/search-window';
import { createWorkRaster } from './site/work-raster';

export interface SearchRequest {
  problem: Problem;
  terrain: Pick<Ground, 'bounds' | 'cellSize'>;
  settings: SearchSettings;
  execute: Executor;
  /** In shared memory. Setting its one value to 1 ends the search with the best line so far. */
  stopFlag: Int32Array;
  listener?: SearchListener;
}

const RASTER_BANDS = 32;
const MOST_ATTEMPTS = 3;
const MIDPOINT_LINES_AT_ONCE = 2;

interface Attempt {
  widening: number;
  aversion: Aversion;
}

/** A wider window if zones or voids closed this one; dearer structures if one came out too long. */
function nextAttempt({ widening, aversion }: Attempt, failed: FinishedLine): Attempt | undefined {
  const breaks = (...rules: string[]): boolean =>
    failed.evaluation.violations.some(({ rule }) => rules.includes(rule));
  if (!breaks('avoid', 'offTerrain', 'maxBridgeLength', 'maxTunnelLength')) return undefined;
  return {
    widening: widening * (breaks('avoid', 'offTerrain') ? 2 : 1.2),
    aversion: {
      bridge: breaks('maxBridgeLength') ? 6 * aversion.bridge + 2 : aversion.bridge,
      tunnel: breaks('maxTunnelLength') ? 6 * aversion.tunnel + 1 : aversion.tunnel,
    },
  };
}

async function prepareRun(request: SearchRequest, { widening, aversion }: Attempt): Promise<SearchRun> {
  const { problem, terrain, settings, execute, stopFlag, listener = {} } = request;
  const raster = createWorkRaster(windowBounds(problem, widening, terrain.bounds), terrain.cellSize);
  const site = { problem, prices: searchPrices(problem, aversion), raster, widening, stopFlag };
  const run = new SearchRun(site, settings.seed, execute, listener);
  const rowAt = (band: number): number => Math.round((band * raster.frame.rows) / RASTER_BANDS);
  const bands = Array.from({ length: RASTER_BANDS }, (_, band) => ({
    first: rowAt(band),
    end: rowAt(band + 1),
  }));
  await run.tasks('fillRaster', bands, { stage: 'terrain', fraction: 0.03 });
  await run.task('markLand', undefined);
  return run;
}

/** The paper's polylines, corrected to the rules, from the cheapest on until enough are legal. */
async function midpointMethod(run: SearchRun, workload: Workload, wanted: number): Promise<FinishedLine[]> {
  const runs = Array<undefined>(workload.midpointRuns).fill(undefined);
  const drafts = (await run.tasks('splitMidpoints', runs, { stage: 'corridors', fraction: 0.9 }))
    .flat()
    .sort(byEstimate);
  const lines: FinishedLine[] = [];
  while (
    drafts.length > 0 &&
    lines.filter(isLegal).length < wanted &&
    !(run.isStopped() && lines.length > 0)
  ) {
    const next = drafts.splice(0, MIDPOINT_LINES_AT_ONCE);
    lines.push(...(await Promise.all(next.map((draft) => run.finish(draft, workload.profileRounds, false)))));
  }
  return lines;
}

function cheapestLegal(lines: readonly FinishedLine[]): FinishedLine[] {
  return lines.filter(isLegal).sort((a, b) => a.evaluation.cost - b.evaluation.cost);
}

async function searchWindow(
  run: SearchRun,
  { method, effort, seed, alternatives }: SearchSettings,
): Promise<FinishedLine[]> {
  const workload = WORKLOADS[effort];
  if (method === 'midpoint') return midpointMethod(run, workload, alternatives);
  const count = Math.max(workload.survey.count, alternatives + 1);
  const turn = new Random(seed, -1).next();
  const { lines, firstDrafts } = await corridorMethod(
    run,
    { ...workload, survey: { ...workload.survey, count } },
    turn,
  );
  const [best] = cheapestLegal(lines);
  if (!best || alternatives === 1 || run.isStopped()) return lines;
  return [...lines, ...(await otherLines(run, workload, best, firstDrafts, alternatives - 1))];
}

function nearestToLegal(lines: readonly FinishedLine[]): FinishedLine {
  const faultOf = ({ shortfall, evaluation }: FinishedLine): number =>
    evaluation.violations.reduce((sum, violation) => sum + 1 + lengthOf(violation), shortfall);
  return lines.reduce((best, line) => (faultOf(line) < faultOf(best) ? line : best));
}

const asFound = ({ alignment, evaluation }: FoundLine): FoundLine => ({ alignment, evaluation });

/** The cheapest legal lines that the search can find. Only what the one checker passes counts as found. */
export async function findLines(request: SearchRequest): Promise<SearchOutcome> {
  const { problem, settings } = request;
  const impossible = whyImpossible(problem);
  if (impossible) return { found: false, stopped: false, reason: impossible };

  let nearest: FinishedLine | undefined;
  let attempt: Attempt | undefined = { widening: 1, aversion: { bridge: 0, tunnel: 0 } };
  for (let count = 0; attempt && count < MOST_ATTEMPTS; count++) {
    const run = await prepareRun(request, attempt);
    const lines = run.isStopped() ? [] : await searchWindow(run, settings);
    const legal = different(run, cheapestLegal(lines), (line) => line.alignment.plan, settings.alternatives);
    if (legal.length > 0) return { found: true, stopped: run.isStopped(), lines: legal.map(asFound) };
    if (run.isStopped())
      return { found: false, stopped: true, reason: 'The search was stopped before it had a legal line.' };
    const closest = nearestToLegal(lines);
    nearest = nearestToLegal([nearest ?? closest, closest]);
    attempt = settings.method === 'corridor' ? nextAttempt(attempt, closest) : undefined;
  }
  return {
    found: false,
    stopped: false,
    reason: whyNotFound(problem, settings.method, nearest!),
    nearest: asFound(nearest!),
  };
}
