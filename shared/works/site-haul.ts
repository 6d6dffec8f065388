// The mass haul with named pits and tips, as a least-cost flow. Earth that is fit for fill moves along the line. The
// rest can only be tipped, and shares the tips' room with it.
import { distance, type Point } from '../base/geometry';
import type { EarthSite } from '../land/land';
import { FlowNetwork } from './least-cost-flow';
import type { HaulPlan, HaulPrices } from './mass-haul';

export interface HaulBlock extends Point {
  /** The m³ that are fit for fill, less the fill; and the m³ that are not fit. */
  surplus: number;
  unfit: number;
  /** Whether no earth can pass between it and the next. */
  isCutOff: boolean;
}

export interface SitePrices extends HaulPrices {
  /** Per m³ and metre, on the straight way between a block and a site. */
  perMetre: number;
}

/** Between a block and a pit or tip. */
export interface Trip {
  block: number;
  site: EarthSite;
  volume: number;
  metres: number;
}

/** `borrowed` and `unfitTipped` hold only what goes at the general prices. */
export interface SiteHaulPlan extends HaulPlan {
  unfitTipped: Float64Array;
  fromPits: Trip[];
  toTips: Trip[];
  /** The sites, each at the price of one more m³: over its own if it is used up. */
  marginal: { pits: EarthSite[]; tips: EarthSite[] };
}

export function planSiteHaul(
  blocks: readonly HaulBlock[],
  sites: { pits: readonly EarthSite[]; tips: readonly EarthSite[] },
  prices: SitePrices,
): SiteHaulPlan {
  const network = new FlowNetwork();
  const outside = network.addNode();
  const pits = sites.pits.map((site) => ({ site, node: network.addNode() }));
  const tips = sites.tips.map((site) => ({ site, node: network.addNode() }));
  const pitArcs = pits.map(({ site, node }) => network.addArc(outside, node, site.price, site.capacity));
  const tipArcs = tips.map(({ site, node }) => network.addArc(node, outside, site.price, site.capacity));
  const trips: Record<'in' | 'out', (Omit<Trip, 'volume'> & { arc: number })[]> = { in: [], out: [] };

  // No way by another block is shorter than the straight one, so only a block in want or in surplus needs these.
  const connect = (node: number, block: number, way: 'in' | 'out'): void => {
    for (const { site, node: siteNode } of way === 'in' ? pits : tips) {
      const metres = distance(site, blocks[block]!);
      const haul = prices.perMetre * metres;
      if (site.price + haul >= (way === 'in' ? prices.borrow : prices.spoil)) continue;
      const arc = way === 'in' ? network.addArc(siteNode, node, haul) : network.addArc(node, siteNode, haul);
      trips[way].push({ block, site, metres, arc });
    }
  };
  const nodes = blocks.map(({ surplus }) => network.addNode(surplus));
  const arcs = blocks.map(({ surplus, unfit, isCutOff }, block) => {
    const [node, next] = [nodes[block]!, isCutOff ? undefined : nodes[block + 1]];
    const waste = unfit > 0 ? network.addNode(unfit) : undefined;
    if (surplus !== 0) connect(node, block, surplus < 0 ? 'in' : 'out');
    if (waste !== undefined) connect(waste, block, 'out');
    return {
      borrow: network.addArc(outside, node, prices.borrow),
      spoil: network.addArc(node, outside, prices.spoil),
      waste: waste === undefined ? undefined : network.addArc(waste, outside, prices.spoil),
      onward: next === undefined ? undefined : network.addArc(node, next, prices.step),
      back: next === undefined ? undefined : network.addArc(next, node, prices.step),
    };
  });
  network.solve(outside);

  const flowIn = (arc: number | undefined): number => (arc === undefined ? 0 : network.flow[arc]!);
  const made = (way: 'in' | 'out'): Trip[] =>
    trips[way].flatMap(({ arc, ...trip }) => (flowIn(arc) > 0 ? { ...trip, volume: flowIn(arc) } : []));
  const atMargin = (all: typeof pits, supplies: number[], sign: number): EarthSite[] =>
    all.flatMap(({ site, node }, index) => {
      if (site.capacity === 0) return [];
      const isUsedUp = flowIn(supplies[index]) >= site.capacity;
      return isUsedUp ? { ...site, price: Math.max(site.price, sign * network.value[node]!) } : site;
    });
  return {
    carried: Float64Array.from(arcs, ({ onward, back }) => flowIn(onward) - flowIn(back)),
    borrowed: Float64Array.from(arcs, ({ borrow, spoil }) => flowIn(borrow) - flowIn(spoil)),
    unfitTipped: Float64Array.from(arcs, ({ waste }) => flowIn(waste)),
    fromPits: made('in'),
    toTips: made('out'),
    marginal: { pits: atMargin(pits, pitArcs, 1), tips: atMargin(tips, tipArcs, -1) },
  };
}

/** The least price of a m³ at a place: the general one, or a site's with the haul from it. */
export function deliveredPrice(
  sites: readonly EarthSite[],
  place: Point,
  general: number,
  perMetre: number,
): number {
  let least = general;
  for (const site of sites) least = Math.min(least, site.price + perMetre * distance(site, place));
  return least;
}
