// What a line pays for where it runs, under either model. search/space/mark-land.ts lays the same on the search's cells.
import { least, mean } from 'd3-array';
import type { LandKind, Zone } from '../land/land';
import { nearestOffset, widthWithin, type Span } from '../land/spans';
import { harmedSpans } from '../works/harm';
import type { LandTake, TakenBuilding } from '../works/land-take';
import { builtCrossing, type BuiltCrossing } from '../works/road-crossings';
import { TUNNEL } from '../works/structures';
import { pricePerMetre } from './claim-prices';
import type { LineToPrice, Works } from './cost-model';
import { sum } from './ledger';
import { costModelOf } from './models';

type PlacedLine = LineToPrice & Works;

/** To one side of the centre line, margin included. Where no section is measured, it is the formation. */
function takenAt(
  { problem: { section }, works, earthworks }: PlacedLine,
  index: number,
  side: 'leftOffset' | 'rightOffset',
): number {
  const offset = earthworks ? earthworks[side][index]! : 0;
  if (offset === 0 && works[index] === TUNNEL) return 0;
  return (offset || section.formationWidth / 2) + section.landMargin;
}

function widthTaken(placed: PlacedLine, span: Span): number {
  return widthWithin(
    span,
    takenAt(placed, span.index, 'leftOffset'),
    takenAt(placed, span.index, 'rightOffset'),
  );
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
      ledger.add('zones', span.index, zone.landPrice * widthTaken(placed, span) * line.spacing);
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
        widths.get(landKind!)![span.index]! += widthTaken(placed, span);
      }
    }
  };
  count(pricedZones, 'priced');
  count([...zones, ...softZones], 'avoided');
  count(waters, 'water');

  const whole = new Float64Array(line.count);
  for (let index = 0; index < line.count; index++)
    whole[index] = takenAt(placed, index, 'leftOffset') + takenAt(placed, index, 'rightOffset');
  const other = whole.slice();
  for (const width of widths.values()) {
    for (let index = 0; index < line.count; index++) {
      // Zones of one kind may overlap, and give the same land twice.
      width[index] = Math.min(whole[index]!, width[index]!);
      other[index] = Math.max(0, other[index]! - width[index]!);
    }
  }
  const areas = [...widths, ['other', other] as const].map(
    ([kind, width]) => [kind, (sum(width) * line.spacing) / 1e4] as const,
  );
  return Object.fromEntries(areas.filter(([, area]) => area > 1e-9));
}
