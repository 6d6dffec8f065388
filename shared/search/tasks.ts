// The pieces of work that a search hands to its threads. Each depends on its input alone.
import { Random } from '../random';
import type { Ground } from '../terrain/ground';
import { findRoutes, type RouteSearch } from './corridor/find-routes';
import { finishLine, type FinishedLine } from './finish-line';
import { midpointRoute } from './midpoint';
import type { Draft, PricedDraft } from './plan/draft';
import { fitRoute } from './plan/fit-route';
import type { Route } from './plan/route';
import { anneal, type Cooling } from './refine/anneal';
import { PricedLine } from './refine/priced-line';
import { splice } from './refine/splice';
import { markLand } from './site/land';
import { isStopped, type Site } from './site/site';
import { fillWorkRaster } from './site/work-raster';

export interface TaskContext {
  site: Site;
  ground: Ground;
  random: Random;
}

/** A route's levels are rough, and the bands move only so far in one go. */
const FIRST_RECENTRINGS = 4;
const MOST_LENGTHENINGS = 4;
const LENGTHENING: Cooling = { sweeps: 25, hottest: 2, coldest: 0.5 };

function lineAlong(site: Site, route: Route): PricedLine {
  const line = new PricedLine(site, fitRoute(route, site.limits));
  for (let round = 0; round < FIRST_RECENTRINGS; round++) line.recentre();
  return line;
}

export const TASKS = {
  fillRaster({ site, ground }: TaskContext, rows: { first: number; end: number }): void {
    fillWorkRaster(site.raster, ground, rows.first, rows.end, site.problem.from.level);
  },

  markLand({ site }: TaskContext, _: undefined): void {
    markLand(site.raster, site.problem);
  },

  findRoutes({ site }: TaskContext, search: RouteSearch): Route[] {
    return findRoutes(site, search);
  },

  splitMidpoints({ site, random }: TaskContext, _: undefined): PricedDraft {
    return lineAlong(site, midpointRoute(site, random)).toDraft();
  },

  followRoute(
    { site, random }: TaskContext,
    { route, cooling }: { route: Route; cooling: Cooling },
  ): PricedDraft {
    const line = lineAlong(site, route);
    anneal(line, site, cooling, random);
    return line.toDraft();
  },

  refine(
    { site, random }: TaskContext,
    { draft, donors, cooling }: { draft: Draft; donors: Draft[]; cooling: Cooling },
  ): PricedDraft {
    const line = new PricedLine(site, draft);
    for (const donor of donors) if (!isStopped(site)) splice(line, donor, site.limits);
    anneal(line, site, cooling, random);
    return line.toDraft();
  },

  /** With `mayLengthen`, a plan that turns out a little too short for its climb is annealed again to an easier gradient. */
  finish(
    { site, ground, random }: TaskContext,
    { draft, rounds, mayLengthen }: { draft: Draft; rounds: number; mayLengthen: boolean },
  ): FinishedLine {
    let finished = finishLine(site, ground, draft, rounds, random);
    let gradient = site.limits.gradient;
    for (let attempt = 0; mayLengthen && finished.shortfall > 0 && attempt < MOST_LENGTHENINGS; attempt++) {
      gradient -= Math.min(0.03 * gradient, (finished.shortfall + 0.3) / finished.evaluation.length);
      const line = new PricedLine(site, draft, gradient);
      anneal(line, site, LENGTHENING, random);
      draft = line.toDraft();
      finished = finishLine(site, ground, draft, rounds, random);
    }
    return finished;
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export function runTask(
  site: Site,
  ground: Ground,
  { name, input, seed, stream }: { name: TaskName; input: unknown; seed: number; stream: number },
): unknown {
  return TASKS[name]({ site, ground, random: new Random(seed, stream) }, input as never);
}
