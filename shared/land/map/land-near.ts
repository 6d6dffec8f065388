// Turns the features of a map that matter to a line into the zones, crossings and buildings that all else knows.
import type { SampledLine } from '../../alignment/sampled-line';
import { boundsOf, grown } from '../../base/bounds';
import { ringArea, type Bounds, type Point } from '../../base/geometry';
import type { Building, Crossing, CrossingTerms, Land, SoftZone } from '../land';
import { termsOf, type LandMap, type MapTerms } from './land-map';
import { featureAt, featuresIn, type MapFeature } from './map-features';

/** All that lies somewhere, as lists. */
export interface LandLists extends Pick<Land, 'zones' | 'pricedZones' | 'waters' | 'crossings'> {
  softZones: SoftZone[];
  buildings: Building[];
}

export function crossingTermsOf(terms: MapTerms): CrossingTerms {
  return {
    above: terms.above ?? undefined,
    below: terms.below ?? undefined,
    price: terms.price ?? 0,
    regrading: terms.regrading ?? undefined,
    levelCrossing: terms.levelCrossing ?? undefined,
    closure: terms.closure ?? undefined,
    relocation: terms.relocation,
    paysForSkew: true,
  };
}

/** A mapped river is passed so where rivers are off, and nothing tells its flood. */
export const UNGAUGED_RIVER: CrossingTerms = { above: 4, price: 1_000_000 };

function listsOf(feature: MapFeature, terms: MapTerms, hasRivers: boolean): Partial<LandLists> {
  const { key, name, parts } = feature;
  const { price = 0, landPrice = 0, avoid = 'no', footprint } = terms;
  const zone = { name: name || key, rings: parts };
  const ways = (kind: Crossing['kind'], passing: CrossingTerms): Partial<LandLists> => ({
    crossings: parts.map((points) => ({ name, kind, points, ...passing })),
  });
  switch (feature.class) {
    case 'building': {
      // Courtyards are rare, and the land in them is bought too.
      const outline = parts.reduce((one, other) => (ringArea(other) > ringArea(one) ? other : one));
      const whole = price + (terms.areaPrice ?? 0) * ringArea(outline);
      return { buildings: [{ key, name, outline, price: whole, setback: terms.setback ?? 0 }] };
    }
    case 'settlement':
    case 'forest':
    case 'protected': {
      const avoided = {
        ...zone,
        above: terms.above ?? undefined,
        below: terms.below ?? undefined,
        footprint,
      };
      const landKind = feature.class;
      return {
        pricedZones: [{ ...zone, landKind, price, landPrice, footprint }],
        ...(avoid === 'always' && { zones: [{ ...avoided, landKind: null }] }),
        ...(avoid !== 'always' &&
          avoid !== 'no' && { softZones: [{ ...avoided, landKind: null, strength: avoid }] }),
      };
    }
    case 'lake':
      return { waters: [{ ...zone, clearance: terms.clearance ?? 0 }] };
    case 'river':
      return hasRivers ? {} : ways('river', UNGAUGED_RIVER);
    case 'place':
      return {};
    default:
      return ways(feature.class, crossingTermsOf(terms));
  }
}

/** A search or a drag asks for the same features again and again, and a forest may have a hundred thousand corners. */
const kept = new WeakMap<LandMap, Map<number, Partial<LandLists>>>();
const MOST_KEPT = 20_000;

function withFeatures(land: Land, numbersOf: (map: LandMap) => Iterable<number>): LandLists {
  const { map, zones, softZones = [], pricedZones, waters, crossings } = land;
  if (!map) return { zones, softZones, pricedZones, waters, crossings, buildings: [] };
  if ((kept.get(map)?.size ?? Infinity) > MOST_KEPT) kept.set(map, new Map());
  const known = kept.get(map)!;
  const all: Partial<LandLists>[] = [{ zones, softZones, pricedZones, waters, crossings }];
  for (const number of Uint32Array.from(numbersOf(map)).sort()) {
    let lists = known.get(number);
    if (!lists) {
      const feature = featureAt(map.features, number);
      const terms = termsOf(map, feature);
      lists = terms ? listsOf(feature, terms, land.rivers !== undefined) : {};
      if (known.size <= MOST_KEPT) known.set(number, lists);
    }
    all.push(lists);
  }
  return {
    zones: all.flatMap((lists) => lists.zones ?? []),
    softZones: all.flatMap((lists) => lists.softZones ?? []),
    pricedZones: all.flatMap((lists) => lists.pricedZones ?? []),
    waters: all.flatMap((lists) => lists.waters ?? []),
    crossings: all.flatMap((lists) => lists.crossings ?? []),
    buildings: all.flatMap((lists) => lists.buildings ?? []),
  };
}

/** The project's own lists, and at least those features of its map that reach into the bounds. */
export function landWithin(land: Land, bounds: Bounds): LandLists {
  return withFeatures(land, ({ features }) => featuresIn(features, bounds));
}

const SAMPLES_PER_QUERY = 20;

/** The same, for those within `reach` of a line. */
export function landNear(land: Land, line: SampledLine, reach: number): LandLists {
  return withFeatures(land, ({ features }) => {
    const numbers = new Set<number>();
    for (let first = 0; first < line.count; first += SAMPLES_PER_QUERY) {
      const points: Point[] = [];
      for (let index = first; index < Math.min(line.count, first + SAMPLES_PER_QUERY); index++)
        points.push({ x: line.x[index]!, y: line.y[index]! });
      for (const number of featuresIn(features, grown(boundsOf(points)!, reach + line.spacing)))
        numbers.add(number);
    }
    return numbers;
  });
}
