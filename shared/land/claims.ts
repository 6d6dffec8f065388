// What lies beside a plan and may be harmed by its works. Whether it is depends on the profile too.
import type { SampledLine } from '../alignment/sampled-line';
import type { AvoidedZone, Building, Crossing, SoftZone } from './land';
import type { LandLists } from './map/land-near';
import { areaSpans, centreSpans, outlineSpans, type Span } from './spans';

export type Claim = {
  spans: Span[];
  /** A bridge so high, or a tunnel so deep, does it no harm. */
  above: number;
  below: number;
} & (
  | { kind: 'noGo'; zone: AvoidedZone }
  | { kind: 'soft'; zone: SoftZone }
  | { kind: 'building'; building: Building }
  | { kind: 'way'; way: Crossing }
);

/** Less ground than this between the formation and a house is dug from above, or makes the house settle. */
export const COVER_UNDER_BUILDINGS = 15;
/** A way that runs this nearly along the line cannot be bridged as it lies, and is moved. */
export const ALONGSIDE = Math.PI / 6;

/** Whether a zone bars the centre line at every level, and nothing more. */
export function isPlainZone({
  above,
  below,
  footprint,
}: Pick<AvoidedZone, 'above' | 'below' | 'footprint'>): boolean {
  return above === undefined && below === undefined && !footprint;
}

export function claimsOn(line: SampledLine, land: LandLists, reach: number): Claim[] {
  const ofZone = ({ rings, footprint, above = Infinity, below = Infinity }: AvoidedZone) => ({
    spans: footprint ? areaSpans(line, rings, reach) : centreSpans(line, rings),
    above,
    below,
  });
  const claims: Claim[] = [
    ...land.zones
      .filter((zone) => !isPlainZone(zone))
      .map((zone): Claim => ({ kind: 'noGo', zone, ...ofZone(zone) })),
    ...land.softZones.map((zone): Claim => ({ kind: 'soft', zone, ...ofZone(zone) })),
    ...land.buildings.map((building): Claim => {
      const spans = outlineSpans(line, [...building.outline, building.outline[0]!], reach);
      return { kind: 'building', building, spans, above: Infinity, below: COVER_UNDER_BUILDINGS };
    }),
    ...land.crossings
      .filter(({ relocation }) => relocation)
      .map((way): Claim => {
        const spans = outlineSpans(line, way.points, reach, ALONGSIDE);
        return { kind: 'way', way, spans, above: Infinity, below: way.below ?? COVER_UNDER_BUILDINGS };
      }),
  ];
  return claims.filter(({ spans }) => spans.length > 0);
}
