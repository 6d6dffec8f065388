import { lengthOf } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import type { LandAlong } from '../land/land-along';
import type { Prices } from '../problem/prices';
import type { Problem } from '../problem/problem';
import { tunnelDepthOf } from '../rules/rules';
import type { Ground } from '../terrain/ground';
import { Earthworks, type MeasuredLine, SectionGauge } from '../works/earthworks';
import { forcedAlong, UNFORCED } from '../works/forced-works';
import { drainagePaths } from '../works/ground-dips';
import { planHaul } from '../works/mass-haul';
import { forceFlyovers } from '../works/self-crossings';
import { BRIDGE, chooseWorks, EARTHWORK, TUNNEL } from '../works/structures';
import { sum, type Ledger } from './ledger';
import {
  bridgePrice,
  earthworkPrice,
  landUnderBridge,
  structureFactor,
  tunnelPrice,
  turnPrice,
  wallPrice,
} from './unit-prices';

export interface Quantities {
  /** Geometric m³, before bulking. */
  fillVolume: number;
  cutVolume: number;
  /** m³ after bulking. */
  borrowVolume: number;
  spoilVolume: number;
  /** m³ × km. */
  haul: number;
  /** m² of face. */
  wallArea: number;
  landArea: number;
  /** Their chainages. */
  culverts: number[];
}

export interface LineToPrice {
  line: SampledLine;
  problem: Problem;
  ground: Ground;
  land: LandAlong;
  ledger: Ledger;
  earlier?: MeasuredLine;
}

/** Added to a sample that cannot be built in some way. It is finite, as least lengths may leave no choice. */
const LAST_RESORT = 1e9;
const SAMPLES_PER_HAUL_BLOCK = 10;

/** Whether the ground must still be dug or filled: a least length can carry a structure past its natural end. */
function needsEarthwork(work: number, height: number): boolean {
  return work === EARTHWORK || (work === BRIDGE ? height < 0 : height > 0);
}

function designWorks(
  { line, problem, ground, land, earlier }: LineToPrice,
  prices: Prices,
  forced: Int8Array,
) {
  const { section, rules } = problem;
  const { count, spacing } = line;
  const gauge = new SectionGauge(section, ground, earlier);
  const earthworks = new Earthworks(count);
  const option = (endPrice: number, leastLength: number) => ({
    prices: new Float64Array(count),
    entryPrice: 2 * endPrice * structureFactor(prices, section),
    leastRun: Math.ceil(leastLength / spacing - 1e-9),
  });
  const open = option(0, prices.minStructureGap);
  const bridge = option(prices.abutment, prices.minBridgeLength);
  const tunnel = option(prices.portal, prices.minTunnelLength);
  const options = [open, bridge, tunnel] as const;
  const tunnelDepth = tunnelDepthOf(rules);
  for (let index = 0; index < count; index++) {
    const height = line.height[index]!;
    if (forced[index] !== UNFORCED) {
      if (!Number.isNaN(height) && needsEarthwork(forced[index]!, height))
        earthworks.measure(line, index, gauge);
      // Dearer than any last resort, so that a neighbour's least length gives way first.
      for (const [work, { prices }] of options.entries())
        prices[index] = work === forced[index] ? 0 : 4 * LAST_RESORT;
      continue;
    }
    const overWater = land.water[index] === 1;
    // Off the terrain there is nothing to measure, and the checker says so.
    let earthwork = Number.isNaN(height) ? 0 : LAST_RESORT;
    if (height <= prices.maxFillHeight && height >= -tunnelDepth) {
      earthworks.measure(line, index, gauge);
      const width = gauge.left.offset + gauge.right.offset + 2 * section.landMargin;
      earthwork =
        (earthworkPrice(prices, section, gauge.left, gauge.right) + width * land.landPrice[index]!) * spacing;
    }
    const bridgeLand = landUnderBridge(section) * (prices.land + land.landPrice[index]!);
    open.prices[index] = earthwork + (overWater ? LAST_RESORT : 0);
    bridge.prices[index] =
      (bridgePrice(prices, section, height || 0, overWater) + bridgeLand) * spacing +
      (needsEarthwork(BRIDGE, height) ? earthwork : 0);
    tunnel.prices[index] =
      tunnelPrice(prices, section, 0) * spacing + (needsEarthwork(TUNNEL, height) ? open.prices[index]! : 0);
  }
  const works = chooseWorks(options);
  for (let index = 0; index < count; index++) {
    if (forced[index] !== UNFORCED) works[index] = forced[index]!;
    if (!needsEarthwork(works[index]!, line.height[index]!)) earthworks.clear(index);
  }
  return { works, earthworks };
}

