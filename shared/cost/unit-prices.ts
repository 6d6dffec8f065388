import type { ForcedWorks } from '../alignment/alignment';
import type { PricedZone } from '../land/land';
import type { Prices } from '../problem/prices';
import type { Problem } from '../problem/problem';
import type { Section } from '../problem/section';
import { tunnelDepthOf } from '../rules/rules';
import { HalfSection } from '../works/half-section';
import { bellPrice } from './bell';

export type Pricing = Pick<Problem, 'costs' | 'section' | 'rules'>;

/** Before the mass haul is known, this share of the fill is taken as borrowed, and of the cut as tipped. */
const UNBALANCED_SHARE = 0.35;
/** And the rest as hauled this far, in kilometres. */
const TYPICAL_HAUL = 1;
/** The lengths over which abutments and portals are spread before the structures are known. */
const TYPICAL_BRIDGE = 200;
const TYPICAL_TUNNEL = 600;

export function structureFactor(prices: Prices, section: Section): number {
  return section.tracks === 2 ? prices.doubleTrackFactor : 1;
}

export function wallPrice(prices: Prices, height: number): number {
  return height * (prices.wall + prices.wallPerHeight * height);
}

export function bridgePrice(prices: Prices, section: Section, height: number, overWater: boolean): number {
  const extra = prices.bridgePerHeight * Math.max(0, height) + (overWater ? prices.bridgeOverWater : 0);
  return structureFactor(prices, section) * (prices.bridge + extra);
}

export function tunnelPrice(prices: Prices, section: Section, length: number): number {
  return structureFactor(prices, section) * (prices.tunnel + (prices.tunnelPerKm * length) / 1000);
}

export function landUnderBridge(section: Section): number {
  return section.formationWidth + 2 * section.landMargin;
}

/** One metre of earthwork with its walls and land, and the haul, borrow and spoil to be expected. */
export function earthworkPrice(
  prices: Prices,
  section: Section,
  left: HalfSection,
  right: HalfSection,
): number {
  const balancedHaul = ((1 - UNBALANCED_SHARE) * prices.haul * TYPICAL_HAUL) / 2;
  const tipped = 1 - prices.reusable * (1 - UNBALANCED_SHARE);
  return (
    (left.fillArea + right.fillArea) * (prices.fill + UNBALANCED_SHARE * prices.borrow + balancedHaul) +
    (left.cutArea + right.cutArea) * (prices.cut + prices.bulking * (tipped * prices.spoil + balancedHaul)) +
    wallPrice(prices, left.wallHeight) +
    wallPrice(prices, right.wallHeight) +
    (left.offset + right.offset + 2 * section.landMargin) * prices.land
  );
}

/**
 * For the search: the price of one metre of line `height` over plane ground that slopes across it, as the
 * cheapest of earthwork with walls, bridge and tunnel. It includes track, land, the operating cost of length,
 * and a typical share of haul, abutments and portals. Over water it is always a bridge; `forced`
 * leaves no choice either.
 */
export function metrePrice(
  pricing: Pricing,
  height: number,
  crossSlope: number,
  overWater = false,
  forced?: ForcedWorks['kind'],
): number {
  const { costs, section, rules } = pricing;
  const structure = overWater ? 'bridge' : forced === 'earthwork' ? undefined : forced;
  if (costs.model === 'bell') return structure ? costs[structure] : bellPrice(costs, height);
  const ends = 2 * structureFactor(costs, section);
  const common = costs.track * section.tracks + costs.operatingLength;
  const bridge =
    bridgePrice(costs, section, height, overWater) +
    (ends * costs.abutment) / TYPICAL_BRIDGE +
    landUnderBridge(section) * costs.land;
  const tunnel = tunnelPrice(costs, section, TYPICAL_TUNNEL) + (ends * costs.portal) / TYPICAL_TUNNEL;
  if (structure) return common + (structure === 'bridge' ? bridge : tunnel);
  if (!forced && height > costs.maxFillHeight) return common + bridge;
  if (!forced && height < -tunnelDepthOf(rules)) return common + tunnel;
  const side = (slope: number): HalfSection =>
    new HalfSection().measure(section, (offset) => slope * offset - height, -height, 1e9);
  const earthwork = earthworkPrice(costs, section, side(crossSlope), side(-crossSlope));
  return common + (forced ? earthwork : Math.min(earthwork, height > 0 ? bridge : tunnel));
}

/** Per radian turned, either way. */
export function turnPrice({ costs }: Pick<Pricing, 'costs'>): number {
  return costs.model === 'bell' ? 0 : (costs.operatingCurvature * 180) / Math.PI;
}

/** Per metre risen, and per metre fallen. */
export function riseAndFallPrice({ costs }: Pick<Pricing, 'costs'>): number {
  return costs.model === 'bell' ? 0 : costs.operatingRiseAndFall;
}

/** For the search: the extra for one metre of line in a priced zone, on a low bank. */
export function zoneMetrePrice({ costs, section }: Pricing, zone: PricedZone): number {
  const width = landUnderBridge(section) + 4 * section.fillSlope;
  return zone.price + (costs.model === 'bell' ? 0 : zone.landPrice * width);
}
