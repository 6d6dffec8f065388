import { distance, type Point } from '../../base/geometry';
import { frameBounds } from '../../terrain/ground';
import { CourseProbe } from '../site/course';
import { longestDetour, windowBounds } from '../site/search-window';
import type { Site } from '../site/site';
import { BARRED_LAND, RasterProbe } from '../site/work-raster';
import { CELLS_PER_MOVE, finestMove, HEADINGS, levelsFor } from './lattice-grid';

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
const SURVEY_POINTS = 64;
const HIGHEST_USUAL_BRIDGE = 120;

export function statesIn(
  { area, volume }: Pick<Region, 'area' | 'volume'>,
  move: number,
  site: Site,
): number {
  // Rounding a node's levels out to whole groups of four adds about five.
  const levels = volume / levelsFor(move, site.limits).step + 5 * area;
  return (HEADINGS * levels) / (move / CELLS_PER_MOVE) ** 2;
}

/** The shortest move with which a lattice covers the region in so many states. */
export function moveFor(region: Region, states: number, site: Site): number {
  let move = finestMove(site.limits);
  while (statesIn(region, move, site) > states) move *= 1.03;
  return move;
}

/** Whether the cell round a point is worth a node: a corridor or a course may leave little of the window. */
function allowedCells({ problem, course, raster }: Site): (x: number, y: number, reach: number) => boolean {
  const probe = new RasterProbe(raster);
  const near = course && new CourseProbe(course);
  const isOpen = (x: number, y: number): boolean => probe.landAt(x, y) !== BARRED_LAND;
  return (x, y, reach) =>
    (!near || near.distanceAt(x, y) <= course.reach) &&
    (problem.corridors.length === 0 ||
      [-2, -1, 0, 1, 2].some((cells) => isOpen(x + cells * reach, y) || isOpen(x, y + cells * reach)));
}

/** The search window, at every level that the gradient can reach from both ends up to `bridge` over the ground. */
export function wholeWindow(site: Site, bridge: number): Region {
  const { problem, raster } = site;
  const detour = longestDetour(problem, site.widening);
  const { from, to } = problem;
  const { west, south, east, north } = windowBounds(site, frameBounds(raster.frame));
  const [width, height] = [east - west, north - south];
  const gradient = site.limits.sustainedGradient;
  const climb = gradient * WINDING * detour;
  const probe = new RasterProbe(raster);
  const groundAt = (x: number, y: number): number => probe.heightAt(x, y);

  const isAllowed = allowedCells(site);

  const survey = Array.from({ length: SURVEY_POINTS ** 2 }, (_, index) => ({
    x: west + (width * (index % SURVEY_POINTS)) / (SURVEY_POINTS - 1),
    y: south + (height * Math.floor(index / SURVEY_POINTS)) / (SURVEY_POINTS - 1),
  })).filter((point) => distance(from, point) + distance(point, to) <= 1.05 * detour);
  const lowest = Math.min(from.level, to.level, ...survey.map(({ x, y }) => groundAt(x, y))) - 30;

  const levelsAt: Region['levelsAt'] = (x, y, reach) => {
    const [out, home] = [distance(from, { x, y }), distance({ x, y }, to)];
    if (out + home > detour || x < west || y < south || x > east || y > north) return undefined;
    if (!isAllowed(x, y, reach)) return undefined;
    const ground = Math.max(groundAt(x, y), groundAt(x + reach, y), groundAt(x - reach, y));
    const overGround = Math.max(ground, groundAt(x, y + reach), groundAt(x, y - reach)) + bridge;
    const [fromReach, toReach] = [climb - gradient * home, climb - gradient * out];
    const middle = (from.level + to.level) / 2;
    const low = Math.max(lowest, middle - climb / 2, from.level - fromReach, to.level - toReach);
    const high = Math.min(overGround, middle + climb / 2, from.level + fromReach, to.level + toReach);
    return low <= high ? { low, high } : undefined;
  };

  const ranges = survey.flatMap(({ x, y }) => levelsAt(x, y, 0) ?? []);
  const share = (width * height) / (SURVEY_POINTS - 1) ** 2;
  const volume = share * ranges.reduce((sum, { low, high }) => sum + high - low, 0);
  return { outline: survey, area: share * ranges.length, volume, levelsAt };
}

export function usualWindow(site: Site): Region {
  return wholeWindow(site, Math.min(site.problem.rules.maxBridgeHeight ?? Infinity, HIGHEST_USUAL_BRIDGE));
}
