import type { Random } from '../../base/random';
import type { Problem } from '../../problem/problem';
import type { Ground } from '../../terrain/ground';
import { designLimits, type DesignLimits } from '../design-limits';
import type { Kernels } from '../kernel-memory';
import type { Part } from '../rework/part';
import type { SearchPrices } from '../search-prices';
import type { Course } from './course';
import type { WorkRaster } from './work-raster';

/** What every task of one search is given. It passes between threads without a copy of the terrain. */
export interface SharedSite {
  problem: Problem;
  /** Where the problem is that of a part of a longer line. */
  part?: Part;
  course?: Course;
  prices: SearchPrices;
  raster: WorkRaster;
  /** How many times longer than usual a detour the search allows for. */
  widening: number;
  /** Its one value turns from 0 to 1 when the search is to stop. */
  stopFlag: Int32Array;
}

/** The same within one thread. */
export interface Site extends SharedSite {
  limits: DesignLimits;
  kernels: Kernels;
}

/** What a task has to work with. */
export interface TaskContext {
  site: Site;
  ground: Ground;
  random: Random;
}

export function siteInThread(shared: SharedSite, kernels: Kernels): Site {
  return { ...shared, limits: designLimits(shared.problem.rules), kernels };
}

export function isStopped({ stopFlag }: Pick<SharedSite, 'stopFlag'>): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}
