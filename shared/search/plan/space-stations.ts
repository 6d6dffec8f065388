import { PlanCurve } from '../../alignment/plan';
import { distance } from '../../base/geometry';
import type { Site } from '../site/site';
import { planOf } from './bends';
import { DraftCurve, type Draft } from './draft';
import { siteFor, type StationSite } from './station-sites';

/** As shares of the largest spacing. What is left of it lets the sites move and the line grow. */
const FURTHEST = 0.86;
const NEAREST = 0.55;
const TOLERANCE = 0.025;
const CANDIDATES = 24;

/** The problem's own stations, with more between them where the draft is straightest and most level. */
export function spaceStations(draft: Draft, { problem, limits }: Site): StationSite[] {
  const named = problem.stations.map((station) => siteFor(station, problem.rules));
  const spacing = problem.rules.maxStationSpacing;
  if (spacing === undefined) return named;
  const plan = new PlanCurve(planOf(draft.bends, limits));
  const curve = new DraftCurve(draft, limits);
  const siteAt = (chainage: number): StationSite =>
    siteFor({ ...plan.poseAt(chainage), tolerance: TOLERANCE * spacing }, problem.rules);
  /** Roughly the metres of line that it would take to make a site here. */
  const unfitness = (chainage: number): number => {
    const site = siteAt(chainage);
    const [from, to] = [chainage - site.length / 2, chainage + site.length / 2];
    const winding = site.length - distance(plan.poseAt(from), plan.poseAt(to));
    return 10 * winding + Math.abs(curve.levelAt(to) - curve.levelAt(from)) / (limits.gradient || 1);
  };

  const added: StationSite[] = [];
  const fixed = named.map((site) => curve.stretchOf(site).from + site.length / 2).sort((a, b) => a - b);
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
      added.push(siteAt(last));
    }
    last = next;
  }
  return [...named, ...added];
}
