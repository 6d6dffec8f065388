import { lengthOf } from '../../alignment/chainage';
import { layerAt } from '../../land/geology';
import type { Prices } from '../../problem/prices';
import type { Section } from '../../problem/section';
import { BRIDGE, TUNNEL } from '../../works/structures';
import { materialAtLevel } from '../earth-balance';
import { assumedForDigging } from './earth';
import type { Item } from './item';

export function structureFactor(prices: Prices, section: Section): number {
  return section.tracks === 2 ? prices.doubleTrackFactor : 1;
}

export const bridges: Item = (prices, section) => {
  const factor = structureFactor(prices, section);
  const abutment = factor * prices.abutment;
  const bridge = (height: number, overWater: boolean): number => {
    const extra = prices.bridgePerHeight * Math.max(0, height) + (overWater ? prices.bridgeOverWater : 0);
    return factor * (prices.bridge + extra);
  };
  return {
    bridge,
    abutment,
    book({ line, land, ledger, works }) {
      for (const run of line.runsWhere((index) => works[index] === BRIDGE)) {
        for (let index = run.first; index < run.end; index++) {
          ledger.add(
            'bridges',
            index,
            bridge(line.height[index]! || 0, land.water[index]! > 0) * line.spacing,
          );
        }
        for (const end of [run.first, run.end - 1]) ledger.add('abutments', end, abutment);
      }
    },
  };
};

export const tunnels: Item = (prices, section, { haulage }) => {
  const factor = structureFactor(prices, section);
  const portal = factor * prices.portal;
  const driving = (length: number, { tunnel }: { tunnel: number } = prices): number =>
    factor * (tunnel + (prices.tunnelPerKm * length) / 1000);
  return {
    tunnel(length, depth, place) {
      const material = place.strata?.materials[layerAt(place.strata.column, depth).material] ?? prices;
      const muck = haulage ? haulage.tunnelFace * assumedForDigging(prices, place, material) : 0;
      return driving(length, material) + muck;
    },
    portal,
    book(built) {
      const { line, ledger, works } = built;
      const price = new Float64Array(line.count);
      for (const run of line.runsWhere((index) => works[index] === TUNNEL)) {
        for (let index = run.first; index < run.end; index++)
          price[index] = driving(lengthOf(run), materialAtLevel(built, index));
        for (const end of [run.first, run.end - 1]) ledger.add('portals', end, portal);
      }
      ledger.addMeasured('tunnels', price);
    },
  };
};
