import { ringsContain } from '../alignment/trace';
import { detectWater } from '../cost/water-detection';
import { distance, type Point } from '../geometry';
import type { Ground } from '../terrain/ground';
import type { ZoneFeature } from './features';

const LEAST_MARGIN = 15_000;

/**
 * The water that a line between two ends might meet, as zones that still need ids. A flat that holds an end is
 * taken for dry land, as nobody starts a railway in a lake.
 */
export function waterZonesAround(ground: Ground, from: Point, to: Point): ZoneFeature[] {
  const margin = Math.max(LEAST_MARGIN, distance(from, to) / 2);
  const within = {
    west: Math.min(from.x, to.x) - margin,
    east: Math.max(from.x, to.x) + margin,
    south: Math.min(from.y, to.y) - margin,
    north: Math.max(from.y, to.y) + margin,
  };
  return detectWater(ground, within)
    .filter(({ rings }) => !ringsContain(rings, from) && !ringsContain(rings, to))
    .map(({ level, rings }) => ({ id: '', name: `Water at ${level} m`, kind: 'water', level, rings }));
}
