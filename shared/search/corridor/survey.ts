import { distance } from '../../geometry';
import type { Route } from '../plan/route';
import { CostField, type State } from './cost-field';
import type { Lattice } from './lattice';
import { CELLS_PER_MOVE, HEADINGS } from './lattice-grid';
import { statesIn, type Region } from './region';

/** Another route must leave those before it by this many moves, and counts as wholly new at this many. */
const LEAST_SEPARATION = 2;
const FULL_SEPARATION = 25;

/** A lattice swept from both ends, which gives the cost of the best route through every place. */
export class Survey {
  /** Infinite if the lattice does not join the ends. */
  readonly best: number;
  private readonly outward: CostField;
  private readonly homeward: CostField;
  /** By place. The two halves may meet on any headings, so this is a lower bound. */
  private readonly through: Float32Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly slack: number,
  ) {
    const { from, to } = lattice.site.problem;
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
    const { grid, site } = this.lattice;
    const routes = [this.outward.routeFrom(this.outward.cheapestAt(site.problem.to)).reverse()];
    const move = CELLS_PER_MOVE * grid.cellSize;
    let vias =
      count > 1 ? this.vias().map((via) => ({ ...via, ...grid.pointOf(via.node), apart: Infinity })) : [];
    while (routes.length < count) {
      const last = routes.at(-1)!;
      for (const via of vias) for (const point of last) via.apart = Math.min(via.apart, distance(via, point));
      vias = vias.filter((via) => via.apart >= LEAST_SEPARATION * move);
      if (vias.length === 0) break;
      const dearness = (via: (typeof vias)[number]): number =>
        (via.cost - 0.998 * this.best) / Math.min(via.apart, FULL_SEPARATION * move);
      const via = vias.reduce((best, other) => (dearness(other) < dearness(best) ? other : best));
      const home = this.homeward.routeFrom({ ...via, heading: (via.heading + HEADINGS / 2) % HEADINGS });
      routes.push([...this.outward.routeFrom(via).reverse(), ...home.slice(1)]);
    }
    return routes.map((route) => [site.problem.from, ...route.slice(1, -1), site.problem.to]);
  }

  /** The most promising part of the lattice that a finer one, with moves this long, can cover in so many states. */
  promisingRegion(move: number, states: number, within: Region): Region {
    let [fits, tooMuch] = [0.001, this.slack];
    let region = this.regionWithin(tooMuch, within);
    if (statesIn(region, move, this.lattice.site) <= states) return region;
    for (let halving = 0; halving < 6; halving++) {
      const slack = Math.sqrt(fits * tooMuch);
      region = this.regionWithin(slack, within);
      if (statesIn(region, move, this.lattice.site) <= states) fits = slack;
      else tooMuch = slack;
    }
    return this.regionWithin(fits, within);
  }

  /** For every other node, the cheapest state that a route can pass straight through. */
  private vias(): (State & { cost: number })[] {
    const { active, lows, highs, places, grid } = this.lattice;
    const bound = this.best * (1 + this.slack);
    return active.flatMap((node) => {
      if (node % 2 || Math.floor(node / grid.columns) % 2) return [];
      let best = { node, heading: 0, level: 0, cost: bound };
      for (let level = lows[node]!; level < highs[node]!; level++) {
        if (this.through[places[node]! + level - lows[node]!]! >= best.cost) continue;
        for (let heading = 0; heading < HEADINGS; heading++) {
          const cost =
            this.outward.costAt({ node, heading, level }) +
            this.homeward.costAt({ node, heading: (heading + HEADINGS / 2) % HEADINGS, level });
          if (cost < best.cost) best = { node, heading, level, cost };
        }
      }
      return best.cost < bound ? [best] : [];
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
