import { distance } from '../../base/geometry';
import type { LineEnd } from '../../problem/problem';
import type { RoutePoint } from '../plan/route';
import { isStopped } from '../space/search-space';
import type { Lattice } from './lattice';
import { HEADINGS } from './lattice-grid';

/** A node, the heading on which it was reached, and a level. */
export interface State {
  node: number;
  heading: number;
  level: number;
}

const MOST_RELAXATIONS = 400;
const ALL_HEADINGS = 0xffff;

/** The least cost from one end of the line to each state of a lattice. */
export class CostField {
  private readonly costs: Float32Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly block: 'outward' | 'homeward',
    private readonly origin: LineEnd,
  ) {
    const { at, floats } = lattice.memory;
    this.costs = floats.subarray(at[block] / 4, at[block] / 4 + HEADINGS * lattice.placeCount);
  }

  /**
   * Relaxes until nothing improves, and returns the cost of reaching `target`. It leaves out states that cannot
   * be on a route within `slack` of that. `toTarget` is a lower bound from each place; by default, the distance
   * at the cheapest price.
   */
  spread(target: LineEnd, slack: number, known?: { best: number; toTarget: Float32Array }): number {
    const { lattice, origin } = this;
    const { at, floats } = lattice.memory;
    const { kernels } = lattice.space;
    floats.set(known?.toTarget ?? this.straightCostsTo(target), at.guide / 4);
    this.costs.fill(Infinity);
    const masks = new Uint16Array(floats.buffer, at.masks, lattice.lows.length).fill(0);
    const ranges = new Uint16Array(floats.buffer, at.ranges, 2 * HEADINGS * lattice.active.length).fill(0);
    const [node, level] = [lattice.nodeOf(origin), lattice.levelOf(origin.level)];
    masks[node] = ALL_HEADINGS;
    for (const heading of this.headingsAt(origin, 0)) this.costs[this.indexOf(node, heading, level)] = 0;
    const pending = 2 * HEADINGS * lattice.active.indexOf(node);
    ranges.fill(~(level & ~3), pending, pending + HEADINGS);
    ranges.fill((level & ~3) + 4, pending + HEADINGS, pending + 2 * HEADINGS);

    kernels.setLatticeField(at[this.block], at.guide, at.masks, at.ranges);
    const ahead = this.block === 'outward' ? 0 : 2;
    let best = known?.best ?? Infinity;
    for (
      let relaxation = 0, idle = 0;
      relaxation < MOST_RELAXATIONS && idle < 4 && !isStopped(lattice.space);
      relaxation++
    ) {
      const pushed = kernels.relaxLattice((ahead + [0, 1, 3, 0, 2][relaxation % 5]!) % 4, best * (1 + slack));
      idle = pushed > 0 ? 0 : idle + 0.8;
      best = Math.min(best, this.costAt(this.cheapestAt(target)));
    }
    return this.costAt(this.cheapestAt(target));
  }

  costAt({ node, heading, level }: State): number {
    const { lows, highs } = this.lattice;
    return level < lows[node]! || level >= highs[node]!
      ? Infinity
      : this.costs[this.indexOf(node, heading, level)]!;
  }

  cheapestAt(end: LineEnd): State {
    const [node, level] = [this.lattice.nodeOf(end), this.lattice.levelOf(end.level)];
    const states = this.headingsAt(end, this.lattice.grid.headingsPerMove).map((heading) => ({
      node,
      heading,
      level,
    }));
    return states.reduce((best, state) => (this.costAt(state) < this.costAt(best) ? state : best));
  }

  /** For each place, the least cost on any heading. It follows `spread`, whose guide it overwrites. */
  leastByPlace(): Float32Array {
    const { memory, space, placeCount } = this.lattice;
    space.kernels.leastByPlace(memory.at.guide);
    return memory.floats.slice(memory.at.guide / 4, memory.at.guide / 4 + placeCount);
  }

  /** The cheapest route from a reached state back to the origin. */
  routeFrom(state: State): RoutePoint[] {
    const route = [this.lattice.routePoint(state.node, state.level)];
    while (this.costAt(state) > 0) {
      state = this.stateBefore(state);
      route.push(this.lattice.routePoint(state.node, state.level));
    }
    route[route.length - 1] = this.origin;
    return route;
  }

  /** Those within `turns` of the end's own, if it has one. */
  private headingsAt({ heading }: LineEnd, turns: number): number[] {
    if (heading === undefined) return Array.from({ length: HEADINGS }, (_, each) => each);
    const own = this.lattice.grid.headingNear(heading + (this.block === 'outward' ? 0 : Math.PI));
    return Array.from({ length: 2 * turns + 1 }, (_, turn) => (own + turn - turns + HEADINGS) % HEADINGS);
  }

  /** Repeats the kernel's pricing of a move, backwards. */
  private stateBefore(state: State): State {
    const { lattice } = this;
    const { grid } = lattice;
    const node = state.node - grid.nodeOffset(state.heading);
    const [first, second] = grid.sampleOffsets(state.heading).map((offset) => grid.sampleOf(node) + offset);
    const length = grid.sampleLength(state.heading);
    const early = grid.levelsPerMove >> 1;
    const late = grid.levelsPerMove - early;
    let best = { cost: Infinity, state };
    for (let middle = state.level - late; middle <= state.level + late; middle++) {
      for (let level = middle - early; level <= middle + early; level++) {
        const move =
          length * (lattice.priceAt(first!, level) + lattice.priceAt(second!, middle)) +
          lattice.risePrice * (Math.abs(middle - level) + Math.abs(state.level - middle));
        for (let turn = -grid.headingsPerMove; turn <= grid.headingsPerMove; turn++) {
          const before = { node, heading: (state.heading + turn + HEADINGS) % HEADINGS, level };
          const cost = this.costAt(before) + move + lattice.turnPrice * Math.abs(turn);
          if (cost < best.cost) best = { cost, state: before };
        }
      }
    }
    if (best.cost === Infinity) throw new Error('A reached state of the lattice has no way back');
    return best.state;
  }

  private straightCostsTo(target: LineEnd): Float32Array {
    const { active, lows, highs, places, placeCount, grid, space } = this.lattice;
    const costs = new Float32Array(placeCount);
    for (const node of active) {
      const cost = space.prices.cheapest * Math.max(0, distance(grid.pointOf(node), target) - grid.cellSize);
      costs.fill(cost, places[node], places[node]! + highs[node]! - lows[node]!);
    }
    return costs;
  }

  private indexOf(node: number, heading: number, level: number): number {
    const { lows, highs, places } = this.lattice;
    return HEADINGS * places[node]! + heading * (highs[node]! - lows[node]!) + level - lows[node]!;
  }
}
