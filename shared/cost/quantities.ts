// The `quantities` model: a line costs what must be dug, built, bought and run.
import { sum } from 'd3-array';
import { MOST_IN_CULVERT, waterwayOf } from '../land/rivers/hydraulics';
import type { Prices } from '../problem/prices';
import { tunnelDepthOf } from '../rules/rules';
import { HalfSection } from '../works/half-section';
import type { CostModel, Pricing, Quantities } from './cost-model';
import { designWorks, placesAlong } from './design-works';
import { usualPlace, type GroundPlace } from './ground-place';
import { carbon } from './items/carbon';
import { earth, earthMarket, topsoil, walls } from './items/earth';
import type { Item, LocalPrices } from './items/item';
import { snowOf, snowProtection } from './items/snow';
import { bridges, tunnels } from './items/structures';
import { operating } from './items/traffic';
import { openings, protection } from './items/water';
import { landTaken, landUnderBridge, track } from './items/way';
import { bookStations } from './station-works';

/** An item in this list reaches the report, the choice of works and the search. */
const ITEMS: Item[] = [
  earth,
  topsoil,
  walls,
  openings,
  protection,
  snowProtection,
  bridges,
  tunnels,
  track,
  landTaken,
  operating,
  carbon,
];

/** The lengths over which abutments and portals are spread before the structures are known. */
const TYPICAL_BRIDGE = 200;
const TYPICAL_TUNNEL = 600;
/** The height of bank by which the search reckons the land that a line takes. */
const TYPICAL_BANK = 2;

function together(items: readonly Partial<LocalPrices>[]): LocalPrices {
  const added = <A, B = void, C = void>(parts: (((a: A, b: B, c: C) => number) | undefined)[]) =>
    parts
      .filter((part) => part !== undefined)
      .reduce((one, other) => (a, b, c) => one(a, b, c) + other(a, b, c));
  return {
    earthwork: added(items.map((item) => item.earthwork)),
    bridge: added(items.map((item) => item.bridge)),
    tunnel: added(items.map((item) => item.tunnel)),
    inTheOpen: added<number>(items.map((item) => item.inTheOpen)),
    inFlood: added(items.map((item) => item.inFlood)),
    culvert: added<number>(items.map((item) => item.culvert)),
    diversion: added<number>(items.map((item) => item.diversion)),
    abutment: sum(items, (item) => item.abutment),
    portal: sum(items, (item) => item.portal),
    perMetre: sum(items, (item) => item.perMetre),
    perRadian: sum(items, (item) => item.perRadian),
    perMetreOfRise: sum(items, (item) => item.perMetreOfRise),
  };
}

export function quantitiesModel(
  prices: Prices,
  pricing: Pricing,
  place: GroundPlace = usualPlace(prices, pricing),
): CostModel {
  const { section, rules } = pricing;
  const items = ITEMS.map((item) => item(prices, section, pricing));
  const local = together(items);
  const sideOn = (height: number, slope: number): HalfSection =>
    new HalfSection().measure(section, (offset) => slope * offset - height, -height, 1e9, place.strata);
  const earthworkOn = (height: number, crossSlope: number): number =>
    local.earthwork(sideOn(height, crossSlope), sideOn(height, -crossSlope), place);
  const worksPrice: CostModel['metrePrice'] = (height, crossSlope, overWater = false, forced) => {
    const bridge = local.bridge(height, overWater) + (2 * local.abutment) / TYPICAL_BRIDGE;
    if (overWater || forced === 'bridge') return bridge;
    const tunnel = local.tunnel(TYPICAL_TUNNEL, -height, place) + (2 * local.portal) / TYPICAL_TUNNEL;
    if (forced) return forced === 'tunnel' ? tunnel : earthworkOn(height, crossSlope);
    if (height > prices.maxFillHeight) return bridge;
    if (height < -tunnelDepthOf(rules)) return tunnel;
    return Math.min(earthworkOn(height, crossSlope), height > 0 ? bridge : tunnel);
  };
  return {
    build(line) {
      const design = designWorks(line, prices, local, local.perMetre + worksPrice(0, 0));
      const quantities = {} as Quantities;
      const built = { ...line, ...design, quantities };
      for (const item of items) Object.assign(quantities, item.book(built));
      if (line.problem.stationWorks && line.operation.stations.length > 0)
        quantities.stationVolume = bookStations(built, prices, local, placesAlong(line, prices));
      return { ...design, quantities };
    },
    metrePrice: (...where) => local.perMetre + worksPrice(...where),
    floodPrice: local.inFlood,
    openingPrice: (discharge) =>
      discharge > MOST_IN_CULVERT
        ? Math.max(prices.minBridgeLength, waterwayOf(discharge)) * local.bridge(0, true) + 2 * local.abutment
        : local.culvert(discharge),
    diversionPrice: local.diversion,
    earthMarket: earthMarket(prices, place, (height, crossSlope, forced) => {
      const [left, right] = [sideOn(height, crossSlope), sideOn(height, -crossSlope)];
      const isCheapest =
        local.earthwork(left, right, place) === worksPrice(height, crossSlope, false, forced);
      return isCheapest ? [left, right] : undefined;
    }),
    snow: snowOf(prices),
    seesCrossSlope: true,
    perRadian: local.perRadian,
    perMetreOfRise: local.perMetreOfRise,
    landWidth: landUnderBridge(section) + 2 * TYPICAL_BANK * section.fillSlope,
    highestFill: prices.maxFillHeight,
  };
}
