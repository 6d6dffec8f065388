// What a station or a loop adds to the plain line: its own price, its tracks, and a wider formation.
import type { Prices } from '../problem/prices';
import { SectionGauge } from '../works/earthworks';
import type { SitedStation } from '../works/station-sites';
import { BRIDGE, EARTHWORK } from '../works/structures';
import type { GroundPlace } from './ground-place';
import type { BuiltLine, LocalPrices } from './items/item';

/** The share by which a station's tracks make a bridge or a tunnel dearer. */
export function structureShareOf(
  { site }: SitedStation,
  { doubleTrackFactor }: Prices,
  tracks: number,
): number {
  return (Math.max(0, doubleTrackFactor - 1) * (site.tracks - tracks)) / tracks;
}

/**
 * Sets each site's cost, and gives the m³ of cut and fill that they add. That earth is priced with the usual haul, and is
 * left out of the line's own volumes and mass haul.
 */
export function bookStations(
  built: BuiltLine,
  prices: Prices,
  local: LocalPrices,
  placeAt: (index: number) => GroundPlace,
): number {
  const { line, problem, ground, land, ledger, works, operation } = built;
  const { section } = problem;
  let volume = 0;
  for (const sited of operation.stations) {
    const { site, station } = sited;
    const gauges = [section, { ...section, formationWidth: section.formationWidth + site.widening }].map(
      (each) => new SectionGauge(each, ground),
    );
    const run = line.runOver(site);
    const fixed = station ? (station.price ?? prices.station) : prices.loop;
    const share = structureShareOf(sited, prices, section.tracks);
    for (let index = run.first; index < run.end; index++) {
      const [height, place] = [line.height[index]! || 0, placeAt(index)];
      let price = prices.track * (site.tracks - section.tracks) + site.widening * land.landPrice[index]!;
      if (works[index] !== EARTHWORK)
        price +=
          share *
          (works[index] === BRIDGE
            ? local.bridge(height, land.water[index]! > 0)
            : local.tunnel(0, -height, place));
      else if (!Number.isNaN(line.ground[index])) {
        gauges.forEach((gauge, wider) => {
          const { left, right } = gauge;
          gauge.measureSample(line, index, place.strata);
          price += (wider ? 1 : -1) * local.earthwork(left, right, place);
          volume +=
            (wider ? 1 : -1) * (left.cutArea + left.fillArea + right.cutArea + right.fillArea) * line.spacing;
        });
      }
      const amount = Math.max(0, price) * line.spacing + fixed / (run.end - run.first);
      ledger.add('stations', index, amount);
      site.cost += amount;
    }
  }
  return volume;
}
