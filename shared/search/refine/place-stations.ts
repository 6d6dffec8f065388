import { PlanCurve } from '../../alignment/plan';
import { distance } from '../../base/geometry';
import { planOf } from '../plan/bends';
import { DraftCurve, type Draft } from '../plan/draft';
import { placeFor, type StationPlace } from '../plan/station-places';
import type { SearchSpace } from '../space/search-space';

/** As shares of the largest spacing. What is left of it lets the places move and the line grow. */
const FURTHEST = 0.86;
const NEAREST = 0.55;
const TOLERANCE = 0.025;
const CANDIDATES = 24;

/** The problem's own stations, with more between them where the draft is straightest and most level. */
export function placeStations(draft: Draft, { problem, limits }: SearchSpace): StationPlace[] {
  const named = problem.stations.map((station) => placeFor(station, problem.rules));
  const spacing = problem.rules.maxStationSpacing;
  if (spacing === undefined) return named;
  const plan = new PlanCurve(planOf(draft.bends, limits));
  const curve = new DraftCurve(draft, limits);
  const placeAt = (chainage: number): StationPlace =>
    placeFor({ ...plan.poseAt(chainage), tolerance: TOLERANCE * spacing }, problem.rules);
  /** Roughly the metres of line that it would take to make a place here. */
  const unfitness = (chainage: number): number => {
    const place = placeAt(chainage);
    const [from, to] = [chainage - place.length / 2, chainage + place.length / 2];
    const winding = place.length - distance(plan.poseAt(from), plan.poseAt(to));
    return 10 * winding + Math.abs(curve.levelAt(to) - curve.levelAt(from)) / (limits.gradient || 1);
  };

  const added: StationPlace[] = [];
  const fixed = named.map((place) => curve.stretchOf(place).from + place.length / 2).sort((a, b) => a - b);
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
