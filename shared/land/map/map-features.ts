// A map may hold millions of features, and every thread reads it. So it lies in shared memory, under a spatial index.
import Flatbush from 'flatbush';
import type { Bounds, Point } from '../../base/geometry';

export const AREA_CLASSES = ['settlement', 'forest', 'protected'] as const;
export const WAY_CLASSES = ['motorway', 'mainRoad', 'street', 'track', 'railway'] as const;
/** A `place` is only a name on the map. */
export const MAP_CLASSES = ['building', ...AREA_CLASSES, 'lake', 'river', ...WAY_CLASSES, 'place'] as const;
export type MapClass = (typeof MAP_CLASSES)[number];

export interface MapFeature {
  /** The same in every reading of its file, such as `w123` for an OpenStreetMap way. */
  key: string;
  class: MapClass;
  name: string;
  /** What the file calls it, such as `secondary` or `village`. */
  detail: string;
  /** In project coordinates: the rings of an area, unclosed and by the even-odd rule; or one line; or one point. */
  parts: Point[][];
}

/** It passes between threads without a copy. Each `first` array has one entry more than what it counts. */
export interface MapFeatures {
  count: number;
  /** Whom the data must be credited to. */
  credits: string[];
  /** By feature: its place in `MAP_CLASSES`, its first part, and where its key, detail and name begin. */
  classes: Uint8Array;
  firstPart: Uint32Array;
  firstLetter: Uint32Array;
  /** By part. */
  firstPoint: Uint32Array;
  /** Easting and northing in turn, from `origin`; good to a centimetre within 100 km of it. */
  coordinates: Float32Array;
  origin: Point;
  letters: Uint16Array;
  /** Flatbush's own bytes, in the same coordinates. Absent if there are no features. */
  index?: SharedArrayBuffer;
}

/** Between a feature's key, detail and name. */
export const TEXT_SEPARATOR = '\n';

export function classOf(features: MapFeatures, number: number): MapClass {
  return MAP_CLASSES[features.classes[number]!]!;
}

export function featureAt(features: MapFeatures, number: number): MapFeature {
  const { firstPart, firstPoint, firstLetter, coordinates, letters, origin } = features;
  const parts: Point[][] = [];
  for (let part = firstPart[number]!; part < firstPart[number + 1]!; part++) {
    const points: Point[] = [];
    for (let at = 2 * firstPoint[part]!; at < 2 * firstPoint[part + 1]!; at += 2)
      points.push({ x: origin.x + coordinates[at]!, y: origin.y + coordinates[at + 1]! });
    parts.push(points);
  }
  let text = '';
  for (let at = firstLetter[number]!; at < firstLetter[number + 1]!; at++)
    text += String.fromCharCode(letters[at]!);
  const [key = '', detail = '', ...name] = text.split(TEXT_SEPARATOR);
  return { key, class: classOf(features, number), name: name.join(TEXT_SEPARATOR), detail, parts };
}

const indices = new WeakMap<SharedArrayBuffer, Flatbush>();

/** The numbers of the features whose boxes meet the bounds, in no order. */
export function featuresIn({ index, origin }: MapFeatures, { west, south, east, north }: Bounds): number[] {
  if (!index) return [];
  if (!indices.has(index)) indices.set(index, Flatbush.from(index));
  return indices.get(index)!.search(west - origin.x, south - origin.y, east - origin.x, north - origin.y);
}
