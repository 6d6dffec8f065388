// The carbon of building a line and of running it. Its price, if it has one, is no part of the construction cost.
import { DEFAULT_CARBON, JOULES_IN_KWH } from '../../problem/traffic';
import { BRIDGE, TUNNEL } from '../../works/structures';
import { sum } from '../ledger';
import type { Item } from './item';
import { structureFactor } from './structures';
import { bookRuns, drawnBothWays, runningPrices } from './traffic';

/** It follows the earth in the list, whose haul it reads. */
export const carbon: Item = (
  prices,
  section,
  { carbon: factors = DEFAULT_CARBON, traffic, train, rules },
) => {
  const perKilogram = factors.price / 1000;
  const bridge = factors.bridge * structureFactor(prices, section);
  const tunnel = factors.tunnel * structureFactor(prices, section);
  const track = factors.track * section.tracks;
  const perJoule = ((traffic?.runs ?? 0) * factors.energy) / JOULES_IN_KWH;
  const running =
    train &&
    perKilogram > 0 &&
    runningPrices(train, rules, { perSecond: 0, perJoule: perJoule * perKilogram });
  return {
    ...(running && {
      earthwork: (left, right) =>
        perKilogram *
        ((left.cutArea + right.cutArea) * factors.cut +
          (left.fillArea + right.fillArea) * factors.fill +
          (left.wallHeight + right.wallHeight) * factors.wall),
      bridge: () => perKilogram * bridge,
      tunnel: () => perKilogram * tunnel,
      ...running,
      perMetre: running.perMetre + perKilogram * track,
    }),
    book(built) {
      const { line, ledger, works, operation, quantities } = built;
      const { cutArea, fillArea, leftWall, rightWall } = built.earthworks;
      const perMetre = new Float64Array(line.count);
      const everywhere = track + (factors.haul * quantities.haul!) / line.length;
      for (let index = 0; index < line.count; index++) {
        const structure = works[index] === BRIDGE ? bridge : works[index] === TUNNEL ? tunnel : 0;
        const earth = cutArea[index]! * factors.cut + fillArea[index]! * factors.fill;
        perMetre[index] =
          everywhere + structure + earth + (leftWall[index]! + rightWall[index]!) * factors.wall;
      }
      for (const { site } of operation.stations) {
        const { first, end } = line.runOver(site);
        for (let index = first; index < end; index++)
          perMetre[index]! += factors.track * (site.tracks - section.tracks);
      }
      if (perKilogram > 0) ledger.addMeasured('operatingCarbon', perMetre, perKilogram);
      bookRuns(built, 'operatingCarbon', 'drawn', perJoule * perKilogram);
      const inService = traffic ? (perJoule * drawnBothWays(built)) / 1000 : null;
      return { carbon: { construction: (sum(perMetre) * line.spacing) / 1000, operation: inService } };
    },
  };
};
