// The pieces of work that a search hands to its threads. Each depends on its input alone.
import type { Alignment } from '../../alignment/alignment';
import { Random } from '../../base/random';
import { evaluate, type Evaluation } from '../../evaluation/evaluation';
import type { Ground } from '../../terrain/ground';
import type { Message } from '../../text/message';
import { corridorMapOf } from '../corridor/corridor-map';
import { directRoute } from '../corridor/direct-route';
import { findRoutes, type RouteSearch } from '../corridor/find-routes';
import { midpointRoute } from '../corridor/midpoint';
import { adviceCostsOf } from '../finish/advice';
import { edgeContactsOf } from '../finish/edge-contacts';
import { finishDraft, keptLower } from '../finish/finish-draft';
import { isLegal, reprofile, type FinishedLine } from '../finish/finish-line';
import type { Polish } from '../finish/polish';
import { settle } from '../finish/settle';
import { strayingNotes, type Fitted } from '../finish/straying';
import { draftOfLine } from '../part/draft-of-line';
import { endBendsOf, problemOfPart } from '../part/part-problem';
import type { Draft, PricedDraft } from '../plan/draft';
import type { Route } from '../plan/route';
import { anneal, type Cooling, type Laps } from '../refine/anneal';
import { annealed, draftAlong, lineAlong } from '../refine/drafting';
import { placeStations } from '../refine/place-stations';
import type { Portion } from '../refine/portions';
import { PricedLine } from '../refine/priced-line';
import { splice } from '../refine/splice';
import type { Part, CorridorMap, EdgeContact } from '../request/search';
import { markGround } from '../space/ground-classes';
import { markLand } from '../space/mark-land';
import { markRivers } from '../space/mark-rivers';
import type { Obstacles } from '../space/obstacles';
import { isStopped, type SearchSpace, type TaskContext } from '../space/search-space';
import { fillWorkRaster } from '../space/work-raster';
import { SCOUTING } from './efforts';

const TASKS = {
  fillRaster({ space, ground }: TaskContext, rows: { first: number; end: number }): void {
    fillWorkRaster(space.raster, ground, rows.first, rows.end, space.problem.from.level);
    markRivers(space.raster, space.part?.whole ?? space.problem, space.prices, rows);
    if (space.prices.groundClasses) markGround(space.raster, space.problem, space.prices.groundClasses, rows);
  },

  markLand({ space }: TaskContext): Obstacles | undefined {
    return markLand(space.raster, space.problem, space.prices);
  },

  findRoutes({ space }: TaskContext, search: RouteSearch): Route[] {
    return findRoutes(space, search);
  },

  corridorMap({ space }: TaskContext): CorridorMap {
    return corridorMapOf(space);
  },

  scout(context: TaskContext): FinishedLine {
    const [route] = findRoutes(context.space, SCOUTING.exploration);
    const space = keptLower(context.space, SCOUTING.bridgeMargin);
    const draft = draftAlong(space, route!, SCOUTING.cooling, context.random);
    return finishDraft(context, { draft, rounds: SCOUTING.profileRounds, plan: 'open' });
  },

  /** This task and the next give one draft, or none if the search was stopped while they waited. */
  splitMidpoints({ space, random }: TaskContext): PricedDraft[] {
    return isStopped(space) ? [] : [lineAlong(space, midpointRoute(space, random)).toDraft()];
  },

  followRoute(
    { space, random }: TaskContext,
    { route, cooling }: { route: Route; cooling: Cooling },
  ): PricedDraft[] {
    return isStopped(space) ? [] : [draftAlong(space, route, cooling, random)];
  },

  followDirectRoute({ space, random }: TaskContext, cooling: Cooling): PricedDraft {
    return draftAlong(space, directRoute(space.problem), { ...cooling, neverLoops: true }, random);
  },

  /** The space's course, in its own curves if it is a line and they are legal. */
  followCourse({ space, random }: TaskContext, cooling: Cooling): PricedDraft {
    const own = space.part && draftOfLine(space.part, endBendsOf(space), space.limits);
    if (!own) return draftAlong(space, space.course!.route, cooling, random);
    return annealed(space, { ...own, stations: placeStations(own, space) }, cooling, random);
  },

  reprofile(
    context: TaskContext,
    { afresh, rounds, polish }: { afresh: boolean; rounds: number; polish?: Polish },
  ): FinishedLine {
    const solved = reprofile(context, afresh, rounds);
    return isLegal(solved.line) ? settle(solved, polish) : solved.line;
  },

  adviceCosts: adviceCostsOf,

  evaluate({ space, ground }: TaskContext, line: Alignment): Evaluation {
    return evaluate(line, space.problem, ground);
  },

  problemOfPart({ ground }: TaskContext, part: Part): ReturnType<typeof problemOfPart> {
    return problemOfPart(part, ground);
  },

  edgeContacts({ space, ground }: TaskContext, line: Alignment): EdgeContact[] {
    return edgeContactsOf(line.plan, space.problem, ground);
  },

  strayingNotes: (_: TaskContext, fitted: Fitted): Message[] => strayingNotes(fitted),

  splice({ space }: TaskContext, { draft, donors }: { draft: Draft; donors: Draft[] }): PricedDraft {
    const line = new PricedLine(space, draft);
    for (const donor of donors) if (!isStopped(space)) splice(line, donor, space.limits);
    return line.toDraft();
  },

  anneal(
    { space, random }: TaskContext,
    work: { draft: Draft; cooling: Cooling; portion?: Portion; laps?: Laps },
  ): PricedDraft {
    const line = new PricedLine(space, work.draft, space.limits.gradient, work.portion);
    anneal(line, space, work.cooling, random, work.laps);
    return line.toDraft();
  },

  finish: finishDraft,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export function runTask(
  space: SearchSpace,
  ground: Ground,
  { name, input, seed, stream }: { name: TaskName; input: unknown; seed: number; stream: number },
): unknown {
  return TASKS[name]({ space, ground, random: new Random(seed, stream) }, input as never);
}
