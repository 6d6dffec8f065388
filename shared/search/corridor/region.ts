import { distance, type Point } from '../../base/geometry';
import { frameBounds } from '../../terrain/ground';
import { HEADINGS } from '../memory/lattice-records';
import { CourseProbe } from '../space/course';
import type { SearchSpace } from '../space/search-space';
import { longestDetour, windowBounds } from '../space/search-window';
import { BARRED_LAND, RasterProbe } from '../space/work-raster';
import { CELLS_PER_MOVE, finestMove, levelsFor } from './lattice-grid';

export interface LevelRange {
  low: number;
  high: number;
}

/** The places and levels that a lattice covers. */
export interface Region {
  /** Points that the region lies between. */
  outline: Point[];
  /** In square and cubic metres. */
  area: number;
  volume: number;
  /** Undefined outside the region. `reach` is half of the side of the cell that the point stands for. */
  levelsAt(x: number, y: number, reach: number): LevelRange | undefined;
}

/** A real line winds more than a lattice's, so it can climb further than the window's length suggests. */
const WINDING = 1.15;
const SAMPLES_A_SIDE = 64;
const HIGHEST_USUAL_BRIDGE = 120;

export function statesIn(
  { area, volume }: Pick<Region, 'area' | 'volume'>,
  move: number,
  space: SearchSpace,
): number {
  // Rounding a node's levels out to whole groups of four adds about five.
  const levels = volume / levelsFor(move, space.limits).step + 5 * area;
  return (HEADINGS * levels) / (move / CELLS_PER_MOVE) ** 2;
}

/** The shortest move with which a lattice covers the region in so many states. */
export function moveFor(region: Region, states: number, space: SearchSpace): number {
  let move = finestMove(space.limits);
  while (statesIn(region, move, space) > states) move *= 1.03;
  return move;
}

/** Whether the cell round a point is worth a node: a corridor or a course may leave little of the window. */
function allowedCells({
  problem,
  course,
  raster,
}: SearchSpace): (x: number, y: number, reach: number) => boolean {
  const probe = new RasterProbe(raster);
  const near = course && new CourseProbe(course);
  const isOpen = (x: number, y: number): boolean => probe.landAt(x, y) !== BARRED_LAND;
  return (x, y, reach) =>
    (!near || near.distanceAt(x, y) <= course.reach) &&
    (problem.corridors.length === 0 ||
      [-2, -1, 0, 1, 2].some((cells) => isOpen(x + cells * reach, y) || isOpen(x, y + cells * reach)));
}

/** The search window, at every level that the gradient can reach from both ends up to `bridge` over the ground. */
export function wholeWindow(space: SearchSpace, bridge: number): Region {
  const { problem, raster } = space;
  const detour = longestDetour(problem, space.widening);
  const { from, to } = problem;
  const { maxLevel = Infinity } = problem.rules;
  const { west, south, east, north } = windowBounds(space, frameBounds(raster.frame));
  const [width, height] = [east - west, north - south];
  const gradient = space.limits.sustainedGradient;
  const climb = gradient * WINDING * detour;
  const probe = new RasterProbe(raster);
  const groundAt = (x: number, y: number): number => probe.heightAt(x, y);

  const isAllowed = allowedCells(space);

  const samples = Array.from({ length: SAMPLES_A_SIDE ** 2 }, (_, index) => ({
    x: west + (width * (index % SAMPLES_A_SIDE)) / (SAMPLES_A_SIDE - 1),
    y: south + (height * Math.floor(index / SAMPLES_A_SIDE)) / (SAMPLES_A_SIDE - 1),
  })).filter((point) => distance(from, point) + distance(point, to) <= 1.05 * detour);
  const lowest = Math.min(from.level, to.level, ...samples.map(({ x, y }) => groundAt(x, y))) - 30;

  const levelsAt: Region['levelsAt'] = (x, y, reach) => {
    const [out, home] = [distance(from, { x, y }), distance({ x, y }, to)];
    if (out + home > detour || x < west || y < south || x > east || y > north) return undefined;
    if (!isAllowed(x, y, reach)) return undefined;
    const ground = Math.max(groundAt(x, y), groundAt(x + reach, y), groundAt(x - reach, y));
    const overGround = Math.max(ground, groundAt(x, y + reach), groundAt(x, y - reach)) + bridge;
    const [fromReach, toReach] = [climb - gradient * home, climb - gradient * out];
    const middle = (from.level + to.level) / 2;
    const low = Math.max(lowest, middle - climb / 2, from.level - fromReach, to.level - toReach);
    const high = Math.min(
      overGround,
      maxLevel,
      middle + climb / 2,
      from.level + fromReach,
      to.level + toReach,
    );
    return low <= high ? { low, high } : undefined;
  };

  const ranges = samples.flatMap(({ x, y }) => levelsAt(x, y, 0) ?? []);
  const share = (width * height) / (SAMPLES_A_SIDE - 1) ** 2;
  const volume = share * ranges.reduce((sum, { low, high }) => sum + high - low, 0);
  return { outline: samples, area: share * ranges.length, volume, levelsAt };
}

export function usualWindow(space: SearchSpace): Region {
  return wholeWindow(space, Math.min(space.problem.rules.maxBridgeHeight ?? Infinity, HIGHEST_USUAL_BRIDGE));
}
