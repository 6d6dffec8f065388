import { lengthOf } from '../../alignment/chainage';
import type { SampledLine } from '../../alignment/sampled-line';
import { clamp } from '../../base/geometry';
import type { Prices } from '../../problem/prices';
import type { Earthworks } from '../../works/earthworks';
import type { HalfSection } from '../../works/half-section';
import { earthValues, planHaul } from '../../works/mass-haul';
import type { EarthMarket } from '../cost-model';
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

const blockOf = (index: number): number => Math.floor(index / SAMPLES_PER_HAUL_BLOCK);

function massHaulOf({ line, earthworks }: Pick<BuiltLine, 'line' | 'earthworks'>, prices: Prices) {
  const surplus = new Float64Array(blockOf(line.count - 1) + 1);
  for (let index = 0; index < line.count; index++) {
    surplus[blockOf(index)]! += surplusAt(line, earthworks, prices, index);
  }
  const blockKilometres = (SAMPLES_PER_HAUL_BLOCK * line.spacing) / 1000;
  const haulPrices = { ...prices, step: prices.haul * blockKilometres };
  return { plan: planHaul(surplus, haulPrices), haulPrices, blockKilometres };
}

function bookMassHaul(built: BuiltLine, prices: Prices) {
  const { line, ledger, earthworks } = built;
  const { plan, blockKilometres } = massHaulOf(built, prices);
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

/** Of a m³ of fill and of cut, with the haul, borrow and spoil that are assumed for it. */
function assumedPrices(prices: Prices): { fill: number; cut: number } {
  const balancedHaul = ((1 - UNBALANCED_SHARE) * prices.haul * TYPICAL_HAUL) / 2;
  const tipped = 1 - prices.reusable * (1 - UNBALANCED_SHARE);
  return {
    fill: prices.fill + UNBALANCED_SHARE * prices.borrow + balancedHaul,
    cut: prices.cut + prices.bulking * (tipped * prices.spoil + balancedHaul),
  };
}

/** `sectionAt` gives the section of a line that is on earthworks there. */
export function earthMarket(
  prices: Prices,
  sectionAt: (...place: Parameters<EarthMarket['balanceAt']>) => Pick<HalfSection, 'fillArea' | 'cutArea'>,
): EarthMarket {
  const assumed = assumedPrices(prices);
  const usable = prices.bulking * prices.reusable;
  const cut = prices.cut + (prices.bulking - usable) * prices.spoil;
  const neutral = clamp((cut - prices.fill) / (1 + usable), -prices.spoil, prices.borrow);
  return {
    neutral,
    scale: prices.fill + cut,
    balanceAt(...place) {
      const { fillArea, cutArea } = sectionAt(...place);
      return {
        surplus: usable * cutArea - fillArea,
        assumedPrice: fillArea * (assumed.fill - prices.fill) + cutArea * (assumed.cut - cut),
      };
    },
    valuesAlong(measured) {
      const { plan, haulPrices } = massHaulOf(measured, prices);
      const values = earthValues(plan, haulPrices, neutral);
      return measured.line.chainage.map((_, index) => values[blockOf(index)]!);
    },
  };
}

/** Digging and placing, with the haul, borrow and spoil that follow. */
export const earth: Item = (prices) => {
  const { fill, cut } = assumedPrices(prices);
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
