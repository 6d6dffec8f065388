import { distance, type Point } from '../../base/geometry';
import type { LineEnd } from '../../problem/problem';
import { HEADINGS } from '../memory/lattice-records';
import { distanceToRoute, type Route } from '../plan/route';
import type { SearchSpace } from '../space/search-space';
import type { Stop } from '../space/search-window';
import { CostField, type State } from './cost-field';
import { Lattice } from './lattice';
import { CELLS_PER_MOVE, LatticeGrid } from './lattice-grid';
import { moveFor, usualWindow, type Region } from './region';

/** Another route must leave those before it by this many moves, and counts as wholly new at this many. */
const LEAST_SEPARATION = 2;
const FULL_SEPARATION = 25;
const LEAST_SLACK = 0.001;
/** A route has a node only every move, so it passes a stop if one is within half a move. Else it loops to hit one. */
const PASSING_CELLS = CELLS_PER_MOVE / 2;

/** The places on routes that are dearer than the best by up to a share of `slack`. */
export interface Promising {
  region: Region;
  slack: number;
}

interface Waypoint extends State, Point {
  cost: number;
  /** From the routes chosen so far. */
  apart: number;
}

/** A lattice swept from both ends, which gives the cost of the best route through every place. */
export class Exploration {
  /** Infinite if the lattice does not join the ends. */
  readonly best: number;
  private readonly outward: CostField;
  private readonly homeward: CostField;
  /** By place. The two halves may meet on any headings, so this is a lower bound. */
  private readonly through: Float32Array;

  constructor(
    readonly lattice: Lattice,
    private readonly slack: number,
  ) {
    const { from, to } = lattice.space.problem;
    this.outward = new CostField(lattice, 'outward', from);
    this.homeward = new CostField(lattice, 'homeward', to);
    this.best = this.outward.spread(to, slack);
    this.through = this.outward.leastByPlace();
    if (this.best === Infinity) return;
    this.homeward.spread(from, slack, { best: this.best, toTarget: this.through });
    const homeward = this.homeward.leastByPlace();
    for (let place = 0; place < homeward.length; place++) this.through[place]! += homeward[place]!;
  }

  /** The cheapest route, then those that give the most separation from the others for their extra cost. */
  routes(count: number): Route[] {
    const { grid, space } = this.lattice;
    const routes = [this.outward.routeFrom(this.outward.cheapestAt(space.problem.to)).reverse()];
    const move = CELLS_PER_MOVE * grid.cellSize;
    let waypoints = count > 1 ? this.waypoints() : [];
    while (routes.length < count) {
      const last = routes.at(-1)!;
      for (const waypoint of waypoints)
        waypoint.apart = Math.min(waypoint.apart, distanceToRoute(waypoint, last));
      waypoints = waypoints.filter((waypoint) => waypoint.apart >= LEAST_SEPARATION * move);
      if (waypoints.length === 0) break;
      const dearness = (waypoint: Waypoint): number =>
        (waypoint.cost - 0.998 * this.best) / Math.min(waypoint.apart, FULL_SEPARATION * move);
      const waypoint = waypoints.reduce((best, other) => (dearness(other) < dearness(best) ? other : best));
      const home = this.homeward.routeFrom({
        ...waypoint,
        heading: (waypoint.heading + HEADINGS / 2) % HEADINGS,
      });
      routes.push([...this.outward.routeFrom(waypoint).reverse(), ...home.slice(1)]);
    }
    return routes.map((route) => [space.problem.from, ...route.slice(1, -1), space.problem.to]);
  }

  /** The most promising part of the lattice: that of the greatest slack for which `fits` holds. */
  promisingRegion(within: Region, fits: (candidate: Promising) => boolean): Promising {
    const candidate = (slack: number): Promising => ({ region: this.regionWithin(slack, within), slack });
    const widest = candidate(this.slack);
    if (fits(widest)) return widest;
    let [chosen, tooMuch] = [candidate(LEAST_SLACK), this.slack];
    for (let halving = 0; halving < 6; halving++) {
      const next = candidate(Math.sqrt(chosen.slack * tooMuch));
      if (fits(next)) chosen = next;
      else tooMuch = next.slack;
    }
    return chosen;
  }

  /** The place, level and heading at which the cheapest route through a stop passes it. */
  passing(stop: Stop): LineEnd | undefined {
    const { lattice } = this;
    const { grid } = lattice;
    const away = (node: number): number => distance(grid.pointOf(node), stop);
    const reach = Math.max(stop.tolerance, PASSING_CELLS * grid.cellSize);
    const nodes = lattice.active.filter((node) => away(node) <= reach);
    const level = stop.level === undefined ? undefined : lattice.levelOf(stop.level);
    const [best] = nodes
      .flatMap((node) => this.cheapestThrough(node, level) ?? [])
      .sort((a, b) => a.cost - b.cost);
    if (!best) return undefined;
    const { x, y } = away(best.node) <= stop.tolerance ? grid.pointOf(best.node) : stop;
    return { x, y, level: stop.level ?? lattice.heightOf(best.level), heading: grid.angleOf(best.heading) };
  }

