// What the price of earthworks and tunnels at a place depends on, beside the shape of the ground.
import { distance, type Point } from '../base/geometry';
import { strataOf, type Strata } from '../land/geology';
import type { EarthSite } from '../land/land';
import type { Prices } from '../problem/prices';
import type { Problem } from '../problem/problem';

export interface GroundPlace {
  strata?: Strata;
  /** Of a m³ brought to it, and taken from it to a tip. */
  borrow: number;
  spoil: number;
}

/** Away from all zones of geology, pits and tips. */
export function usualPlace({ borrow, spoil }: Prices, { geology }: Pick<Problem, 'geology'>): GroundPlace {
  return { strata: geology && strataOf(geology, 0), borrow, spoil };
}

/** The m³ that a metre of line typically borrows, or tips. */
const TYPICAL_IMBALANCE = 10;

/**
 * The prices of borrow and spoil to expect at each place, before the mass haul is known. A site that is too small for
 * a line of this length counts for its share of it.
 */
export function expectedEarthPrices(
  prices: Prices,
  { haulage, from, to }: Pick<Problem, 'haulage' | 'from' | 'to'>,
): Record<'borrow' | 'spoil', (place: Point) => number> {
  const need = TYPICAL_IMBALANCE * distance(from, to);
  const cheapestOf =
    (sites: readonly EarthSite[] = [], general: number) =>
    (place: Point) => {
      let saving = 0;
      for (const site of sites) {
        const delivered = site.price + (prices.haul * distance(site, place)) / 1000;
        saving = Math.max(saving, (general - delivered) * Math.min(1, site.capacity / need));
      }
      return general - saving;
    };
  return { borrow: cheapestOf(haulage?.pits, prices.borrow), spoil: cheapestOf(haulage?.tips, prices.spoil) };
}
