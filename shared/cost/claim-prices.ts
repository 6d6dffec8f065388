// What it costs to harm a claim.
import type { Claim } from '../land/claims';
import { AVOIDANCE } from '../land/land';

/** For a metre of line that harms it. A building's price is spread along it, though any harm takes all of it. */
export function pricePerMetre(
  claim: Exclude<Claim, { kind: 'noGo' }>,
  spacing: number,
  levelMetre: number,
): number {
  switch (claim.kind) {
    case 'soft':
      return AVOIDANCE[claim.zone.strength] * levelMetre;
    case 'way':
      return claim.way.relocation!;
    case 'building':
      return claim.building.price / (claim.spans.length * spacing);
  }
}
