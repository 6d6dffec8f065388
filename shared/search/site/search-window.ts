import { distance, type Bounds, type Point } from '../../geometry';
import type { LineEnd, Problem } from '../../project/problem';
import { unionOf } from '../../terrain/crs/transform';
import { designLimits } from '../design-limits';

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

/** The places that the line must pass, in order of their distance from the ends. */
export function stopsOf({ from, to, stations, vias }: Problem): Stop[] {
  const progress = (point: Point): number => distance(from, point) - distance(point, to);
  return [...stations, ...vias].sort((a, b) => progress(a) - progress(b));
}

/** The line's legs, from its start through each stop to its end. */
export function legsOf(
  problem: Problem,
  levelAt: (point: Point) => number,
): { from: LineEnd; to: LineEnd }[] {
  const stops = stopsOf(problem).map(({ x, y, level }) => ({ x, y, level: level ?? levelAt({ x, y }) }));
  return [...stops, problem.to].map((end, index) => ({ from: stops[index - 1] ?? problem.from, to: end }));
}

function boxRound({ from, to }: { from: Point; to: Point }, detour: number): Bounds {
  const halfWidth = Math.sqrt(detour ** 2 - (to.y - from.y) ** 2) / 2;
  const halfHeight = Math.sqrt(detour ** 2 - (to.x - from.x) ** 2) / 2;
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  return { west: x - halfWidth, south: y - halfHeight, east: x + halfWidth, north: y + halfHeight };
}

/** The box round the ellipses of the whole line and of its legs, cut to the terrain. */
export function windowBounds(problem: Problem, widening: number, terrain: Bounds): Bounds {
  const legs = [problem, ...legsOf(problem, () => problem.from.level)];
  const box = unionOf(legs.map((leg) => boxRound(leg, longestDetour({ ...problem, ...leg }, widening))));
  return {
    west: Math.max(terrain.west, box.west),
    south: Math.max(terrain.south, box.south),
    east: Math.min(terrain.east, box.east),
    north: Math.min(terrain.north, box.north),
  };
}
