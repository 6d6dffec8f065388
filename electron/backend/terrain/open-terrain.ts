import type { Point } from '../../../shared/base/geometry';
import type { TerrainSource } from '../../../shared/terrain/terrain-source';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import type { LayerRequest } from './read-layers';
import { batchesNear, cachedSummary, combine, NO_CELLS, planScan, type CellSummary } from './scan';
import type { terrainTasks } from './tasks';
import type { Terrain } from './terrain';
import { terrainWarnings } from './terrain-warnings';

type Tasks = typeof terrainTasks;

/** What opening a terrain needs of a pool. */
interface Runner {
  threads: number;
  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
}

export interface OpenOptions extends Pick<LayerRequest, 'crs' | 'memoryBytes' | 'cacheRoot'> {
  /** Without one, the work is done in this thread. */
  pool?: Runner;
  /** Rejects with its reason once the batches under way have ended. */
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
  /** Called before the long read, with a terrain that can be sampled, and drawn: from afar only roughly, if it is large. */
  onReadable?: (terrain: Terrain) => void;
  /**
   * The places of interest, in the project's system. A large raster that fits in memory is then read only round them,
   * and elsewhere as it is sampled, so the terrain's range of heights and its counts cover just that part.
   */
  near?: Point[];
}

const thisThread: Runner = {
  threads: 1,
  run: (async (name: keyof Tasks, input: never) =>
    (await import('./tasks')).terrainTasks[name](input)) as Runner['run'],
};

/** Keeps `lanes` jobs going, and no more, so that map tiles get their turn on the pool. */
async function inLanes<Job>(jobs: Job[], lanes: number, work: (job: Job) => Promise<void>): Promise<void> {
  const queue = [...jobs].reverse();
  const lane = async () => {
    try {
      while (queue.length) await work(queue.pop()!);
    } finally {
      queue.length = 0;
    }
  };
  const failure = (await Promise.allSettled(Array.from({ length: lanes }, lane))).find(
    (each) => each.status === 'rejected',
  );
  if (failure) throw failure.reason;
}

async function scan(terrain: Terrain, runner: Runner, options: OpenOptions): Promise<CellSummary> {
  const { layers, memory } = terrain;
  const { signal, onProgress, near, crs = terrain.crs } = options;
  const plans = layers
    .filter((layer) => layer.kind === 'mosaic')
    .map((layer) => {
      const plan = planScan(layer, memory);
      const isPartial = near && layer.cacheFolder && memory.slots === memory.pages;
      const batches = isPartial ? batchesNear(plan.batches, layer, near, crs) : plan.batches;
      return { ...plan, layer, cached: cachedSummary(layer), batches, isPartial };
    });
  const squareCount = plans.flatMap(({ cached, batches }) => (cached ? [] : batches.flat())).length;
  let squaresDone = 0;
  let total = layers
    .flatMap((layer) => (layer.kind === 'tin' ? [{ ...NO_CELLS, ...layer.heightRange, valid: 1 }] : []))
    .reduce(combine, NO_CELLS);
  for (const { layer, cached, batches, maxAtOnce, isPartial } of plans) {
    let summary = cached ?? NO_CELLS;
    if (!cached) {
      await inLanes(batches, Math.min(runner.threads, maxAtOnce), async (squares) => {
        signal?.throwIfAborted();
        const found = await runner.run('scanSquares', { layer, memory, squares });
        summary = combine(summary, found);
        squaresDone += squares.length;
        onProgress?.(squaresDone / squareCount);
      });
      if (!isPartial) await runner.run('finishScan', { layer, memory, summary });
    }
    total = combine(total, summary);
  }
  return total.valid || !near ? total : scan(terrain, runner, { ...options, near: undefined });
}

/**
 * Opens files and folders as one terrain. Unless `near` is given, every cell is read once, to find damage and the
 * range of heights and to make the overviews; for a large raster that is remembered on disk.
 */
export async function openTerrain(
  given: readonly (string | TerrainSource)[],
  options: OpenOptions = {},
): Promise<Terrain> {
  const { pool: runner = thisThread, memoryBytes, cacheRoot, crs, signal, onReadable } = options;
  const sources = given.map((source) => (typeof source === 'string' ? { path: source } : source));
  const readable = await runner.run('describeTerrain', {
    sources,
    crs,
    memoryBytes,
    cacheRoot,
    wantsPreview: Boolean(onReadable),
  });
  signal?.throwIfAborted();
  onReadable?.(readable);
  const { min, max, valid, voids, filled } = await scan(readable, runner, options);
  if (!valid) throw new InputError(say('ground.onlyVoids', { file: readable.files[0]!.saidLabel }));
  const layers = readable.layers.map((layer) =>
    layer.kind === 'mosaic' ? { ...layer, preview: undefined } : layer,
  );
  const terrain = { ...readable, layers, heightRange: { min, max }, voidCells: voids, filledCells: filled };
  return { ...terrain, warnings: terrainWarnings(terrain, crs) };
}
