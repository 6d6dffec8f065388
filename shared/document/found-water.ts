import { ringsContain } from '../alignment/trace';
import { distance, type Point } from '../base/geometry';
import { detectWater, type WaterBody } from '../land/water-detection';
import type { Ground } from '../terrain/ground';
import { type Message, say } from '../text/message';
import { DEFAULT_WATER_CLEARANCE, type ZoneFeature } from './features';

const LEAST_MARGIN = 15_000;

interface End extends Point {
  /** If not given, the end lies on the ground. */
  level?: number;
}

/** A flat that holds an end at its own level is taken for dry land, as nobody starts a railway in a lake. */
const standsOn = (end: End, { rings, level }: WaterBody): boolean =>
  (end.level ?? level) < level + DEFAULT_WATER_CLEARANCE && ringsContain(rings, end);

/** The water that a line between two ends might meet, as zones that still need ids, and what is in doubt. */
export function waterAround(ground: Ground, from: End, to: End): { zones: ZoneFeature[]; notes: Message[] } {
  const margin = Math.max(LEAST_MARGIN, distance(from, to) / 2);
  const bodies = detectWater(ground, {
    west: Math.min(from.x, to.x) - margin,
    east: Math.max(from.x, to.x) + margin,
    south: Math.min(from.y, to.y) - margin,
    north: Math.max(from.y, to.y) + margin,
  });
  const zones = bodies
    .filter((body) => !standsOn(from, body) && !standsOn(to, body))
    .map(({ level, rings }): ZoneFeature => ({
      id: '',
      name: `Water at ${level} m`,
      kind: 'water',
      level,
      rings,
    }));
  const notes = Object.entries({ from, to }).flatMap(([name, end]) =>
    bodies
      .filter((body) => standsOn(end, body))
      .map(({ level }) =>
        say('ends.onFlat', {
          end: say('place.end', { end: name }),
          level: Number((level + DEFAULT_WATER_CLEARANCE).toFixed(2)),
        }),
      ),
  );
  return { zones, notes };
}

export function waterZonesAround(ground: Ground, from: End, to: End): ZoneFeature[] {
  return waterAround(ground, from, to).zones;
}
