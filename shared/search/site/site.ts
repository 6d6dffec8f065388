import type { Problem } from '../../project/problem';
import { designLimits, type DesignLimits } from '../design-limits';
import type { Kernels } from '../kernel-memory';
import { searchPrices, type SearchPrices } from '../search-prices';
import { landSurcharges } from './land';
import type { WorkRaster } from './work-raster';

/** What every task of one search is given. It passes between threads without a copy of the terrain. */
export interface SharedSite {
  problem: Problem;
  raster: WorkRaster;
  /** The major axis of the search window. */
  detour: number;
  /** Its one value turns from 0 to 1 when the search is to stop. */
  stopFlag: Int32Array;
}

/** The same within one thread. */
export interface Site extends SharedSite {
  limits: DesignLimits;
  prices: SearchPrices;
  surcharges: Float64Array;
  kernels: Kernels;
}

export function openSite(shared: SharedSite, kernels: Kernels): Site {
  const prices = searchPrices(shared.problem);
  const limits = designLimits(shared.problem.rules);
  return { ...shared, limits, prices, surcharges: landSurcharges(prices), kernels };
}

export function isStopped({ stopFlag }: Pick<SharedSite, 'stopFlag'>): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}
