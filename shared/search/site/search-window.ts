import { distance, type Bounds } from '../../geometry';
import type { Problem } from '../../project/problem';
import { designLimits, sustainedGradient } from '../design-limits';

/**
 * The search looks at every place that a line of this length could pass: an ellipse with the ends as its foci.
 * It allows for a wide detour, and for the length that the climb needs.
 */
export function longestDetour(problem: Problem): number {
  const limits = designLimits(problem.rules);
  const direct = distance(problem.from, problem.to);
  const rise = Math.abs(problem.to.level - problem.from.level);
  const climb = rise && rise / sustainedGradient(limits);
  return Math.max(1.6 * direct, direct + Math.max(10_000, 8 * limits.leastRadius), 1.3 * climb);
}

/** The box round that ellipse, cut to the terrain. */
export function windowBounds({ from, to }: Problem, detour: number, terrain: Bounds): Bounds {
  const halfWidth = Math.sqrt(detour ** 2 - (to.y - from.y) ** 2) / 2;
  const halfHeight = Math.sqrt(detour ** 2 - (to.x - from.x) ** 2) / 2;
  return {
    west: Math.max(terrain.west, (from.x + to.x) / 2 - halfWidth),
    east: Math.min(terrain.east, (from.x + to.x) / 2 + halfWidth),
    south: Math.max(terrain.south, (from.y + to.y) / 2 - halfHeight),
    north: Math.min(terrain.north, (from.y + to.y) / 2 + halfHeight),
  };
}