  /** By how much the best route through each node is dearer than the best of all. */
  extraByNode(): Float32Array {
    const { active, lows, highs, places } = this.lattice;
    const extra = new Float32Array(places.length).fill(Infinity);
    for (const node of active) {
      const costs = this.through.subarray(places[node], places[node]! + highs[node]! - lows[node]!);
      extra[node] = Math.max(0, costs.reduce((least, cost) => Math.min(least, cost)) - this.best);
    }
    return extra;
  }

  /** The cheapest state in which a route within the slack passes straight through a node. */
  private cheapestThrough(node: number, onlyLevel?: number): (State & { cost: number }) | undefined {
    const { lows, highs, places } = this.lattice;
    const bound = this.best * (1 + this.slack);
    let best = { node, heading: 0, level: 0, cost: bound };
    for (let level = lows[node]!; level < highs[node]!; level++) {
      if (level !== (onlyLevel ?? level) || this.through[places[node]! + level - lows[node]!]! >= best.cost)
        continue;
      for (let heading = 0; heading < HEADINGS; heading++) {
        const cost =
          this.outward.costAt({ node, heading, level }) +
          this.homeward.costAt({ node, heading: (heading + HEADINGS / 2) % HEADINGS, level });
        if (cost < best.cost) best = { node, heading, level, cost };
      }
    }
    return best.cost < bound ? best : undefined;
  }

  /** Where another route could be led through: the cheapest state at every other node. */
  private waypoints(): Waypoint[] {
    const { active, grid } = this.lattice;
    return active.flatMap((node) => {
      const state = node % 2 || Math.floor(node / grid.columns) % 2 ? undefined : this.cheapestThrough(node);
      if (!state) return [];
      const { x, y } = grid.pointOf(node);
      return { node, heading: state.heading, level: state.level, cost: state.cost, x, y, apart: Infinity };
    });
  }

  /** The places on routes within `slack` of the best, widened to close the gaps between a route's nodes. */
  private regionWithin(slack: number, within: Region): Region {
    const { lattice, through } = this;
    const { active, places, grid } = lattice;
    const bound = this.best * (1 + slack);
    const lows = new Float32Array(places.length).fill(Infinity);
    const highs = new Float32Array(places.length).fill(-Infinity);
    const neighbours = [-2, -1, 0, 1, 2].flatMap((row) =>
      [-2, -1, 0, 1, 2]
        .filter((column) => Math.abs(row * column) < 4)
        .map((column) => row * grid.columns + column),
    );
    const margin = (grid.levelsPerMove / 2 + 1.5) * grid.levelStep;
    for (const node of active) {
      const levelZero = places[node]! - lattice.lows[node]!;
      let [low, high] = [lattice.lows[node]!, lattice.highs[node]! - 1];
      while (low <= high && through[levelZero + low]! > bound) low++;
      if (low > high) continue;
      while (through[levelZero + high]! > bound) high--;
      [low, high] = [lattice.heightOf(low) - margin, lattice.heightOf(high) + margin];
      for (const offset of neighbours) {
        if (low < lows[node + offset]!) lows[node + offset] = low;
        if (high > highs[node + offset]!) highs[node + offset] = high;
      }
    }

    const region: Region = {
      outline: [],
      area: 0,
      volume: 0,
      levelsAt(x, y, reach) {
        const node = grid.nodeAt(x, y);
        const outer = node >= 0 && lows[node]! < Infinity ? within.levelsAt(x, y, reach) : undefined;
        if (!outer) return undefined;
        const [low, high] = [Math.max(outer.low, lows[node]!), Math.min(outer.high, highs[node]!)];
        return low <= high ? { low, high } : undefined;
      },
    };
    for (let node = 0; node < lows.length; node++) {
      if (lows[node] === Infinity) continue;
      region.area += grid.cellSize ** 2;
      region.volume += grid.cellSize ** 2 * (highs[node]! - lows[node]!);
      if (lows[node - 1] === Infinity || lows[node + 1] === Infinity) region.outline.push(grid.pointOf(node));
    }
    return region;
  }
}

/** One lattice over the whole window, keeping every route within `slack` of the best. */
export function exploreWindow(
  space: SearchSpace,
  { states, skew, sidewaysSlack }: { states: number; skew: number; sidewaysSlack: number },
  slack: number,
): Exploration {
  const window = usualWindow(space);
  const grid = new LatticeGrid(space, moveFor(window, states, space), skew, window.outline);
  return new Exploration(new Lattice(space, grid, window, sidewaysSlack), slack);
}
