// What a line costs for being there at all: its track and its land.
import type { Section } from '../../problem/section';
import { TUNNEL } from '../../works/structures';
import { sum } from '../ledger';
import type { Item } from './item';

export function landUnderBridge(section: Section): number {
  return section.formationWidth + 2 * section.landMargin;
}

export const track: Item = (prices, section) => {
  const perMetre = prices.track * section.tracks;
  return { perMetre, book: ({ ledger }) => ledger.addEvenly('track', perMetre) };
};

export const landTaken: Item = (prices, section) => ({
  earthwork: (left, right) => (left.offset + right.offset + 2 * section.landMargin) * prices.land,
  bridge: () => landUnderBridge(section) * prices.land,
  book({ line, land, ledger, works, earthworks: { leftOffset, rightOffset } }) {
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
    return { landArea: sum(width) * line.spacing };
  },
});
