import { tickStep } from 'd3-array';
import { leastRadius } from './least-geometry';
import type { Limits } from './rules';

/** The least radius that the speed and the series of radii allow. A `minRadius` under it changes nothing. */
export function radiusFloor(rules: Limits): number {
  return leastRadius({ ...rules, minRadius: 0 });
}

/** Round radii from the floor upward, for a sweep: about six, to twice the floor or half again the present limit. */
export function radiiWorthSweeping(floor: number, present = 0): { from: number; to: number; step: number } {
  const [low, high] = [Math.max(floor, present / 2), Math.max(2 * floor, 1.5 * present)];
  const step = tickStep(low, high, 5);
  return { from: Math.ceil(low / step) * step, to: Math.floor(high / step) * step, step };
}
