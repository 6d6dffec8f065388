// A line through via points and stations is searched leg by leg, each from the state in which the last one ended.
import { clamp, distance, lerp } from '../../base/geometry';
import type { LineEnd, Problem } from '../../problem/problem';
import type { SearchSpace } from '../space/search-space';
import { longestDetour, stopsOf, type Stop } from '../space/search-window';
import { RasterProbe } from '../space/work-raster';
import { exploreWindow } from './exploration';

export type Leg = Pick<Problem, 'from' | 'to'>;

/** Choosing how to pass a stop takes this share of an exploration's states. */
const SHARE_OF_STATES = 0.25;
/** The way through a stop may be this many times dearer than the best, and the window this many times as long. */
const STOP_SLACK = 20;
const WINDOW_OVER_WAY = 1.3;
const SPARE_TOLERANCE = 0.8;

export function spaceOfLeg(space: SearchSpace, leg: Leg): SearchSpace {
  return { ...space, problem: { ...space.problem, ...leg, stations: [], vias: [] } };
}

/** Each stop at its own level; or else on the ground, as far as the gradient can reach that from the set levels. */
function roughStops({ problem, raster, limits }: SearchSpace, stops: readonly Stop[]): LineEnd[] {
  const probe = new RasterProbe(raster);
  const places = [problem.from, ...stops, problem.to];
  const groundAt = (x: number, y: number): number =>
    Math.min(probe.heightAt(x, y), problem.rules.maxLevel ?? Infinity);
  let way = 0;
  const ways = places.map((place, index) => (way += distance(places[index - 1] ?? place, place)));
  return places.slice(1, -1).map(({ x, y, level }, at) => {
    if (level !== undefined) return { x, y, level };
    const behind = places.findLastIndex((place, index) => index <= at && place.level !== undefined);
    const ahead = places.findIndex((place, index) => index > at && place.level !== undefined);
    const [before, after] = [places[behind]!.level!, places[ahead]!.level!];
    const [come, toGo] = [ways[at + 1]! - ways[behind]!, ways[ahead]! - ways[at + 1]!];
    const low = Math.max(before - limits.sustainedGradient * come, after - limits.sustainedGradient * toGo);
    const high = Math.min(before + limits.sustainedGradient * come, after + limits.sustainedGradient * toGo);
    return {
      x,
      y,
      level: low <= high ? clamp(groundAt(x, y), low, high) : lerp(before, after, come / (come + toGo)),
    };
  });
}

export function legsOf(
  space: SearchSpace,
  exploration: { states: number; skew: number; sidewaysSlack: number },
): Leg[] {
  const { problem } = space;
  const stops = stopsOf(problem);
  const ends = [problem.from, ...roughStops(space, stops), problem.to];
  stops.forEach((stop, index) => {
    const across = { from: ends[index]!, to: ends[index + 2]!, rules: problem.rules };
    const rough = ends[index + 1]!;
    const wayOf = (from: LineEnd, to: LineEnd): number =>
      Math.max(distance(from, to), Math.abs(to.level - from.level) / space.limits.sustainedGradient || 0);
    const way = wayOf(across.from, rough) + wayOf(rough, across.to);
    const widening = Math.max(space.widening, (WINDOW_OVER_WAY * way) / longestDetour(across, 1));
    const states = SHARE_OF_STATES * exploration.states;
    const found = exploreWindow(
      { ...spaceOfLeg(space, across), widening },
      { ...exploration, states },
      STOP_SLACK,
    );
    if (found.best < Infinity)
      ends[index + 1] = found.passing({ ...stop, tolerance: SPARE_TOLERANCE * stop.tolerance }) ?? rough;
  });
  return ends.slice(1).map((to, index) => ({ from: ends[index]!, to }));
}
