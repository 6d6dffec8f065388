import { InputError } from '../text/input-error';
import { type Param, type Message, say } from '../text/message';
import { parseXml, type XmlNode } from './xml-node';

/** Easting or longitude, northing or latitude, and the height if the file has one. */
export type Position = [x: number, y: number, z?: number];

/** A polygon's first ring is its outline and the others are holes. Each ring ends where it began. */
export type Shape =
  | { kind: 'polygon'; rings: Position[][] }
  | { kind: 'line'; points: Position[] }
  | { kind: 'point'; point: Position };

/** One part of a feature in a GIS or CAD file. All of its text is the file's, and only ever to be shown as text. */
export type Feature = Shape & {
  /** Empty if no attribute looks like a name. */
  name: string;
  layer: string;
  attributes: Record<string, string>;
};

/** Features in the coordinates of their file. */
export interface FeatureSet {
  features: Feature[];
  crs?: string;
  /** Metres in a unit of the coordinates, if the file says so apart from any system. */
  metresPerUnit?: number;
  /** The kinds of thing in the file that were passed over. */
  skipped?: string[];
}

const NAME_KEYS = [/^(name|title|label|название|наименование|имя|bezeichnung|nom|nombre)$/i, /name/i];

export function toFeatures(shapes: Shape[], layer: string, values: object): Feature[] {
  const entries = Object.entries(values as Record<string, unknown>).flatMap(([key, value]) =>
    value === null || value === undefined || value === '' || ArrayBuffer.isView(value)
      ? []
      : [[key, typeof value === 'string' ? value : JSON.stringify(value)] as const],
  );
  const name = NAME_KEYS.flatMap((pattern) => entries.filter(([key]) => pattern.test(key)))[0]?.[1] ?? '';
  const attributes = Object.fromEntries(entries);
  return shapes.map((shape) => ({ ...shape, name, layer, attributes }));
}

export function damagedFeatures(label: Param, cause: Message): InputError {
  return new InputError(say('vector.damaged', { file: label, cause }));
}

export function featureXml(label: Param, text: string): XmlNode {
  try {
    return parseXml(text);
  } catch {
    throw damagedFeatures(label, say('damage.xml'));
  }
}

export const isSamePlace = (a: Position, b: Position) => a[0] === b[0] && a[1] === b[1];

/** Closes the rings that are open, and gives nothing if the outline encloses nothing. */
export function polygonOf(rings: Position[][]): Shape[] {
  const closed = rings.map((ring) =>
    ring.length && !isSamePlace(ring[0]!, ring.at(-1)!) ? [...ring, ring[0]!] : ring,
  );
  return closed[0] && closed[0].length >= 4
    ? [{ kind: 'polygon', rings: closed.filter((ring) => ring.length >= 4) }]
    : [];
}

export function lineOf(points: Position[]): Shape[] {
  return points.length >= 2 ? [{ kind: 'line', points }] : [];
}

function encloses(ring: Position[], [x, y]: Position): boolean {
  let isInside = false;
  ring.forEach(([x1, y1], at) => {
    const [x0, y0] = ring.at(at - 1)!;
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) isInside = !isInside;
  });
  return isInside;
}

/** Sorts loose rings into outlines and holes by how they nest, since files often wind them the wrong way. */
export function nestRings(all: Position[][]): Shape[] {
  const rings = all.filter((ring) => ring.length >= 3);
  const around = rings.map((ring) => {
    // A ring may touch the one round it, so three of its points vote.
    const voters = [0, 1, 2].map((third) => ring[Math.floor((third * (ring.length - 1)) / 3 + 0.5)]!);
    return rings.flatMap((other, index) =>
      other !== ring && voters.filter((point) => encloses(other, point)).length >= 2 ? [index] : [],
    );
  });
  const parentOf = (index: number) =>
    around[index]!.find((outer) => around[outer]!.length === around[index]!.length - 1);
  const isHole = (index: number) => around[index]!.length % 2 === 1 && parentOf(index) !== undefined;
  return rings.flatMap((ring, index) =>
    isHole(index)
      ? []
      : polygonOf([ring, ...rings.filter((_, hole) => isHole(hole) && parentOf(hole) === index)]),
  );
}

export function mapPositions(feature: Feature, move: (position: Position) => Position): Feature {
  switch (feature.kind) {
    case 'polygon':
      return { ...feature, rings: feature.rings.map((ring) => ring.map(move)) };
    case 'line':
      return { ...feature, points: feature.points.map(move) };
    case 'point':
      return { ...feature, point: move(feature.point) };
  }
}
