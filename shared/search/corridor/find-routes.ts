import { clamp, distance, polylineLength } from '../../base/geometry';
import type { Route } from '../plan/route';
import { isStopped, type SearchSpace } from '../space/search-space';
import { Exploration, type Promising } from './exploration';
import { Lattice } from './lattice';
import { FEW_MOVES, finestMove, LatticeGrid } from './lattice-grid';
import { legsOf, spaceOfLeg } from './legs';
import { moveFor, statesIn, usualWindow, wholeWindow, type Region } from './region';

export interface RouteSearch {
  /** The most states of each lattice. */
  states: number;
  /** The most lattices; each covers the promising part of the one before, more finely. */
  passes: number;
  /** The angle between the lattices and the direct line. Different ones find different routes. */
  skew: number;
  /** More of it favours routes along steep hillsides. */
  sidewaysSlack: number;
  count: number;
  /** How much dearer than the best the other routes may be, as a share. */
  slack?: number;
}

/** A coarse lattice overprices narrow valleys, so it keeps far dearer routes than a fine one needs to. */
const COARSE_SLACK = 0.3;
const FINE_SLACK = 0.12;
/** A finer lattice has room for less slack than the last, so it is swept no further than that, or than this. */
const LEAST_USEFUL_SLACK = 0.03;
const GREATEST_REFINEMENT = 2.1;

/** Under this slack a finer lattice has no room to wind, and so may fail to make the climb that the last one made. */
const NARROW_SLACK = 0.02;
/** A small lattice may therefore overdraw its states for that much. */
const OVERDRAFT = { factor: 2, most: 12e6 };

/** A route this many times the direct way has looped. */
const LOOPING = 1.5;

function statesFor({ slack }: Promising, states: number): number {
  return slack > NARROW_SLACK ? states : clamp(OVERDRAFT.most, states, OVERDRAFT.factor * states);
}

function routesIn(
  space: SearchSpace,
  window: Region,
  { states, passes, skew, sidewaysSlack, count, slack = FINE_SLACK }: RouteSearch,
): Route[] | undefined {
  const finest = finestMove(space.limits);
  let move = moveFor(window, states, space);
  const refinements = Math.ceil(Math.log(move / finest) / Math.log(GREATEST_REFINEMENT));
  const refinement = refinements && (move / finest) ** (1 / refinements);

  let routes: Route[] | undefined;
  let promising: Promising = { region: window, slack: Infinity };
  for (let pass = 0; !isStopped(space); pass++) {
    const isLast = pass === refinements || pass === passes - 1;
    const { region } = promising;
    const lattice = new Lattice(
      space,
      new LatticeGrid(space, move, skew, region.outline),
      region,
      sidewaysSlack,
    );
    const useful = Math.max(LEAST_USEFUL_SLACK, promising.slack);
    const exploration = new Exploration(lattice, Math.min(useful, isLast ? slack : COARSE_SLACK));
    if (exploration.best === Infinity || isStopped(space)) return routes;
    routes = exploration.routes(isLast ? count : 1);
    if (isLast) return routes;
    move /= refinement;
    promising = exploration.promisingRegion(
      window,
      (next) => statesIn(next.region, move, space) <= statesFor(next, states),
    );
  }
  return routes;
}

/** Even the finest lattice cannot show the slight curves that a short leg needs, and would loop instead. */
function isTooShortForLattice({ problem: { from, to }, limits }: SearchSpace): boolean {
  const direct = distance(from, to);
  return (
    direct < FEW_MOVES * finestMove(limits) && Math.abs(to.level - from.level) <= limits.gradient * direct
  );
}

/** A coarse lattice may have no way up to a summit under the highest bridge, though a real line has. */
function routesOfLeg(space: SearchSpace, search: RouteSearch): Route[] {
  const { from, to } = space.problem;
  const routes =
    routesIn(space, usualWindow(space), search) ?? routesIn(space, wholeWindow(space, Infinity), search);
  if (!routes) return [[from, to]];
  const loops = polylineLength(routes[0]!) > LOOPING * distance(from, to);
  return loops && isTooShortForLattice(space) ? [[from, to], ...routes].slice(0, search.count) : routes;
}

/** Polylines for a line to follow, the most promising first, from lattices that go from coarse to fine. */
export function findRoutes(space: SearchSpace, search: RouteSearch): Route[] {
  const legs = legsOf(space, search);
  const states = search.states / Math.sqrt(legs.length);
  const byLeg = legs.map((leg) => routesOfLeg(spaceOfLeg(space, leg), { ...search, states }));
  const count = Math.max(...byLeg.map((routes) => routes.length));
  return Array.from({ length: count }, (_, rank) => [
    space.problem.from,
    ...byLeg.flatMap((routes) => routes[rank % routes.length]!.slice(1)),
  ]);
}
