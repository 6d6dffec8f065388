import { lengthOf } from '../../alignment/chainage';
import type { SampledLine } from '../../alignment/sampled-line';
import type { Prices } from '../../problem/prices';
import type { Earthworks } from '../../works/earthworks';
import { planHaul } from '../../works/mass-haul';
import { sum } from '../ledger';
import type { BuiltLine, Item } from './item';

const SAMPLES_PER_HAUL_BLOCK = 10;
/** Before the mass haul is known, this share of the fill is taken as borrowed, and of the cut as tipped. */
const UNBALANCED_SHARE = 0.35;
/** And the rest as hauled this far, in kilometres. */
const TYPICAL_HAUL = 1;

/** The m³ that a sample adds to the mass haul: its cut that is fit for fill, bulked, less its fill. */
export function surplusAt(line: SampledLine, earthworks: Earthworks, prices: Prices, index: number): number {
  const usable = earthworks.cutArea[index]! * prices.bulking * prices.reusable;
  return (usable - earthworks.fillArea[index]!) * line.spacing;
}

function bookMassHaul({ line, ledger, earthworks }: BuiltLine, prices: Prices) {
  const blockOf = (index: number): number => Math.floor(index / SAMPLES_PER_HAUL_BLOCK);
  const surplus = new Float64Array(blockOf(line.count - 1) + 1);
  for (let index = 0; index < line.count; index++) {
    surplus[blockOf(index)]! += surplusAt(line, earthworks, prices, index);
  }
  const blockKilometres = (SAMPLES_PER_HAUL_BLOCK * line.spacing) / 1000;
  const plan = planHaul(surplus, { ...prices, step: prices.haul * blockKilometres });
  const unfitShare = prices.bulking * (1 - prices.reusable);
  ledger.addMeasured('spoil', earthworks.cutArea, unfitShare * prices.spoil);
  const totals = {
    borrowVolume: 0,
    spoilVolume: sum(earthworks.cutArea) * line.spacing * unfitShare,
    haul: 0,
  };
  for (const [block, borrowed] of plan.borrowed.entries()) {
    const first = block * SAMPLES_PER_HAUL_BLOCK;
    const run = line.run(first, Math.min(line.count, first + SAMPLES_PER_HAUL_BLOCK));
    const spread = (item: 'haul' | 'borrow' | 'spoil', quantity: number): number => {
      if (quantity < 1e-6) return 0;
      ledger.addEvenly(item, (quantity * prices[item]) / lengthOf(run), run);
      return quantity;
    };
    totals.haul += spread('haul', Math.abs(plan.carried[block]!) * blockKilometres);
    totals.borrowVolume += spread('borrow', borrowed);
    totals.spoilVolume += spread('spoil', -borrowed);
  }
  return totals;
}

/** Digging and placing, with the haul, borrow and spoil that follow. */
export const earth: Item = (prices) => {
  const balancedHaul = ((1 - UNBALANCED_SHARE) * prices.haul * TYPICAL_HAUL) / 2;
  const tipped = 1 - prices.reusable * (1 - UNBALANCED_SHARE);
  const fill = prices.fill + UNBALANCED_SHARE * prices.borrow + balancedHaul;
  const cut = prices.cut + prices.bulking * (tipped * prices.spoil + balancedHaul);
  return {
    earthwork: (left, right) =>
      (left.fillArea + right.fillArea) * fill + (left.cutArea + right.cutArea) * cut,
    book(built) {
      const { line, ledger, earthworks } = built;
      ledger.addMeasured('cut', earthworks.cutArea, prices.cut);
      ledger.addMeasured('fill', earthworks.fillArea, prices.fill);
      return {
        fillVolume: sum(earthworks.fillArea) * line.spacing,
        cutVolume: sum(earthworks.cutArea) * line.spacing,
        ...bookMassHaul(built, prices),
      };
    },
  };
};

export const walls: Item = (prices) => {
  const wall = (height: number): number => height * (prices.wall + prices.wallPerHeight * height);
  return {
    earthwork: (left, right) => wall(left.wallHeight) + wall(right.wallHeight),
    book({ line, ledger, earthworks: { leftWall, rightWall } }) {
      const price = new Float64Array(line.count);
      for (let index = 0; index < line.count; index++)
        price[index] = wall(leftWall[index]!) + wall(rightWall[index]!);
      ledger.addMeasured('walls', price);
      return { wallArea: (sum(leftWall) + sum(rightWall)) * line.spacing };
    },
  };
};
