// The pieces of work that a search hands to its threads. Each depends on its input alone.
import type { Alignment } from '../alignment/alignment';
import { Random } from '../base/random';
import { evaluate, type Evaluation } from '../evaluation/evaluation';
import type { Ground } from '../terrain/ground';
import { corridorMapOf } from './corridor/corridor-map';
import { findRoutes, type RouteSearch } from './corridor/find-routes';
import { edgeContactsOf } from './edge-contacts';
import { SCOUTING } from './efforts';
import { finishDraft, keptLower } from './finish-draft';
import { reprofile, type FinishedLine } from './finish-line';
import { midpointRoute } from './midpoint';
import { directRoute } from './plan/direct-route';
import type { Draft, PricedDraft } from './plan/draft';
import type { Route } from './plan/route';
import { spaceStations } from './plan/space-stations';
import { anneal, type Cooling, type Sweeps } from './refine/anneal';
import { annealed, draftAlong, lineAlong } from './refine/drafting';
import { PricedLine } from './refine/priced-line';
import type { Section } from './refine/sections';
import { splice } from './refine/splice';
import { draftOfLine } from './rework/draft-of-line';
import type { Part } from './rework/part';
import { endBendsOf, problemOfPart } from './rework/part-problem';
import { strayingNotes, type Fitted } from './rework/straying';
import type { CorridorMap, EdgeContact } from './search';
import { markLand } from './site/land';
import { isStopped, type Site, type TaskContext } from './site/site';
import { fillWorkRaster } from './site/work-raster';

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
    const site = keptLower(context.site, SCOUTING.bridgeMargin);
    const draft = draftAlong(site, route!, SCOUTING.cooling, context.random);
    return finishDraft(context, { draft, rounds: SCOUTING.profileRounds, mayReplan: true });
  },

  /** This task and the next give one draft, or none if the search was stopped while they waited. */
  splitMidpoints({ site, random }: TaskContext): PricedDraft[] {
    return isStopped(site) ? [] : [lineAlong(site, midpointRoute(site, random)).toDraft()];
  },

  followRoute(
    { site, random }: TaskContext,
    { route, cooling }: { route: Route; cooling: Cooling },
  ): PricedDraft[] {
    return isStopped(site) ? [] : [draftAlong(site, route, cooling, random)];
  },

  followDirectRoute({ site, random }: TaskContext, cooling: Cooling): PricedDraft {
    return draftAlong(site, directRoute(site.problem), { ...cooling, neverLoops: true }, random);
  },

  /** The site's course, in its own curves if it is a line and they are legal. */
  followCourse({ site, random }: TaskContext, cooling: Cooling): PricedDraft {
    const own = site.part && draftOfLine(site.part, endBendsOf(site), site.limits);
    if (!own) return draftAlong(site, site.course!.route, cooling, random);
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

  strayingNotes: (_: TaskContext, fitted: Fitted): string[] => strayingNotes(fitted),

  splice({ site }: TaskContext, { draft, donors }: { draft: Draft; donors: Draft[] }): PricedDraft {
    const line = new PricedLine(site, draft);
    for (const donor of donors) if (!isStopped(site)) splice(line, donor, site.limits);
    return line.toDraft();
  },

  anneal(
    { site, random }: TaskContext,
    work: { draft: Draft; cooling: Cooling; section?: Section; sweeps?: Sweeps },
  ): PricedDraft {
    const line = new PricedLine(site, work.draft, site.limits.gradient, work.section);
    anneal(line, site, work.cooling, random, work.sweeps);
    return line.toDraft();
  },

  finish: finishDraft,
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
