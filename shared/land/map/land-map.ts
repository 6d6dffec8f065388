import type { Point } from '../../base/geometry';
import type { Strength } from '../land';
import type { Coverage } from './coverage';
import {
  featureAt,
  MAP_CLASSES,
  WAY_CLASSES,
  type MapClass,
  type MapFeature,
  type MapFeatures,
} from './map-features';

/** What a feature of a map means for a line. Each class uses some of these. Null forbids a way of passing. */
export interface MapTerms {
  on: boolean;
  /** Of a building; of a bridge over or under a way; or of a metre of line in an area. */
  price?: number;
  /** For each m² that a building stands on, on top of its price. */
  areaPrice?: number;
  setback?: number;
  landPrice?: number;
  avoid?: 'no' | Strength | 'always';
  footprint?: boolean;
  clearance?: number;
  above?: number | null;
  below?: number | null;
  regrading?: number | null;
  levelCrossing?: number | null;
  closure?: number | null;
  relocation?: number;
}

export type PricedClass = Exclude<MapClass, 'place'>;

export interface LandMap {
  features: MapFeatures;
  classes: Record<PricedClass, MapTerms>;
  /** By key: what differs for one feature. */
  edits: Map<string, Partial<MapTerms>>;
  /** Where the map ends, and what a metre of open line pays beyond that. */
  beyond?: { coverage: Coverage; price: number };
}

/** Undefined for a feature that is switched off, or is only a name. */
export function termsOf({ classes, edits }: LandMap, feature: MapFeature): MapTerms | undefined {
  if (feature.class === 'place') return undefined;
  const edit = edits.get(feature.key);
  const terms = edit ? { ...classes[feature.class], ...edit } : classes[feature.class];
  return terms.on ? terms : undefined;
}

export function riversOf(map: LandMap): Point[][] {
  const { classes } = map.features;
  const river = MAP_CLASSES.indexOf('river');
  const lines: Point[][] = [];
  for (let number = classes.indexOf(river); number >= 0; number = classes.indexOf(river, number + 1)) {
    const feature = featureAt(map.features, number);
    if (termsOf(map, feature)) lines.push(...feature.parts);
  }
  return lines;
}

/** A metre of line that is laid blindly crosses so many ways for each metre of way in a m²: Buffon's needle. */
const WAYS_MET = 2 / Math.PI;
/** How far a way is typically raised or lowered. */
const USUAL_REGRADING = 5;

/** What the ways of a map would cost a metre of line that could not see them. */
export function usualPriceOfWays({ wayDensity }: Coverage, classes: LandMap['classes']): number {
  return WAY_CLASSES.reduce((sum, name) => {
    const { on, price = 0, regrading, closure, levelCrossing } = classes[name];
    const each = Math.min(
      price + USUAL_REGRADING * (regrading ?? 0),
      closure ?? Infinity,
      levelCrossing ?? Infinity,
    );
    return sum + (on ? WAYS_MET * wayDensity[name] * each : 0);
  }, 0);
}
