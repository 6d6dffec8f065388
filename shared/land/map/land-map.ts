import type { Point } from '../../base/geometry';
import type { Strength } from '../land';
import { featureAt, MAP_CLASSES, type MapClass, type MapFeature, type MapFeatures } from './map-features';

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
