import { clamp } from '../../base/geometry';
import type { Material } from '../../land/geology';
import type { Prices } from '../../problem/prices';
import type { HalfSection } from '../../works/half-section';
import type { EarthMarket } from '../cost-model';
import { forEachCut } from '../earth-balance';
import type { GroundPlace } from '../ground-place';
import { sum } from '../ledger';
import { bookMassHaul, earthValuesAlong } from '../line-haul';
import type { Item } from './item';

/** Before the mass haul is known, this share of the fill is taken as borrowed, and of the cut as tipped. */
const UNBALANCED_SHARE = 0.35;
/** And the rest as hauled this far, in kilometres. */
const TYPICAL_HAUL = 1;

type Soil = Pick<Material, 'cut' | 'bulking' | 'reusable'>;

const balancedHaul = ({ haul }: Prices): number => ((1 - UNBALANCED_SHARE) * haul * TYPICAL_HAUL) / 2;

/** The haul, borrow and spoil that are assumed for a m³ of fill, and for a m³ that is dug. */
function assumedForFill(prices: Prices, { borrow }: GroundPlace): number {
  return UNBALANCED_SHARE * borrow + balancedHaul(prices);
}

export function assumedForDigging(
  prices: Prices,
  { spoil }: GroundPlace,
  { bulking, reusable }: Soil,
): number {
  const tipped = 1 - reusable * (1 - UNBALANCED_SHARE);
  return bulking * (tipped * spoil + balancedHaul(prices));
}

/** The sum over a section's cut of its area times a value of its material. */
function overCut(
  left: HalfSection,
  right: HalfSection,
  prices: Prices,
  place: GroundPlace,
  valueOf: (soil: Soil, place: GroundPlace) => number,
): number {
  const { strata } = place;
  if (!strata) return (left.cutArea + right.cutArea) * valueOf(prices, place);
  let total = 0;
  for (let layer = 0; layer < strata.column.length; layer++) {
    const area = left.cutByLayer[layer]! + right.cutByLayer[layer]!;
    total += area * valueOf(strata.materials[strata.column[layer]!.material]!, place);
  }
  return total;
}

/** `sectionAt` gives the two sides of a line at the place, if it is on earthworks there. */
export function earthMarket(
  prices: Prices,
  place: GroundPlace,
  sectionAt: (...where: Parameters<EarthMarket['balanceAt']>) => [HalfSection, HalfSection] | undefined,
): EarthMarket {
  const usableOf = ({ bulking, reusable }: Soil): number => bulking * reusable;
  const wasteOf = (soil: Soil): number => (soil.bulking - usableOf(soil)) * place.spoil;
  const cut = prices.cut + wasteOf(prices);
  const neutral = clamp((cut - prices.fill) / (1 + usableOf(prices)), -prices.spoil, prices.borrow);
  return {
    neutral,
    scale: prices.fill + cut,
    balanceAt(...where) {
      const sides = sectionAt(...where);
      if (!sides) return { surplus: 0, assumedPrice: 0 };
      const fillArea = sides[0].fillArea + sides[1].fillArea;
      const movingOf = (soil: Soil): number => assumedForDigging(prices, place, soil) - wasteOf(soil);
      return {
        surplus: overCut(...sides, prices, place, usableOf) - fillArea,
        assumedPrice: fillArea * assumedForFill(prices, place) + overCut(...sides, prices, place, movingOf),
      };
    },
    valuesAlong: (dug) => earthValuesAlong(dug, prices, neutral),
  };
}

/** Digging and placing, with the haul, borrow and spoil that follow. */
export const earth: Item = (prices) => {
  const cutPrice = (soil: Soil, place: GroundPlace): number =>
    soil.cut + assumedForDigging(prices, place, soil);
  return {
    earthwork: (left, right, place) =>
      (left.fillArea + right.fillArea) * (prices.fill + assumedForFill(prices, place)) +
      overCut(left, right, prices, place, cutPrice),
    book(built) {
      const { line, problem, ledger, earthworks } = built;
      const digging = new Float64Array(line.count);
      const volumes = new Map<Soil, number>();
      forEachCut(built, prices, (index, area, soil) => {
        digging[index]! += area * soil.cut;
        if (problem.geology) volumes.set(soil, (volumes.get(soil) ?? 0) + area * line.spacing);
      });
      ledger.addMeasured('cut', digging);
      ledger.addMeasured('fill', earthworks.fillArea, prices.fill);
      const { materials, columns = [] } = problem.geology ?? {};
      const inColumns = new Set(columns.flat().map(({ material }) => material));
      const byName = materials?.flatMap((material, place): [string, number][] =>
        inColumns.has(place) ? [[material.name, volumes.get(material) ?? 0]] : [],
      );
      return {
        fillVolume: sum(earthworks.fillArea) * line.spacing,
        cutVolume: sum(earthworks.cutArea) * line.spacing,
        ...(byName && { cutByMaterial: Object.fromEntries(byName) }),
        ...bookMassHaul(built, prices),
      };
    },
  };
};

export const topsoil: Item = (prices, { topsoilDepth = 0 }) => ({
  earthwork: (left, right) => (left.offset + right.offset) * topsoilDepth * prices.topsoil,
  book({ line, ledger, earthworks: { leftOffset, rightOffset } }) {
    if (topsoilDepth === 0) return {};
    const area = leftOffset.map((left, index) => (left + rightOffset[index]!) * topsoilDepth);
    ledger.addMeasured('topsoil', area, prices.topsoil);
    return { topsoilVolume: sum(area) * line.spacing };
  },
});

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
