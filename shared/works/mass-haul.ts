import { clamp } from '../base/geometry';

export interface HaulPrices {
  /** Per m³ moved from one block to the next. */
  step: number;
  borrow: number;
  spoil: number;
}

export interface HaulPlan {
  /** From each block to the next; negative backwards. */
  carried: Float64Array;
  /** Brought to each block from outside the line; negative where it goes to a tip. */
  borrowed: Float64Array;
}

/**
 * The cheapest way to balance each block's `surplus` (negative for a want) by haul, borrow and spoil.
 *
 * The least cost of the blocks so far is a convex, piecewise linear function of the volume carried on. A block
 * shifts it by its surplus, borrow and spoil bound its slope, and the haul adds a corner at zero. So it is held
 * as its corners, and the optimum is exact.
 */
export function planHaul(surplus: Float64Array, prices: HaulPrices): HaulPlan {
  const count = surplus.length;
  // Between these volumes carried on, a block needs neither tip nor borrow pit.
  const least = new Float64Array(count);
  const most = new Float64Array(count);
  // Positions are less `shift`; `bend` is the rise of slope at the corner.
  const corners = [{ position: 0, bend: prices.borrow + prices.spoil }];
  let shift = 0;
  const trim = (end: 0 | -1): void => {
    let excess = prices.step;
    while (corners.length > 1 && corners.at(end)!.bend <= excess) excess -= corners.splice(end, 1)[0]!.bend;
    corners.at(end)!.bend -= excess;
  };
  for (let block = 0; block < count; block++) {
    shift += surplus[block]!;
    least[block] = corners[0]!.position + shift;
    most[block] = corners.at(-1)!.position + shift;
    const after = corners.findIndex(({ position }) => position > -shift);
    corners.splice(after < 0 ? corners.length : after, 0, { position: -shift, bend: 2 * prices.step });
    trim(0);
    trim(-1);
  }

  const carried = new Float64Array(count);
  const borrowed = new Float64Array(count);
  for (let block = count - 1; block >= 0; block--) {
    const available = clamp(carried[block]!, least[block]!, most[block]!);
    borrowed[block] = carried[block]! - available;
    if (block > 0) carried[block - 1] = available - surplus[block]!;
  }
  return { carried, borrowed };
}

/** A smaller volume is rounding. */
const NOTHING = 1e-6;

/**
 * What one more m³ of usable earth would save at each block: the dual of the plan. It is `borrow` at a pit and
 * −`spoil` at a tip, and grows by the haul along the way that earth moves. Where it is open, it is nearest to `neutral`.
 */
export function earthValues(
  { carried, borrowed }: HaulPlan,
  pricesAt: (block: number) => HaulPrices,
  neutral: number,
): Float64Array {
  const growth = (block: number): [least: number, most: number] => {
    const { step } = pricesAt(block);
    return [carried[block]! > NOTHING ? step : -step, carried[block]! < -NOTHING ? -step : step];
  };
  const least = borrowed.map((volume, at) => (volume > NOTHING ? pricesAt(at).borrow : -pricesAt(at).spoil));
  const most = borrowed.map((volume, at) => (volume < -NOTHING ? -pricesAt(at).spoil : pricesAt(at).borrow));
  for (let block = 1; block < borrowed.length; block++) {
    least[block] = Math.max(least[block]!, least[block - 1]! + growth(block - 1)[0]);
    most[block] = Math.min(most[block]!, most[block - 1]! + growth(block - 1)[1]);
  }
  const values = new Float64Array(borrowed.length);
  for (let block = values.length - 1; block >= 0; block--) {
    const next = values[block + 1];
    const wanted =
      next === undefined ? neutral : clamp(neutral, next - growth(block)[1], next - growth(block)[0]);
    values[block] = clamp(wanted, least[block]!, most[block]!);
  }
  return values;
}
