import { lengthOf } from '../../alignment/chainage';
import type { Prices } from '../../problem/prices';
import type { Section } from '../../problem/section';
import { BRIDGE, TUNNEL } from '../../works/structures';
import type { Item } from './item';

function structureFactor(prices: Prices, section: Section): number {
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

export const tunnels: Item = (prices, section) => {
  const factor = structureFactor(prices, section);
  const portal = factor * prices.portal;
  const tunnel = (length: number): number => factor * (prices.tunnel + (prices.tunnelPerKm * length) / 1000);
  return {
    tunnel,
    portal,
    book({ line, ledger, works }) {
      for (const run of line.runsWhere((index) => works[index] === TUNNEL)) {
        ledger.addEvenly('tunnels', tunnel(lengthOf(run)), run);
        for (const end of [run.first, run.end - 1]) ledger.add('portals', end, portal);
      }
    },
  };
};
