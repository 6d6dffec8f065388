import { threadKernels } from '../../electron/backend/tasks/kernels';
import { resolveRules } from '../../shared/rules/resolve-rules';
import { findLines } from '../../shared/search/find-lines';
import { DEFAULT_SETTINGS } from '../../shared/search/request/search';
import { searchPrices } from '../../shared/search/space/search-prices';
import { markLand } from '../../shared/search/space/mark-land';
import { spaceInThread } from '../../shared/search/space/search-space';
import { createWorkRaster, fillWorkRaster } from '../../shared/search/space/work-raster';
import { runTask } from '../../shared/search/run/tasks';
import { GridGround } from '../../shared/terrain/grid-ground';

/** A mountain line's limits, in the units of a case file. */
const MOUNTAIN_RULES = {
  maxGradient: 25,
  curveCompensation: 700,
  minRadius: 300,
  minTransition: 60,
  minArc: 20,
  minTangent: 30,
  minGradeLength: 200,
  maxGradeChange: 20,
  minVerticalRadius: 3000,
  minTunnelGradient: 3,
  tunnelDepth: 25,
  maxBridgeHeight: 80,
  minCrossingClearance: 8,
};

export const mountainRules = (changes = {}) => resolveRules({ ...MOUNTAIN_RULES, ...changes });

/** Ground from a formula, on 20 m cells centred on the origin. */
export function landscape(width, height, heightAt) {
  const frame = {
    west: -width / 2,
    south: -height / 2,
    cellSize: 20,
    columns: width / 20 + 1,
    rows: height / 20 + 1,
  };
  return GridGround.from(frame, heightAt);
}

/** An end of the line, on the ground. */
export const endOn = (ground, x, y) => ({ x, y, level: ground.heightAt(x, y) });

const newStopFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** What a task of the search is given, with the whole terrain as its window. */
export function spaceOn(ground, problem) {
  const raster = createWorkRaster(ground.bounds, ground.cellSize);
  const prices = searchPrices(problem);
  fillWorkRaster(raster, ground, 0, raster.frame.rows, 0);
  const obstacles = markLand(raster, problem, prices);
  return spaceInThread(
    { problem, prices, raster, obstacles, widening: 1, stopFlag: newStopFlag() },
    threadKernels(),
  );
}

/** Asks for a quick search, in this thread. */
export function requestFor(
  ground,
  problem,
  { rework, ...settings } = {},
  beforeTask = async () => undefined,
) {
  return {
    problem,
    rework,
    terrain: ground,
    settings: { ...DEFAULT_SETTINGS, effort: 'quick', ...settings },
    execute: (order) =>
      beforeTask(order).then(() => runTask(spaceInThread(order.space, threadKernels()), ground, order)),
    stopFlag: newStopFlag(),
  };
}

export const search = (...request) => findLines(requestFor(...request));

/** The cheapest line of a search that must succeed. */
export async function bestLine(ground, problem, settings) {
  const outcome = await search(ground, problem, settings);
  if (!outcome.found) throw new Error(outcome.reason);
  return outcome.lines[0];
}
