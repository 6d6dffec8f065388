import type { Random } from '../../random';
import { isStopped, type Site } from '../site/site';
import { PlanMoves } from './plan-moves';
import { MISS_FACTOR, type PricedLine } from './priced-line';

/** Temperatures are the cost of so many metres of the line at its average price. */
export interface Cooling {
  sweeps: number;
  hottest: number;
  coldest: number;
}

const TRIALS_PER_BEND = 12;
/** A long straight gets more trials, one lot for each stretch of so many least radii. */
const RADII_PER_LOT = 3;
/** Penalties would make a poor draft's average price, and so its temperature, far too high. */
const HIGHEST_AVERAGE_PRICE = 2.5;

/** Simulated annealing, in sweeps along the line so that the columns kept at each bend stay of use. */
export function anneal(line: PricedLine, site: Site, cooling: Cooling, random: Random): void {
  const { limits, prices } = site;
  const moves = new PlanMoves(line, limits, random);
  const length = line.length();
  for (let sweep = 0; sweep < cooling.sweeps && !isStopped(site); sweep++) {
    // At first a line may fall short of its climb, so that it can pass from one way of gaining height to another.
    line.priceMisses(
      MISS_FACTOR.lenient *
        (MISS_FACTOR.strict / MISS_FACTOR.lenient) ** (((sweep + 1) / cooling.sweeps) ** 2),
    );
    line.recentre();
    const metres = cooling.hottest * (cooling.coldest / cooling.hottest) ** (sweep / cooling.sweeps);
    const temperature = metres * Math.min(line.cost() / length, HIGHEST_AVERAGE_PRICE * prices.cheapest);
    moves.finest = 1 + metres / 2;
    for (let at = 1; at < line.bends.length; at++) {
      const lots = Math.max(1, line.links[at - 1]!.span / (RADII_PER_LOT * limits.leastRadius));
      for (let trial = 0; trial < lots * TRIALS_PER_BEND && at < line.bends.length; trial++) {
        const change = moves.propose(at);
        if (change && line.price(change) < -temperature * Math.log(1 - random.next())) line.accept();
      }
    }
  }
}
