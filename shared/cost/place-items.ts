// What a line pays for where it runs, under either model. search/space/mark-land.ts lays the same on the search's cells.
import { least, mean } from 'd3-array';
import type { LandKind, Zone } from '../land/land';
import { nearestOffset, widthWithin } from '../land/spans';
import { harmedSpans } from '../works/harm';
import type { LandTake, TakenBuilding } from '../works/land-take';
import { builtCrossing, type BuiltCrossing } from '../works/road-crossings';
import { TUNNEL } from '../works/structures';
import { pricePerMetre } from './claim-prices';
import type { LineToPrice, Works } from './cost-model';
import { costModelOf } from './models';

type PlacedLine = LineToPrice & Works;

/** To each side of the centre line, margins included. Where no section is measured, it is the formation. */
function takenAt(
  { problem: { section }, works, earthworks }: PlacedLine,
  index: number,
): [left: number, right: number] {
  const [left = 0, right = 0] = [earthworks?.leftOffset[index], earthworks?.rightOffset[index]];
  if (left + right === 0 && works[index] === TUNNEL) return [0, 0];
  const half = section.formationWidth / 2;
  return [(left || half) + section.landMargin, (right || half) + section.landMargin];
}

/** A zone's price of land is booked with the land, unless it is to be measured across the works. */
export function bookZones(placed: PlacedLine): void {
  const { line, problem, land, ledger, works, quantities } = placed;
  ledger.addMeasured('zones', land.linePrice);
  const inTheOpen = (prices: Float64Array): Float64Array =>
    prices.map((price, index) => (works[index] === TUNNEL ? 0 : price));
  if (problem.costRasters) ledger.addMeasured('zones', inTheOpen(land.openPrice));
  if (problem.map) ledger.addMeasured('beyondMap', inTheOpen(land.beyondMap));
  for (const zone of quantities ? land.near.pricedZones : []) {
    for (const span of zone.footprint && zone.landPrice > 0 ? land.spansOf(zone) : [])
      ledger.add(
        'zones',
        span.index,
        zone.landPrice * widthWithin(span, ...takenAt(placed, span.index)) * line.spacing,
      );
  }
}

export function bookCrossings({ line, problem, land, ledger, works }: PlacedLine): BuiltCrossing[] {
  return land.meetings.map((meeting) => {
    const crossing = builtCrossing(meeting, line, problem.section, works);
    ledger.add('crossings', line.indexAt(crossing.chainage), crossing.cost);
    return crossing;
  });
}

export function bookClaims(placed: PlacedLine): Omit<LandTake, 'hectares'> {
  const { line, problem, land, ledger } = placed;
  const levelMetre = land.claims.length > 0 ? costModelOf(problem).metrePrice(0, 0) : 0;
  const buildings: TakenBuilding[] = [];
  let relocated = 0;
  for (const claim of land.claims) {
    if (claim.kind === 'noGo') continue;
    const harmed = harmedSpans(claim, problem.section, placed);
    if (harmed.length === 0) continue;
    if (claim.kind === 'building') {
      const { key, name, outline, price } = claim.building;
      const nearest = least(harmed, (span) => Math.abs(nearestOffset(span)))!;
      const [x, y] = [mean(outline, ({ x }) => x)!, mean(outline, ({ y }) => y)!];
      const chainage = line.chainage[nearest.index]!;
      buildings.push({ key, name, chainage, offset: nearestOffset(nearest), x, y, cost: price });
      ledger.add('buildings', nearest.index, price);
      continue;
    }
    const price = pricePerMetre(claim, line.spacing, levelMetre) * line.spacing;
    for (const { index } of harmed)
      ledger.add(claim.kind === 'way' ? 'relocation' : 'avoidance', index, price);
    if (claim.kind === 'way') relocated += harmed.length * line.spacing;
  }
  return { buildings: buildings.sort((a, b) => a.chainage - b.chainage), relocated };
}

export function hectaresTaken(placed: PlacedLine): LandTake['hectares'] {
  const { line, land } = placed;
  const { pricedZones, softZones, zones, waters } = land.near;
  const widths = new Map<LandKind, Float64Array>();
  const count = (all: readonly Zone[], usual: LandKind): void => {
    for (const zone of all) {
      const { landKind = usual } = zone;
      for (const span of landKind ? land.spansOf(zone) : []) {
        if (!widths.has(landKind!)) widths.set(landKind!, new Float64Array(line.count));
        widths.get(landKind!)![span.index]! += widthWithin(span, ...takenAt(placed, span.index));
      }
    }
  };
  count(pricedZones, 'priced');
  count([...zones, ...softZones], 'avoided');
  count(waters, 'water');

  const hectares: LandTake['hectares'] = {};
  const add = (kind: LandKind | 'other', width: number): void => {
    if (width > 1e-9) hectares[kind] = (hectares[kind] ?? 0) + (width * line.spacing) / 1e4;
  };
  for (let index = 0; index < line.count; index++) {
    const [left, right] = takenAt(placed, index);
    let rest = left + right;
    // Zones of one kind may overlap, and give the same land twice.
    for (const [kind, width] of widths) {
      add(kind, Math.min(left + right, width[index]!));
      rest -= width[index]!;
    }
    add('other', rest);
  }
  return hectares;
}
