import { type Param, say } from '../text/message';
import {
  damagedFeatures,
  featureXml,
  lineOf,
  polygonOf,
  toFeatures,
  type Feature,
  type FeatureSet,
  type Position,
  type Shape,
} from './feature';
import type { XmlNode } from './xml-node';

function childrenAt(node: XmlNode, ...path: string[]): XmlNode[] {
  return path.reduce(
    (nodes, name) => nodes.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [node],
  );
}

const textAt = (node: XmlNode, name: string) => node.child(name)?.text ?? '';

function shapesOf(label: Param, node: XmlNode): Shape[] {
  const toPosition = (words: string[]) => {
    const numbers = words.slice(0, 3).map((word) => Number(word || NaN));
    if (numbers.length < 2 || !numbers.every(Number.isFinite))
      throw damagedFeatures(label, say('damage.coordinate'));
    return numbers as Position;
  };
  const positions = (geometry: XmlNode) =>
    (
      textAt(geometry, 'coordinates')
        .replace(/\s*,\s*/g, ',')
        .match(/\S+/g) ?? []
    ).map((tuple) => toPosition(tuple.split(',')));
  const ringsOf = (polygon: XmlNode) =>
    ['outerBoundaryIs', 'innerBoundaryIs'].flatMap((side) =>
      childrenAt(polygon, side, 'LinearRing').map(positions),
    );
  const trackOf = (track: XmlNode) =>
    childrenAt(track, 'coord').map((coord) => toPosition(coord.text.split(/\s+/)));
  return [
    ...childrenAt(node, 'Point')
      .flatMap(positions)
      .map((point) => ({ kind: 'point' as const, point })),
    ...childrenAt(node, 'LineString').map(positions).flatMap(lineOf),
    ...childrenAt(node, 'Track').map(trackOf).flatMap(lineOf),
    ...childrenAt(node, 'LinearRing').flatMap((ring) => polygonOf([positions(ring)])),
    ...childrenAt(node, 'Polygon').map(ringsOf).flatMap(polygonOf),
    ...['MultiGeometry', 'MultiTrack']
      .flatMap((name) => childrenAt(node, name))
      .flatMap((inner) => shapesOf(label, inner)),
  ];
}

function featuresIn(label: Param, container: XmlNode, layer: string): Feature[] {
  const placemarks = childrenAt(container, 'Placemark').flatMap((placemark) => {
    const attributes: [string, string][] = [
      ['name', textAt(placemark, 'name')],
      ['description', textAt(placemark, 'description')],
      ...childrenAt(placemark, 'ExtendedData', 'Data').map((data): [string, string] => [
        data.attributes.name ?? '',
        textAt(data, 'value'),
      ]),
      ...childrenAt(placemark, 'ExtendedData', 'SchemaData', 'SimpleData').map((data): [string, string] => [
        data.attributes.name ?? '',
        data.text,
      ]),
    ];
    return toFeatures(shapesOf(label, placemark), layer, Object.fromEntries(attributes));
  });
  const inner = ['Document', 'Folder'].flatMap((name) => childrenAt(container, name));
  return [
    ...placemarks,
    ...inner.flatMap((folder) => featuresIn(label, folder, textAt(folder, 'name') || layer)),
  ];
}

/** A feature's layer is its folder. Links to other files are not followed. */
export function readKml(label: Param, text: string, layer: string): FeatureSet {
  const root = featureXml(label, text);
  const skipped = ['GroundOverlay', 'Model'].filter((name) => root.all(name).length);
  return { features: featuresIn(label, root, layer), crs: 'EPSG:4326', skipped };
}
