// One search of one window, by either method.

import type { Bounds } from '../../base/geometry';
import { Random } from '../../base/random';
import type { Ground } from '../../terrain/ground';
import { cheapestLegal, isLegal, type FinishedLine } from '../finish/finish-line';
import { byEstimate } from '../plan/draft';
import type { SearchSettings } from '../request/search';
import { WORKLOADS, type Workload } from '../run/efforts';
import type { SearchReporter } from '../run/search-reporter';
import { SearchRun, type Executor } from '../run/search-run';
import { searchPrices, type Aversion } from '../space/search-prices';
import type { SharedSpace } from '../space/search-space';
import { windowBounds } from '../space/search-window';
import { createWorkRaster } from '../space/work-raster';
import { otherLines } from './alternatives';
import { corridorMethod } from './corridor-method';

export interface Attempt extends Pick<SharedSpace, 'problem' | 'part' | 'course'> {
  terrain: Pick<Ground, 'bounds' | 'cellSize'>;
  settings: SearchSettings;
  execute: Executor;
  /** In shared memory. Setting its one value to 1 ends the search with the best line so far. */
  stopFlag: Int32Array;
  reporter: SearchReporter;
  widening: number;
  aversion: Aversion;
  /** Whether there is a line to show and to stop at already: from an earlier attempt, or the one being reworked. */
  hasLine: boolean;
}

const RASTER_BANDS = 32;
const MIDPOINT_LINES_AT_ONCE = 2;

function runWithin(attempt: Attempt, bounds: Bounds): SearchRun {
  const { problem, part, course, terrain, widening, stopFlag } = attempt;
  const raster = createWorkRaster(bounds, terrain.cellSize);
  const space = {
    problem,
    part,
    course,
    prices: searchPrices(problem, attempt.aversion),
    raster,
    widening,
    stopFlag,
  };
  return new SearchRun(space, attempt.settings.seed, attempt.execute, attempt.reporter);
}

/** For tasks that follow a given plan, and so read only the exact ground. */
export function runWithoutRaster(attempt: Attempt): SearchRun {
  return runWithin(attempt, { west: 0, south: 0, east: 0, north: 0 });
}

export async function prepareRun(attempt: Attempt): Promise<SearchRun> {
  const run = runWithin(attempt, windowBounds(attempt, attempt.terrain.bounds));
  const { raster } = run.space;
  const rowAt = (band: number): number => Math.round((band * raster.frame.rows) / RASTER_BANDS);
  const bands = Array.from({ length: RASTER_BANDS }, (_, band) => ({
    first: rowAt(band),
    end: rowAt(band + 1),
  }));
  await run.tasks('fillRaster', bands, { stage: 'terrain', fraction: 0.03 });
  run.space.obstacles = await run.task('markLand', undefined);
  return run;
}

/** The paper's polylines, corrected to the rules, from the cheapest on until enough are legal. */
async function midpointMethod(run: SearchRun, workload: Workload, wanted: number): Promise<FinishedLine[]> {
  const runs = Array<undefined>(workload.midpointRuns).fill(undefined);
  const drafts = (await run.tasks('splitMidpoints', runs, { stage: 'corridors', fraction: 0.9 })).flat();
  drafts.sort(byEstimate);
  const lines: FinishedLine[] = [];
  do {
    const next = drafts.splice(0, MIDPOINT_LINES_AT_ONCE);
    lines.push(
      ...(await Promise.all(
        next.map((draft) => run.finish(draft, { rounds: workload.profileRounds, plan: 'fixed' })),
      )),
    );
  } while (drafts.length > 0 && lines.filter(isLegal).length < wanted && !run.isStopped());
  return lines;
}

/** Every line that the attempt finished, legal or not. Only a stop leaves none. */
export async function attemptSearch(attempt: Attempt): Promise<FinishedLine[]> {
  const { method, effort, seed, alternatives } = attempt.settings;
  const run = await prepareRun(attempt);
  if (run.isStopped()) return [];
  const workload = WORKLOADS[effort];
  if (method === 'midpoint') return midpointMethod(run, workload, alternatives);
  const exploration = {
    ...workload.exploration,
    count: Math.max(workload.exploration.count, alternatives + 1),
  };
  const turn = new Random(seed, -1).next();
  const scouts = !attempt.hasLine;
  const wary = attempt.aversion.bridge + attempt.aversion.tunnel > 0;
  const { lines, firstDrafts } = await corridorMethod(
    run,
    { ...workload, exploration },
    { turn, wary, scouts },
  );
  const [best] = cheapestLegal(lines);
  if (!best || alternatives === 1 || run.isStopped()) return lines;
  return [...lines, ...(await otherLines(run, workload, best, firstDrafts, alternatives - 1))];
}
