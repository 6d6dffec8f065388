import { clamp, distance, polylineLength } from '../../base/geometry';
import type { Route } from '../plan/route';
import { isStopped, type Site } from '../site/site';
import { Lattice } from './lattice';
import { FEW_MOVES, finestMove, LatticeGrid } from './lattice-grid';
import { legsOf, siteOfLeg } from './legs';
import { moveFor, statesIn, usualWindow, wholeWindow, type Region } from './region';
import { Survey, type Promising } from './survey';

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
  site: Site,
  window: Region,
  { states, passes, skew, sidewaysSlack, count, slack = FINE_SLACK }: RouteSearch,
): Route[] | undefined {
  const finest = finestMove(site.limits);
  let move = moveFor(window, states, site);
  const refinements = Math.ceil(Math.log(move / finest) / Math.log(GREATEST_REFINEMENT));
  const refinement = refinements && (move / finest) ** (1 / refinements);

  let routes: Route[] | undefined;
  let promising: Promising = { region: window, slack: Infinity };
  for (let pass = 0; !isStopped(site); pass++) {
    const isLast = pass === refinements || pass === passes - 1;
    const { region } = promising;
    const lattice = new Lattice(
      site,
      new LatticeGrid(site, move, skew, region.outline),
      region,
      sidewaysSlack,
    );
    const useful = Math.max(LEAST_USEFUL_SLACK, promising.slack);
    const survey = new Survey(lattice, Math.min(useful, isLast ? slack : COARSE_SLACK));
    if (survey.best === Infinity || isStopped(site)) return routes;
    routes = survey.routes(isLast ? count : 1);
    if (isLast) return routes;
    move /= refinement;
    promising = survey.promisingRegion(
      window,
      (next) => statesIn(next.region, move, site) <= statesFor(next, states),
    );
  }
  return routes;
}

/** Even the finest lattice cannot show the slight curves that a short leg needs, and would loop instead. */
function isTooShortForLattice({ problem: { from, to }, limits }: Site): boolean {
  const direct = distance(from, to);
  return (
    direct < FEW_MOVES * finestMove(limits) && Math.abs(to.level - from.level) <= limits.gradient * direct
  );
}

/** A coarse lattice may have no way up to a summit under the highest bridge, though a real line has. */
function routesOfLeg(site: Site, search: RouteSearch): Route[] {
  const { from, to } = site.problem;
  const routes =
    routesIn(site, usualWindow(site), search) ?? routesIn(site, wholeWindow(site, Infinity), search);
  if (!routes) return [[from, to]];
  const loops = polylineLength(routes[0]!) > LOOPING * distance(from, to);
  return loops && isTooShortForLattice(site) ? [[from, to], ...routes].slice(0, search.count) : routes;
}

/** Polylines for a line to follow, the most promising first, from lattices that go from coarse to fine. */
export function findRoutes(site: Site, search: RouteSearch): Route[] {
  const legs = legsOf(site, search);
  const states = search.states / Math.sqrt(legs.length);
  const byLeg = legs.map((leg) => routesOfLeg(siteOfLeg(site, leg), { ...search, states }));
  const count = Math.max(...byLeg.map((routes) => routes.length));
  return Array.from({ length: count }, (_, rank) => [
    site.problem.from,
    ...byLeg.flatMap((routes) => routes[rank % routes.length]!.slice(1)),
  ]);
}
