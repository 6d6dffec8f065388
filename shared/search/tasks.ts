// The pieces of work that a search hands to its threads. Each depends on its input alone.
import type { Alignment } from '../alignment/alignment';
import { planLength } from '../alignment/plan';
import { evaluate, type Evaluation } from '../project/evaluation';
import { Random } from '../random';
import type { Ground } from '../terrain/ground';
import { corridorMapOf } from './corridor/corridor-map';
import { findRoutes, type RouteSearch } from './corridor/find-routes';
import { SCOUTING } from './efforts';
import { edgeContactsOf } from './edge-contacts';
import { finishLine, isLegal, reprofile, type FinishedLine } from './finish-line';
import { midpointRoute } from './midpoint';
import { planOf } from './plan/bends';
import type { Draft, PricedDraft } from './plan/draft';
import { fitRoute, MANY_CURVES } from './plan/fit-route';
import type { Route } from './plan/route';
import { spaceStations } from './plan/space-stations';
import { anneal, type Cooling } from './refine/anneal';
import { PricedLine } from './refine/priced-line';
import { settle } from './refine/settle';
import { splice } from './refine/splice';
import { draftOfLine } from './rework/draft-of-line';
import type { Part } from './rework/part';
import { endBendsOf, problemOfPart } from './rework/part-problem';
import type { CorridorMap, EdgeContact } from './search';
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
const MOST_REPLANNINGS = 5;
const SPARE_RISE = 0.3;
const REPLANNING: Cooling = { sweeps: 25, hottest: 2, coldest: 0.5 };

function lineAlong(site: Site, route: Route): PricedLine {
  const curves = site.course?.tolerance === undefined ? undefined : MANY_CURVES;
  const line = new PricedLine(site, fitRoute(route, site.limits, endBendsOf(site), curves));
  for (let round = 0; round < FIRST_RECENTRINGS; round++) line.recentre();
  return line;
}

function annealed(
  site: Site,
  draft: Draft,
  cooling: Cooling,
  random: Random,
  gradient?: number,
): PricedDraft {
  const line = new PricedLine(site, draft, gradient);
  anneal(line, site, cooling, random);
  return line.toDraft();
}

function draftAlong({ site, random }: TaskContext, route: Route, cooling: Cooling): PricedDraft {
  const line = lineAlong(site, route);
  anneal(line, site, cooling, random);
  const draft = line.toDraft();
  const stations = spaceStations(draft, site);
  return stations.length > 0 ? annealed(site, { ...draft, stations }, cooling, random) : draft;
}

/** The rise by which a line fails to reach its end, or the level of a via point. */
function riseMissedBy({ shortfall, faults }: FinishedLine): number {
  return faults.reduce(
    (most, { rule, actual, limit }) => Math.max(most, rule === 'viaLevel' ? Math.abs(actual - limit) : 0),
    shortfall,
  );
}

interface Finish {
  draft: Draft;
  rounds: number;
  mayReplan: boolean;
  settlings?: number;
}

const TASKS = {
  fillRaster({ site, ground }: TaskContext, rows: { first: number; end: number }): void {
    fillWorkRaster(site.raster, ground, rows.first, rows.end, site.problem.from.level);
  },

  markLand({ site }: TaskContext): void {
    markLand(site.raster, site.problem, site.prices);
  },

  findRoutes({ site }: TaskContext, search: RouteSearch): Route[] {
    return findRoutes(site, search);
  },

  corridorMap({ site }: TaskContext): CorridorMap {
    return corridorMapOf(site);
  },

  scout(context: TaskContext): FinishedLine {
    const [route] = findRoutes(context.site, SCOUTING.survey);
    const draft = draftAlong(context, route!, SCOUTING.cooling);
    return TASKS.finish(context, { draft, rounds: SCOUTING.profileRounds, mayReplan: true });
  },

  /** This task and the next give one draft, or none if the search was stopped while they waited. */
  splitMidpoints({ site, random }: TaskContext): PricedDraft[] {
    return isStopped(site) ? [] : [lineAlong(site, midpointRoute(site, random)).toDraft()];
  },

  followRoute(context: TaskContext, { route, cooling }: { route: Route; cooling: Cooling }): PricedDraft[] {
    return isStopped(context.site) ? [] : [draftAlong(context, route, cooling)];
  },

  /** The site's course, in its own curves if it is a line and they are legal. */
  followCourse(context: TaskContext, cooling: Cooling): PricedDraft {
    const { site, random } = context;
    const own = site.part && draftOfLine(site.part, endBendsOf(site), site.limits);
    if (!own) return draftAlong(context, site.course!.route, cooling);
    return annealed(site, { ...own, stations: spaceStations(own, site) }, cooling, random);
  },

  reprofile(context: TaskContext, { afresh, rounds }: { afresh: boolean; rounds: number }): FinishedLine {
    return reprofile(context, afresh, rounds);
  },

  evaluate({ site, ground }: TaskContext, line: Alignment): Evaluation {
    return evaluate(line, site.problem, ground);
  },

  problemOfPart(_: TaskContext, part: Part): ReturnType<typeof problemOfPart> {
    return problemOfPart(part);
  },

  edgeContacts({ site, ground }: TaskContext, line: Alignment): EdgeContact[] {
    return edgeContactsOf(line.plan, site.problem, ground);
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

  /**
   * With `mayReplan`, the plan is annealed again if it turns out a little too short for its climb, or has grown too
   * long between stations.
   */
  finish(context: TaskContext, { draft, rounds, mayReplan, settlings = 0 }: Finish): FinishedLine {
    const { site, random } = context;
    let gradient = site.limits.gradient;
    for (let attempt = 0; ; attempt++) {
      const line = finishLine(context, draft, rounds);
      if (!mayReplan || attempt === MOST_REPLANNINGS || isStopped(site)) return line;
      const missed = riseMissedBy(line);
      const climb = planLength(planOf(draft.bends, site.limits)) / (1 + site.problem.vias.length);
      if (missed > 0) gradient -= Math.min(0.05 * gradient, (missed + SPARE_RISE) / climb);
      else if (line.faults.some(({ rule }) => rule === 'maxStationSpacing'))
        draft = { ...draft, stations: spaceStations(draft, site) };
      else return isLegal(line) ? settle(context, draft, line, rounds, settlings) : line;
      draft = annealed(site, draft, REPLANNING, random, gradient);
    }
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
