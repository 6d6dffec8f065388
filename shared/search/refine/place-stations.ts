import { pairs, range } from 'd3-array';
import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { PlanCurve } from '../../alignment/plan';
import { clamp, distance } from '../../base/geometry';
import {
  groundLimitsFor,
  isPassing,
  loopsBetween,
  middleOf,
  stationLimitsOf,
} from '../../works/station-sites';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import { placeFor, stretchAround, type StationPlace } from '../plan/station-places';
import type { SearchSpace } from '../space/search-space';
import { RasterProbe } from '../space/work-raster';

/** As shares of the largest spacing: the most that loops are set apart, since the line may grow; and how far each may move. */
const FURTHEST = 0.97;
const TOLERANCE = { least: 0.003, most: 0.03 };
/** In metres, between the places that are tried, and between the readings of the ground. */
const PLACE_STEP = 100;
const GROUND_STEP = 20;
/** In loops: no place costs more, so that a bad loop is still better than none. */
const WORST_PLACE = 20;
/** In metres of line: what one more loop costs, with the climb that it holds back. */
const LOOP_WORTH = 4000;

/** What a line has shown of the loops that its draft has. */
export interface LoopLessons {
  /** The share of the largest spacing to keep to. */
  closer: number;
  /** No loop is put here again. */
  unfit: readonly Stretch[];
}

/** Gives, roughly, the metres of line that it would take to make a place for a loop on a stretch of the draft. */
function unfitnessOn(plan: PlanCurve, curve: DraftCurve, { problem, limits, raster, prices }: SearchSpace) {
  const [probe, works] = [new RasterProbe(raster), groundLimitsFor(problem)];
  /** By how much the draft is further from the ground than half of what a station may be. */
  const offGroundAt = (chainage: number): number => {
    if (!works) return 0;
    const { x, y } = plan.poseAt(chainage);
    const height = curve.levelAt(chainage) - probe.heightAt(x, y);
    const passage = prices.passages[raster.fields.passage[probe.cell]! - prices.openTables];
    // A river or a road that asks for much room leaves a station none.
    if (passage && passage.above > works.maxHeight / 2) return works.maxHeight + works.maxDepth;
    return Math.max(0, height - works.maxHeight / 2, -height - works.maxDepth / 2);
  };
  const offGrounds = range(0, plan.length, GROUND_STEP).map(offGroundAt);
  return ({ from, to }: Stretch): number => {
    const winding = to - from - distance(plan.poseAt(from), plan.poseAt(to));
    const offGround = Math.max(
      ...offGrounds.slice(Math.floor(from / GROUND_STEP), Math.ceil(to / GROUND_STEP)),
    );
    const rise = Math.abs(curve.levelAt(to) - curve.levelAt(from));
    return 10 * winding + (rise + offGround * (2 + offGround / 2)) / (limits.gradient || 1);
  };
}

/** The problem's own stations, with loops between them where the draft is straightest, most level and nearest the ground. */
export function placeStations(
  draft: Draft,
  space: SearchSpace,
  { closer, unfit }: LoopLessons = { closer: 1, unfit: [] },
): StationPlace[] {
  const { problem, limits } = space;
  const { stations, rules, stationWorks } = problem;
  const named = stations.map((station) => placeFor(station, rules));
  if (rules.maxStationSpacing === undefined) return named;
  const spacing = closer * rules.maxStationSpacing;
  const plan = new PlanCurve(planOf(draft.bends, limits));
  const curve = new DraftCurve(draft, limits);
  const unfitness = unfitnessOn(plan, curve, space);
  const { length } = stationLimitsOf(rules);
  const middles = range(length, plan.length - length, PLACE_STEP).map((at) => {
    const site = stretchAround(at, length);
    const hasFailed = unfit.some((other) => lengthOf(overlapOf(site, other)) > length / 2);
    return { at, price: hasFailed ? WORST_PLACE : Math.min(WORST_PLACE, 1 + unfitness(site) / LOOP_WORTH) };
  });
  const fixed = named
    .filter((_, at) => !stationWorks || isPassing(stations[at]!, problem))
    .map((place) => middleOf(curve.stretchOf(place)))
    .sort((a, b) => a - b);
  const loops = pairs([0, ...fixed, plan.length]).flatMap(([start, end]) => {
    const chain = [
      start,
      ...loopsBetween([start, end], middles, length, (from, to) => (to - from) / (FURTHEST * spacing)),
      end,
    ];
    return chain.slice(1, -1).map((at, index) => {
      const slack = spacing - Math.max(at - chain[index]!, chain[index + 2]! - at);
      const tolerance = clamp(slack / 4, TOLERANCE.least * spacing, TOLERANCE.most * spacing);
      return placeFor({ ...plan.poseAt(at), tolerance }, rules);
    });
  });
  return [...named, ...loops];
}
