import { PlanCurve, type Plan } from '../../alignment/plan';
import { clamp, distance } from '../../base/geometry';
import type { Problem } from '../../problem/problem';
import { isLegal, type FinishedLine } from '../finish/finish-line';
import { planOf } from '../plan/bends';
import type { PricedDraft } from '../plan/draft';
import { distanceOfShare, type Route } from '../plan/route';
import { designLimits } from '../request/design-limits';
import type { Workload } from '../run/efforts';
import type { SearchRun } from '../run/search-run';

/** A line is an alternative to a cheaper one if it avoids this share of it; a mere detour from it is not... */
const LEAST_SHARE_AVOIDED = 0.25;
/** ...by this share of the distance between the ends, within these bounds in metres. */
const APART = { share: 0.02, least: 150, most: 1000 };
/** Some drafts will turn out illegal, or drift back to a line already chosen. */
const SPARE_DRAFTS = 2;

export function routeOf(plan: Plan): Route {
  const curve = new PlanCurve(plan);
  const count = Math.ceil(curve.length / (APART.least / 2));
  return Array.from({ length: count + 1 }, (_, index) => ({
    ...curve.poseAt((curve.length * index) / count),
    level: 0,
  }));
}

function separationIn({ from, to }: Problem): number {
  return clamp(APART.share * distance(from, to), APART.least, APART.most);
}

/** By how many metres more than an alternative must, the route keeps away from all that are taken. */
export function roomApart(problem: Problem, route: Route, taken: readonly Route[]): number {
  const apart = separationIn(problem);
  return (
    Math.min(...taken.map((other) => distanceOfShare(other, route, LEAST_SHARE_AVOIDED, apart / 2))) - apart
  );
}

/** Up to `count` of the candidates, in their order, each an alternative to those before it and to the routes `taken`. */
export function different<Candidate>(
  problem: Problem,
  candidates: readonly Candidate[],
  routeFor: (candidate: Candidate) => Route,
  count: number,
  taken: readonly Route[] = [],
): Candidate[] {
  const routes = [...taken];
  const chosen: Candidate[] = [];
  for (const candidate of candidates) {
    if (chosen.length === count) break;
    const route = routeFor(candidate);
    if (roomApart(problem, route, routes) <= 0) continue;
    chosen.push(candidate);
    routes.push(route);
  }
  return chosen;
}

/** Refines the drafts that take another way than the best line. Splicing would only turn them into that line. */
export async function otherLines(
  run: SearchRun,
  workload: Workload,
  best: FinishedLine,
  drafts: readonly PricedDraft[],
  count: number,
): Promise<FinishedLine[]> {
  const limits = designLimits(run.space.problem.rules);
  const routeFor = (draft: PricedDraft): Route => routeOf(planOf(draft.bends, limits));
  const others = different(run.space.problem, drafts, routeFor, count + SPARE_DRAFTS, [
    routeOf(best.alignment.plan),
  ]);
  const cooling = { ...workload.generations[0]!, coldest: 1 };
  const refined = await Promise.all(others.map((draft) => run.task('anneal', { draft, cooling })));
  const lines = await Promise.all(
    refined.map((draft) =>
      run.finish(draft, { rounds: workload.profileRounds, plan: 'open', polish: workload.polish }),
    ),
  );
  return lines.filter(isLegal);
}
