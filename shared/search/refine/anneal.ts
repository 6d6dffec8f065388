import type { Random } from '../../base/random';
import { isStopped, type SearchSpace } from '../space/search-space';
import type { ChangingPlan } from './piece-change';
import { PlanMoves } from './plan-moves';
import { MISS_FACTOR, type PricedLine } from './priced-line';

/** Temperatures are the cost of so many metres of the line at its average price. */
export interface Cooling {
  laps: number;
  hottest: number;
  coldest: number;
  neverLoops?: true;
  /** Without it, a line may at first fall short of its climb. */
  isStrict?: true;
}

/** The part of a cooling from one lap up to another. */
export interface Laps {
  first: number;
  end: number;
}

const TRIALS_PER_BEND = 12;
/** A long straight gets more trials, one lot for each stretch of so many least radii. */
const RADII_PER_LOT = 3;
/** Penalties would make a poor draft's average price, and so its temperature, far too high. */
const HIGHEST_AVERAGE_PRICE = 2.5;
/** Heat alone leaves a line a few per cent dearer at most. */
const SPOILT = 1.1;

/** One pass along the line, so that what a plan keeps at each bend stays of use. `price` is that of a metre. */
export function lap(
  line: ChangingPlan,
  { limits }: SearchSpace,
  metres: number,
  price: number,
  random: Random,
): void {
  const moves = new PlanMoves(line, limits, random, 1 + metres / 2);
  const { before, after } = line.portion;
  for (let at = 1 + before; at < line.bends.length - after; at++) {
    const lots = Math.max(1, line.links[at - 1]!.span / (RADII_PER_LOT * limits.leastRadius));
    for (let trial = 0; trial < lots * TRIALS_PER_BEND && at < line.bends.length - after; trial++) {
      const change = moves.propose(at);
      if (change && line.price(change) < -metres * price * Math.log(1 - random.next())) line.accept();
    }
  }
}

/**
 * Whether a cooling has spoilt its line. Where a short climb needs a whole loop, it pays to drop the loop while
 * the shortfall is cheap, and no small change brings it back.
 */
export function isSpoilt(before: number, after: number): boolean {
  return after > SPOILT * before;
}

export function temperatureAt({ laps, hottest, coldest }: Cooling, done: number): number {
  return hottest * (coldest / hottest) ** (done / laps);
}

/** Simulated annealing of the plan, with its profile solved inside. */
export function anneal(
  line: PricedLine,
  space: SearchSpace,
  cooling: Cooling,
  random: Random,
  { first, end }: Laps = { first: 0, end: cooling.laps },
): void {
  const length = line.length();
  for (let done = first; done < end && !isStopped(space); done++) {
    // At first a line may fall short of its climb, so that it can pass from one way of gaining height to another.
    const strictness = cooling.isStrict ? 1 : ((done + 1) / cooling.laps) ** 2;
    line.priceMisses(MISS_FACTOR.lenient * (MISS_FACTOR.strict / MISS_FACTOR.lenient) ** strictness);
    // A loop makes up any small shortfall at once, and is hard to lose again, so gentler ways are tried first.
    line.mayLoop = !cooling.neverLoops && done >= cooling.laps / 2;
    line.recentre();
    const price = Math.min(line.cost() / length, HIGHEST_AVERAGE_PRICE * space.prices.cheapest);
    lap(line, space, temperatureAt(cooling, done), price, random);
  }
}
