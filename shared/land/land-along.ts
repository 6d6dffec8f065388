import { lengthOf, overlapOf } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import type { Land } from './land';

/** What the zones make of each sample of a line. */
export interface LandAlong {
  /** 1 over water. */
  water: Uint8Array;
  /** Extra per metre of line, and per m² of land. */
  price: Float64Array;
  landPrice: Float64Array;
}

export function landAlong(line: SampledLine, { waters, pricedZones }: Land): LandAlong {
  const land = {
    water: new Uint8Array(line.count),
    price: new Float64Array(line.count),
    landPrice: new Float64Array(line.count),
  };
  for (const stretch of waters.flatMap(({ rings }) => line.trace.stretchesInside(rings))) {
    const { first, end } = line.runOver(stretch);
    land.water.fill(1, first, end);
  }
  for (const zone of pricedZones) {
    for (const stretch of line.trace.stretchesInside(zone.rings)) {
      const { first, end } = line.runOver(stretch);
      for (let index = first; index < end; index++) {
        const share = lengthOf(overlapOf(stretch, line.run(index, index + 1))) / line.spacing;
        land.price[index]! += share * zone.price;
        land.landPrice[index]! += share * zone.landPrice;
      }
    }
  }
  return land;
}
