// Stations need a straight and nearly level stretch, so they bear on the plan as well as on the profile.
import type { Stretch } from '../../alignment/chainage';
import { clamp, type Point } from '../../base/geometry';
import { stationLimitsOf } from '../../works/station-sites';
import type { Station } from '../../problem/problem';
import type { Rules } from '../../rules/rules';
import type { Bend, Link } from './bends';

export interface StationPlace extends Point, Pick<Station, 'level' | 'anyGround'> {
  tolerance: number;
  length: number;
}

/** The checker samples the line, so a place is made a little longer, and nearer, than it must be. */
const SPARE_LENGTH = 12;
const SPARE_TOLERANCE = 0.9;
/** However exact a place is asked for, the checker's samples allow this much. */
const LEAST_TOLERANCE = 1.5;

export function placeFor(
  { x, y, tolerance, length, level, anyGround }: Omit<Station, 'name'>,
  rules: Rules,
): StationPlace {
  return {
    x,
    y,
    level,
    anyGround,
    tolerance: Math.max(LEAST_TOLERANCE, SPARE_TOLERANCE * tolerance),
    length: (length ?? stationLimitsOf(rules).length) + SPARE_LENGTH,
  };
}

/** The middle of the best place for the station on this link, counted from the link's start. */
export function middleOn(place: StationPlace, bend: Bend, link: Link): number {
  const along = (place.x - link.x) * link.east + (place.y - link.y) * link.north;
  const half = Math.min(place.length, link.straight) / 2;
  return clamp(along, bend.setback + half, bend.setback + link.straight - half);
}

/** The metres by which the link's straight is too short for the station, and too far from it. */
export function missOn(place: StationPlace, bend: Bend, link: Link): number {
  const middle = middleOn(place, bend, link);
  const away = Math.sqrt(
    (link.x + middle * link.east - place.x) ** 2 + (link.y + middle * link.north - place.y) ** 2,
  );
  // Distance counts the more, or a long straight far off would do as well as a short one in the right place.
  return Math.max(0, place.length - link.straight) + 3 * Math.max(0, away - place.tolerance);
}

/** The piece whose straight suits the station best, and by how much it misses. */
export function hostOf(
  place: StationPlace,
  bends: readonly Bend[],
  links: readonly Link[],
): { piece: number; miss: number } {
  let [piece, miss] = [0, Infinity];
  links.forEach((link, index) => {
    const other = missOn(place, bends[index]!, link);
    if (other < miss) [piece, miss] = [index, other];
  });
  return { piece, miss };
}

export function stretchAround(middle: number, length: number): Stretch {
  return { from: middle - length / 2, to: middle + length / 2 };
}
