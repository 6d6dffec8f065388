// The least cost from one end of the line to each state of a lattice. ../kernels/push-move.ts has the recurrence.
// A route may wind any way, so no one order of the nodes settles all costs. The lattice is instead relaxed again and
// again, each time in one direction, until no cost falls.
import { distance } from '../../base/geometry';
import type { LineEnd } from '../../problem/problem';
import type { FieldName } from '../memory/lattice-memory';
import { DIRECTIONS, HEADINGS } from '../memory/lattice-records';
import type { RoutePoint } from '../plan/route';
import { isStopped } from '../space/search-space';
import type { Lattice } from './lattice';

/** A node, the heading on which it was reached, and a level. */
export interface State {
  node: number;
  heading: number;
  level: number;
}

/** What lets a field leave out the states that no good route passes. */
interface CostBounds {
  /** The cost of the best route that is known; infinite for none. */
  best: number;
  /** By place, a cost that no route from there to the target can beat. */
  toTarget: Float32Array;
}

/** Directions, in quarter turns from the way to the other end. */
const [AHEAD, LEFT, BACK, RIGHT] = [0, 1, 2, 3];
/** The relaxations of one round. Most of any route leads ahead, so that direction comes twice. */
const ROUND = [AHEAD, LEFT, RIGHT, AHEAD, BACK];
/** The grid is laid with the end of the line ahead of its start. */
const WAY_OF: Record<FieldName, number> = { outward: AHEAD, homeward: BACK };
const MOST_RELAXATIONS = 80 * ROUND.length;

export class CostField {
  private readonly costs: Float32Array;

  constructor(
    private readonly lattice: Lattice,
    private readonly name: FieldName,
    private readonly origin: LineEnd,
  ) {
    this.costs = lattice.memory.costsOf(name);
  }

  /**
   * Relaxes until nothing improves, and returns the cost of reaching `target`. It leaves out states that cannot
   * be on a route within `slack` of that, as a share.
   */
  spread(target: LineEnd, slack: number, { best, toTarget } = this.boundsByDistance(target)): number {
    const { lattice, origin } = this;
    const { memory, space } = lattice;
    const [node, level] = [lattice.nodeOf(origin), lattice.levelOf(origin.level)];
    this.costs.fill(Infinity);
    for (const heading of this.headingsAt(origin, 0)) this.costs[memory.stateIndex(node, heading, level)] = 0;
    memory.startField(this.name, toTarget, node, level);

    // After a whole round with no move to push, none is pending in any direction.
    let idle = 0;
    for (let done = 0; done < MOST_RELAXATIONS && idle < ROUND.length && !isStopped(space); done++) {
      const direction = (WAY_OF[this.name] + ROUND[done % ROUND.length]!) % DIRECTIONS;
      const pushed = space.kernels.relaxLattice(direction, best * (1 + slack));
      idle = pushed > 0 ? 0 : idle + 1;
      best = Math.min(best, this.costAt(this.cheapestAt(target)));
    }
    return this.costAt(this.cheapestAt(target));
  }

  costAt({ node, heading, level }: State): number {
    const { lows, highs, memory } = this.lattice;
    return level < lows[node]! || level >= highs[node]!
      ? Infinity
      : this.costs[memory.stateIndex(node, heading, level)]!;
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

  /** For each place, the least cost on any heading. It must come straight after this field's `spread`. */
  leastByPlace(): Float32Array {
    return this.lattice.memory.leastByPlace();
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
    const own = this.lattice.grid.headingNear(heading + (this.name === 'outward' ? 0 : Math.PI));
    return Array.from({ length: 2 * turns + 1 }, (_, turn) => (own + turn - turns + HEADINGS) % HEADINGS);
  }

  /**
   * The kernel keeps costs and not the ways to them, so this tries every way into a state again. The price of the
   * last sample, of barred land, of a river and of a toll is the same for all, and is left out.
   */
  private stateBefore(state: State): State {
    const { lattice } = this;
    const { grid } = lattice;
    const node = state.node - grid.nodeOffset(state.heading);
    const [first, second] = grid.sampleOffsets(state.heading).map((offset) => grid.sampleOf(node) + offset);
    const length = grid.sampleLength(state.heading);
    // The levels that a move may climb before its middle sample, and after it.
    const early = Math.floor(grid.levelsPerMove / 2);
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

  /** No route beats the straight way at the cheapest price. The target may lie up to a cell off its node. */
  private boundsByDistance(target: LineEnd): CostBounds {
    const { active, lows, highs, places, placeCount, grid, space } = this.lattice;
    const toTarget = new Float32Array(placeCount);
    for (const node of active) {
      const cost = space.prices.cheapest * Math.max(0, distance(grid.pointOf(node), target) - grid.cellSize);
      toTarget.fill(cost, places[node], places[node]! + highs[node]! - lows[node]!);
    }
    return { best: Infinity, toTarget };
  }
}
