// Where a line is built as earthwork, bridge or tunnel: the cheapest division by the local prices.
import { strataOf } from '../land/geology';
import type { Prices } from '../problem/prices';
import { tunnelDepthOf } from '../rules/rules';
import { Earthworks, SectionGauge } from '../works/earthworks';
import { forcedAlong, UNFORCED } from '../works/forced-works';
import { isHarmed } from '../works/harm';
import { forceFlyovers } from '../works/self-crossings';
import { groundLimitsFor } from '../works/station-sites';
import { BRIDGE, chooseWorks, EARTHWORK, TUNNEL, type WorkOption } from '../works/structures';
import { pricePerMetre } from './claim-prices';
import type { LineToPrice } from './cost-model';
import { expectedEarthPrices, usualPlace, type GroundPlace } from './ground-place';
import type { BuiltLine, LocalPrices } from './items/item';
import { landUnderBridge } from './items/way';
import { structureShareOf } from './station-works';

type Design = Pick<BuiltLine, 'works' | 'earthworks'>;

/** Added to a sample that cannot be built in some way. It is finite, as least lengths may leave no choice. */
const LAST_RESORT = 1e9;

/** Whether the ground must still be dug or filled: a least length can carry a structure past its natural end. */
function needsEarthwork(work: number, height: number): boolean {
  return work === EARTHWORK || (work === BRIDGE ? height < 0 : height > 0);
}

export function placesAlong(
  { line, problem, land }: LineToPrice,
  prices: Prices,
): (index: number) => GroundPlace {
  const { geology, haulage } = problem;
  const usual = usualPlace(prices, problem);
  if (!geology && !haulage) return () => usual;
  const strata = geology?.columns.map((_, column) => strataOf(geology, column));
  const { borrow, spoil } = expectedEarthPrices(prices, problem);
  return (index) => {
    const point = { x: line.x[index]!, y: line.y[index]! };
    return { strata: strata?.[land.columns![index]!], borrow: borrow(point), spoil: spoil(point) };
  };
}

/** A station's tracks make a structure dearer. One that must keep off structures is on none that it need not be. */
function priceStations(
  { line, problem, operation }: LineToPrice,
  prices: Prices,
  options: readonly WorkOption[],
): void {
  for (const sited of problem.stationWorks ? operation.stations : []) {
    const { first, end } = line.runOver(sited.site);
    const limits = groundLimitsFor(problem, sited.station);
    const share = structureShareOf(sited, prices, problem.section.tracks);
    for (let index = first; index < end; index++) {
      const height = line.height[index]!;
      const isOnGround = limits && height <= limits.maxHeight && -height <= limits.maxDepth;
      for (const work of [BRIDGE, TUNNEL]) {
        const { prices: own } = options[work]!;
        if (own[index]! < LAST_RESORT) own[index]! += isOnGround ? LAST_RESORT / 100 : share * own[index]!;
      }
    }
  }
}

/** Adds to each way of building a sample the harm that it would do. */
function priceHarm(
  { line, problem, land }: LineToPrice,
  { leftOffset, rightOffset }: Earthworks,
  options: readonly WorkOption[],
  levelMetre: number,
): void {
  for (const claim of land.claims) {
    const price =
      claim.kind === 'noGo' ? LAST_RESORT : pricePerMetre(claim, line.spacing, levelMetre) * line.spacing;
    for (const span of claim.spans) {
      const { index } = span;
      const height = line.height[index]!;
      options.forEach(({ prices }, work) => {
        const [left, right] = needsEarthwork(work, height)
          ? [leftOffset[index]!, rightOffset[index]!]
          : [0, 0];
        if (isHarmed(claim, span, problem.section, { work, height, left, right })) prices[index]! += price;
      });
    }
  }
}

function cheapestWorks(
  priced: LineToPrice,
  prices: Prices,
  local: LocalPrices,
  forced: Int8Array,
  levelMetre: number,
): Design {
  const { line, problem, ground, land, earlier } = priced;
  const { section, rules } = problem;
  const placeAt = placesAlong(priced, prices);
  const { count, spacing } = line;
  const gauge = new SectionGauge(section, ground, earlier);
  const earthworks = new Earthworks(count, problem.geology);
  const option = (endPrice: number, leastLength: number) => ({
    prices: new Float64Array(count),
    entryPrice: 2 * endPrice,
    leastRun: Math.ceil(leastLength / spacing - 1e-9),
  });
  const open = option(0, prices.minStructureGap);
  const bridge = option(local.abutment, prices.minBridgeLength);
  const tunnel = option(local.portal, prices.minTunnelLength);
  const options = [open, bridge, tunnel] as const;
  const tunnelDepth = tunnelDepthOf(rules);
  for (let index = 0; index < count; index++) {
    const height = line.height[index]!;
    const place = placeAt(index);
    if (forced[index] !== UNFORCED) {
      if (!Number.isNaN(height) && needsEarthwork(forced[index]!, height))
        earthworks.measure(line, index, gauge, place.strata);
      // Dearer than any last resort, so that a neighbour's least length gives way first.
      for (const [work, { prices }] of options.entries())
        prices[index] = work === forced[index] ? 0 : 4 * LAST_RESORT;
      continue;
    }
    const overWater = land.water[index]! > 0;
    // Off the terrain there is nothing to measure, and the checker says so.
    let earthwork = Number.isNaN(height) ? 0 : LAST_RESORT;
    if (height <= prices.maxFillHeight && height >= -tunnelDepth) {
      earthworks.measure(line, index, gauge, place.strata);
      const width = gauge.left.offset + gauge.right.offset + 2 * section.landMargin;
      earthwork =
        (local.earthwork(gauge.left, gauge.right, place) + width * land.landPrice[index]!) * spacing;
    }
    const bridgeLand = landUnderBridge(section) * land.landPrice[index]!;
    open.prices[index] = earthwork + (overWater ? LAST_RESORT : 0);
    bridge.prices[index] =
      (local.bridge(height || 0, overWater) + bridgeLand) * spacing +
      (needsEarthwork(BRIDGE, height) ? earthwork : 0);
    tunnel.prices[index] =
      local.tunnel(0, -height || 0, place) * spacing +
      (needsEarthwork(TUNNEL, height) ? open.prices[index]! : 0);
    const exposure = (local.inTheOpen(line.level[index]!) + land.openPrice[index]!) * spacing;
    open.prices[index]! += exposure;
    bridge.prices[index]! += exposure;
  }
  priceStations(priced, prices, options);
  priceHarm(priced, earthworks, options, levelMetre);
  const works = chooseWorks(options);
  for (let index = 0; index < count; index++) {
    if (forced[index] !== UNFORCED) works[index] = forced[index]!;
    if (!needsEarthwork(works[index]!, line.height[index]!)) earthworks.clear(index);
  }
  return { works, earthworks };
}

/** `levelMetre` is the price of a metre of line on level ground. */
export function designWorks(
  priced: LineToPrice,
  prices: Prices,
  local: LocalPrices,
  levelMetre: number,
): Design {
  const { line, problem } = priced;
  const forced = forcedAlong(line);
  const first = cheapestWorks(priced, prices, local, forced, levelMetre);
  const crossesItself = forceFlyovers(line, problem.section, first.works, forced);
  return crossesItself ? cheapestWorks(priced, prices, local, forced, levelMetre) : first;
}
