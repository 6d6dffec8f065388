import type { Random } from '../../base/random';
import type { Problem } from '../../problem/problem';
import type { Ground } from '../../terrain/ground';
import type { Kernels } from '../memory/kernels';
import { designLimits, type DesignLimits } from '../request/design-limits';
import type { Part } from '../request/search';
import type { Course } from './course';
import type { Obstacles } from './obstacles';
import type { SearchPrices } from './search-prices';
import type { WorkRaster } from './work-raster';

/** What every task of one search is given. It passes between threads without a copy of the terrain. */
export interface SharedSpace {
  problem: Problem;
  /** Where the problem is that of a part of a longer line. */
  part?: Part;
  course?: Course;
  prices: SearchPrices;
  raster: WorkRaster;
  obstacles?: Obstacles;
  /** How many times longer than usual a detour the search allows for. */
  widening: number;
  /** Its one value turns from 0 to 1 when the search is to stop. */
  stopFlag: Int32Array;
}

/** The same within one thread. */
export interface SearchSpace extends SharedSpace {
  limits: DesignLimits;
  kernels: Kernels;
}

/** What a task has to work with. */
export interface TaskContext {
  space: SearchSpace;
  ground: Ground;
  random: Random;
}

export function spaceInThread(shared: SharedSpace, kernels: Kernels): SearchSpace {
  return { ...shared, limits: designLimits(shared.problem.rules, shared.problem.shape?.steps), kernels };
}

export function isStopped({ stopFlag }: Pick<SharedSpace, 'stopFlag'>): boolean {
  return Atomics.load(stopFlag, 0) !== 0;
}
