// A line's mass haul: planned on blocks of samples, booked, and read for what earth is worth along it.
import { sum } from 'd3-array';
import { lengthOf } from '../alignment/chainage';
import type { SampleRun } from '../alignment/sampled-line';
import type { EarthSite, Haulage } from '../land/land';
import type { Prices } from '../problem/prices';
import { earthValues, planHaul } from '../works/mass-haul';
import {
  deliveredPrice,
  planSiteHaul,
  type HaulBlock,
  type SiteHaulPlan,
  type Trip,
} from '../works/site-haul';
import { BRIDGE, TUNNEL } from '../works/structures';
import type { Quantities, SiteUse } from './cost-model';
import { earthBalanceOf, type DugLine, type EarthBalance } from './earth-balance';
import type { BuiltLine } from './items/item';

const SAMPLES_PER_BLOCK = 10;
/** A smaller quantity is rounding. */
const NOTHING = 1e-6;

const blockOf = (index: number): number => Math.floor(index / SAMPLES_PER_BLOCK);

function byBlock(bySample: Float64Array): Float64Array {
  const sums = new Float64Array(blockOf(bySample.length - 1) + 1);
  for (let index = 0; index < bySample.length; index++) sums[blockOf(index)]! += bySample[index]!;
  return sums;
}

function samplesOf({ line }: DugLine, block: number): SampleRun {
  return line.run(block * SAMPLES_PER_BLOCK, Math.min(line.count, (block + 1) * SAMPLES_PER_BLOCK));
}

function haulBlocks(dug: DugLine, balance: EarthBalance, haulage: Haulage): HaulBlock[] {
  const { line, works } = dug;
  const barriers = (work: number, longest: number): number[] =>
    line
      .runsWhere((index) => works[index] === work)
      .filter((run) => lengthOf(run) > longest)
      .map(({ first, end }) => Math.round((first + end) / 2 / SAMPLES_PER_BLOCK) - 1);
  const cutOff = new Set([
    ...barriers(BRIDGE, haulage.longestBridge),
    ...barriers(TUNNEL, haulage.longestTunnel),
  ]);
  const unfit = byBlock(balance.unfit);
  return Array.from(byBlock(balance.surplus), (surplus, block) => {
    const { first, end } = samplesOf(dug, block);
    const middle = (first + end) >> 1;
    return {
      x: line.x[middle]!,
      y: line.y[middle]!,
      surplus,
      unfit: unfit[block]!,
      isCutOff: cutOff.has(block),
    };
  });
}

function haulPricesOf({ line }: DugLine, { borrow, spoil, haul }: Prices) {
  const blockKilometres = (SAMPLES_PER_BLOCK * line.spacing) / 1000;
  return { borrow, spoil, step: haul * blockKilometres, perMetre: haul / 1000, blockKilometres };
}

function useOf(sites: readonly EarthSite[], trips: readonly Trip[]): SiteUse[] {
  return sites.map((site) => {
    const own = trips.filter((trip) => trip.site === site);
    return {
      name: site.name,
      volume: sum(own, ({ volume }) => volume),
      capacity: site.capacity < Infinity ? site.capacity : null,
      haul: sum(own, ({ volume, metres }) => (volume * metres) / 1000),
    };
  });
}

export function bookMassHaul(built: BuiltLine, prices: Prices): Partial<Quantities> {
  const { line, ledger, problem } = built;
  const { haulage } = problem;
  const balance = earthBalanceOf(built, prices);
  const haulPrices = haulPricesOf(built, prices);
  const totals = { haul: 0, borrow: 0, spoil: 0 };
  const book = (item: keyof typeof totals, block: number, quantity: number, price = prices[item]): void => {
    if (quantity < NOTHING) return;
    const run = samplesOf(built, block);
    ledger.addEvenly(item, (quantity * price) / lengthOf(run), run);
    totals[item] += quantity;
  };
  const bookSites = ({ unfitTipped, fromPits, toTips }: SiteHaulPlan): void => {
    unfitTipped.forEach((volume, block) => book('spoil', block, volume));
    for (const [item, trips] of [['borrow', fromPits] as const, ['spoil', toTips] as const]) {
      for (const { block, site, volume, metres } of trips) {
        book(item, block, volume, site.price);
        book('haul', block, (volume * metres) / 1000);
      }
    }
  };

  const withSites = haulage && planSiteHaul(haulBlocks(built, balance, haulage), haulage, haulPrices);
  if (withSites) bookSites(withSites);
  else {
    ledger.addMeasured('spoil', balance.unfit, prices.spoil / line.spacing);
    totals.spoil += sum(balance.unfit);
  }
  const { borrowed, carried } = withSites ?? planHaul(byBlock(balance.surplus), haulPrices);
  borrowed.forEach((volume, block) => {
    book('haul', block, Math.abs(carried[block]!) * haulPrices.blockKilometres);
    book('borrow', block, volume);
    book('spoil', block, -volume);
  });
  return {
    borrowVolume: totals.borrow,
    spoilVolume: totals.spoil,
    haul: totals.haul,
    ...(withSites && {
      muckVolume: balance.muck,
      pits: useOf(haulage.pits, withSites.fromPits),
      tips: useOf(haulage.tips, withSites.toTips),
    }),
  };
}

function valuesByBlock(dug: DugLine, prices: Prices, neutral: number): Float64Array {
  const { haulage } = dug.problem;
  const balance = earthBalanceOf(dug, prices);
  const haulPrices = haulPricesOf(dug, prices);
  if (!haulage) return earthValues(planHaul(byBlock(balance.surplus), haulPrices), () => haulPrices, neutral);
  const { borrow, spoil, step, perMetre } = haulPrices;
  const blocks = haulBlocks(dug, balance, haulage);
  const { carried, marginal } = planSiteHaul(blocks, haulage, haulPrices);
  // What is not carried along the line comes from a pit or goes to a tip, named or not.
  const borrowed = carried.map(
    (onward, block) => onward - (carried[block - 1] ?? 0) - blocks[block]!.surplus,
  );
  const pricesAt = blocks.map((block) => ({
    step: block.isCutOff ? Infinity : step,
    borrow: deliveredPrice(marginal.pits, block, borrow, perMetre),
    spoil: deliveredPrice(marginal.tips, block, spoil, perMetre),
  }));
  return earthValues({ carried, borrowed }, (block) => pricesAt[block]!, neutral);
}

/** By sample: what one more m³ of usable earth would save there. */
export function earthValuesAlong(dug: DugLine, prices: Prices, neutral: number): Float64Array {
  const values = valuesByBlock(dug, prices, neutral);
  return dug.line.chainage.map((_, index) => values[blockOf(index)]!);
}
