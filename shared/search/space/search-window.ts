import { boundsOf, unionOf } from '../../base/bounds';
import { distance, polylineLength, type Bounds, type Point } from '../../base/geometry';
import type { Problem } from '../../problem/problem';
import { byProgress, inTurn, shortestMerge } from '../../problem/stop-order';
import { designLimits } from '../request/design-limits';
import { boundsAround } from './course';
import type { SharedSpace } from './search-space';

/**
 * The search looks at every place that a line of this length could pass: an ellipse with the ends as its foci.
 * It allows for a wide detour, and for the length that the climb needs.
 */
export function longestDetour(
  { from, to, rules }: Pick<Problem, 'from' | 'to' | 'rules'>,
  widening: number,
): number {
  const { sustainedGradient, leastRadius } = designLimits(rules);
  const direct = distance(from, to);
  const rise = Math.abs(to.level - from.level);
  const climb = rise && rise / sustainedGradient;
  return widening * Math.max(1.6 * direct, direct + Math.max(10_000, 8 * leastRadius), 1.3 * climb);
}

/** A via point or a station. */
export interface Stop extends Point {
  name: string;
  tolerance: number;
  level?: number;
}

/** The places that the line must pass, each in its turn; or else in order of their distance from the ends. */
export function stopsOf(problem: Problem): Stop[] {
  const stops = [...problem.stations, ...problem.vias];
  const free = stops.filter(({ turn }) => turn === undefined);
  return shortestMerge(problem, inTurn(stops), byProgress(problem, free));
}

/** The length of the polyline through the stops. */
export function directWay(problem: Problem): number {
  return polylineLength([problem.from, ...stopsOf(problem), problem.to]);
}

function boxRound({ from, to }: { from: Point; to: Point }, detour: number): Bounds {
  const halfWidth = Math.sqrt(detour ** 2 - (to.y - from.y) ** 2) / 2;
  const halfHeight = Math.sqrt(detour ** 2 - (to.x - from.x) ** 2) / 2;
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  return { west: x - halfWidth, south: y - halfHeight, east: x + halfWidth, north: y + halfHeight };
}

/** The box round the ellipses of the whole line and of its legs, cut to the terrain, the corridor and the course. */
export function windowBounds(
  { problem, widening, course }: Pick<SharedSpace, 'problem' | 'widening' | 'course'>,
  terrain: Bounds,
): Bounds {
  const { from, to, rules, corridors } = problem;
  const stops = [from, ...stopsOf(problem).map((stop) => ({ ...stop, level: stop.level ?? from.level })), to];
  const legs = [problem, ...stops.slice(1).map((end, index) => ({ from: stops[index]!, to: end, rules }))];
  const boxes = [
    terrain,
    unionOf(legs.map((leg) => boxRound(leg, longestDetour(leg, widening)))),
    ...(course ? [boundsAround(course)] : []),
    ...(corridors.length > 0 ? [boundsOf(corridors.flatMap(({ rings }) => rings[0]!))!] : []),
  ];
  return {
    west: Math.max(...boxes.map(({ west }) => west)),
    south: Math.max(...boxes.map(({ south }) => south)),
    east: Math.min(...boxes.map(({ east }) => east)),
    north: Math.min(...boxes.map(({ north }) => north)),
  };
}