/** The m³ that a sample adds to the mass haul: its cut that is fit for fill, bulked, less its fill. */
export function surplusAt(line: SampledLine, earthworks: Earthworks, prices: Prices, index: number): number {
  const usable = earthworks.cutArea[index]! * prices.bulking * prices.reusable;
  return (usable - earthworks.fillArea[index]!) * line.spacing;
}

function priceMassHaul({ line, ledger }: LineToPrice, prices: Prices, earthworks: Earthworks) {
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

function priceStructures(
  { line, problem, land, ledger }: LineToPrice,
  prices: Prices,
  works: Uint8Array,
): void {
  const { section } = problem;
  const factor = structureFactor(prices, section);
  for (const run of line.runsWhere((index) => works[index] === BRIDGE)) {
    for (let index = run.first; index < run.end; index++) {
      const deck = bridgePrice(prices, section, line.height[index]! || 0, land.water[index] === 1);
      ledger.add('bridges', index, deck * line.spacing);
    }
    for (const end of [run.first, run.end - 1]) ledger.add('abutments', end, factor * prices.abutment);
  }
  for (const run of line.runsWhere((index) => works[index] === TUNNEL)) {
    ledger.addEvenly('tunnels', tunnelPrice(prices, section, lengthOf(run)), run);
    for (const end of [run.first, run.end - 1]) ledger.add('portals', end, factor * prices.portal);
  }
}

function priceWalls(
  { line, ledger }: LineToPrice,
  prices: Prices,
  { leftWall, rightWall }: Earthworks,
): void {
  const price = new Float64Array(line.count);
  for (let index = 0; index < line.count; index++) {
    price[index] = wallPrice(prices, leftWall[index]!) + wallPrice(prices, rightWall[index]!);
  }
  ledger.addMeasured('walls', price);
}

/** Returns the area taken. */
function priceLand(
  { line, problem: { section }, land, ledger }: LineToPrice,
  prices: Prices,
  works: Uint8Array,
  { leftOffset, rightOffset }: Earthworks,
): number {
  const width = new Float64Array(line.count);
  const zonePrice = new Float64Array(line.count);
  for (let index = 0; index < line.count; index++) {
    const built = leftOffset[index]! + rightOffset[index]!;
    if (built > 0) width[index] = built + 2 * section.landMargin;
    else if (works[index] !== TUNNEL) width[index] = landUnderBridge(section);
    zonePrice[index] = width[index]! * land.landPrice[index]!;
  }
  ledger.addMeasured('land', width, prices.land);
  ledger.addMeasured('zones', zonePrice);
  return sum(width) * line.spacing;
}

/** Chooses the works, and books all that the `quantities` model prices. */
export function priceByQuantities(
  priced: LineToPrice,
  prices: Prices,
): { works: Uint8Array; earthworks: Earthworks; quantities: Quantities } {
  const { line, problem, ledger } = priced;
  const { section } = problem;
  const forced = forcedAlong(line);
  const first = designWorks(priced, prices, forced);
  const { works, earthworks } = forceFlyovers(line, section, first.works, forced)
    ? designWorks(priced, prices, forced)
    : first;
  const { fillArea, cutArea, leftOffset, rightOffset, leftWall, rightWall } = earthworks;

  ledger.addMeasured('cut', cutArea, prices.cut);
  ledger.addMeasured('fill', fillArea, prices.fill);
  const hauled = priceMassHaul(priced, prices, earthworks);
  priceWalls(priced, prices, earthworks);
  const culverts = drainagePaths(line.ground).filter((index) => works[index] === EARTHWORK);
  for (const index of culverts) {
    const barrel = leftOffset[index]! + rightOffset[index]!;
    ledger.add('culverts', index, prices.culvert + prices.culvertPerMetre * barrel);
  }
  priceStructures(priced, prices, works);
  ledger.addEvenly('track', prices.track * section.tracks);
  const landArea = priceLand(priced, prices, works, earthworks);

  ledger.addEvenly('operatingLength', prices.operatingLength);
  ledger.addMeasured('operatingCurvature', line.curvature, turnPrice(problem));
  ledger.addMeasured('operatingRiseAndFall', line.gradient, prices.operatingRiseAndFall);

  const quantities = {
    fillVolume: sum(fillArea) * line.spacing,
    cutVolume: sum(cutArea) * line.spacing,
    ...hauled,
    wallArea: (sum(leftWall) + sum(rightWall)) * line.spacing,
    landArea,
    culverts: culverts.map((index) => line.chainage[index]!),
  };
  return { works, earthworks, quantities };
}
