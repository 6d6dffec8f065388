import { range } from 'd3-array';
import { PlanCurve } from '../../alignment/plan';
import { distance } from '../../base/geometry';
import { groundLimitsFor, isPassing } from '../../works/station-sites';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import { placeFor, type StationPlace } from '../plan/station-places';
import type { SearchSpace } from '../space/search-space';
import { RasterProbe } from '../space/work-raster';

/** As shares of the largest spacing. What is left of it lets the places move and the line grow. */
const FURTHEST = 0.86;
const NEAREST = 0.55;
const TOLERANCE = 0.025;
const CANDIDATES = 24;
const GROUND_STEP = 50;

/** The problem's own stations, with more between them where the draft is straightest, most level and nearest the ground. */
export function placeStations(
  draft: Draft,
  { problem, limits, raster }: SearchSpace,
  closer = 1,
): StationPlace[] {
  const named = problem.stations.map((station) => placeFor(station, problem.rules));
  if (problem.rules.maxStationSpacing === undefined) return named;
  const spacing = closer * problem.rules.maxStationSpacing;
  const plan = new PlanCurve(planOf(draft.bends, limits));
  const curve = new DraftCurve(draft, limits);
  const placeAt = (chainage: number): StationPlace =>
    placeFor({ ...plan.poseAt(chainage), tolerance: TOLERANCE * spacing }, problem.rules);
  const [probe, works] = [new RasterProbe(raster), groundLimitsFor(problem)];
  /** The metres by which the draft is further from the ground than half of what a station may be, at its worst. */
  const offGround = (from: number, to: number): number => {
    if (!works) return 0;
    const heights = range(from, to, GROUND_STEP).map((chainage) => {
      const { x, y } = plan.poseAt(chainage);
      return curve.levelAt(chainage) - probe.heightAt(x, y);
    });
    return Math.max(
      0,
      ...heights.map((height) => Math.max(height - works.maxHeight / 2, -height - works.maxDepth / 2)),
    );
  };
  /** Roughly the metres of line that it would take to make a place here. */
  const unfitness = (chainage: number): number => {
    const place = placeAt(chainage);
    const [from, to] = [chainage - place.length / 2, chainage + place.length / 2];
    const winding = place.length - distance(plan.poseAt(from), plan.poseAt(to));
    return (
      10 * winding +
      (Math.abs(curve.levelAt(to) - curve.levelAt(from)) + 2 * offGround(from, to)) / (limits.gradient || 1)
    );
  };

  const added: StationPlace[] = [];
  const fixed = named
    .filter((_, at) => !problem.stationWorks || isPassing(problem.stations[at]!, problem))
    .map((place) => curve.stretchOf(place).from + place.length / 2)
    .sort((a, b) => a - b);
  let last = 0;
  for (const next of [...fixed, plan.length]) {
    while (next - last > (1 - 2 * TOLERANCE) * spacing) {
      const furthest = Math.min(last + FURTHEST * spacing, next - (NEAREST * spacing) / 2);
      const nearest = Math.min(furthest, last + NEAREST * spacing);
      const candidates = Array.from(
        { length: CANDIDATES + 1 },
        (_, index) => furthest - ((furthest - nearest) * index) / CANDIDATES,
      );
      last = candidates.reduce((best, chainage) => (unfitness(chainage) < unfitness(best) ? chainage : best));
      added.push(placeAt(last));
    }
    last = next;
  }
  return [...named, ...added];
}
