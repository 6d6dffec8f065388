import type { Problem } from '../../../shared/problem/problem';
import { findLines, type SearchRequest } from '../../../shared/search/find-lines';
import type {
  Rework,
  SearchListener,
  SearchOutcome,
  SearchSettings,
} from '../../../shared/search/request/search';
import { groundOf } from '../terrain/ground';
import type { Terrain } from '../terrain/terrain';
import type { WorkerPool } from './worker-pool';

export interface Optimization {
  pool: WorkerPool;
  problem: Problem;
  terrain: Terrain;
  /** The system that the problem's coordinates are in. */
  crs: string;
  settings: SearchSettings;
  rework?: Rework;
  listener?: SearchListener;
  /** Aborting it ends the search early, with the best line so far. */
  signal?: AbortSignal;
}

/** Runs a search of any kind on all the threads of the pool. */
export async function onPool<Result>(
  { pool, terrain, crs, signal, ...request }: Optimization,
  search: (request: SearchRequest) => Promise<Result>,
): Promise<Result> {
  const stopFlag = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const stop = (): void => void Atomics.store(stopFlag, 0, 1);
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    return await search({
      ...request,
      terrain: await groundOf(terrain, crs),
      execute: (order) => pool.run('search', { terrain, crs, order }),
      stopFlag,
    });
  } finally {
    // After a failed task, its siblings must not run on.
    stop();
    signal?.removeEventListener('abort', stop);
  }
}

export function optimize(optimization: Optimization): Promise<SearchOutcome> {
  return onPool(optimization, findLines);
}
