import { type Param, say } from '../text/message';
import {
  damagedFeatures,
  featureXml,
  lineOf,
  toFeatures,
  type FeatureSet,
  type Position,
  type Shape,
} from './feature';
import type { XmlNode } from './xml-node';

/** Tracks, routes and waypoints. A track is one line: its segments only mark where the receiver lost its fix. */
export function readGpx(label: Param, text: string, layer: string): FeatureSet {
  const root = featureXml(label, text);
  const positionOf = (node: XmlNode): Position => {
    const [longitude, latitude] = [node.number('lon'), node.number('lat')];
    const height = node.child('ele')?.numbers()[0] ?? NaN;
    if (!Number.isFinite(longitude + latitude)) throw damagedFeatures(label, say('damage.coordinate'));
    return Number.isFinite(height) ? [longitude, latitude, height] : [longitude, latitude];
  };
  const featuresOf = (name: string, shapesOf: (node: XmlNode) => Shape[]) =>
    root.all(name).flatMap((node) =>
      toFeatures(shapesOf(node), layer, {
        name: node.child('name')?.text.trim(),
        description: node.child('desc')?.text.trim(),
      }),
    );
  const features = [
    ...featuresOf('trk', (track) => lineOf(track.all('trkpt').map(positionOf))),
    ...featuresOf('rte', (route) => lineOf(route.all('rtept').map(positionOf))),
    ...featuresOf('wpt', (waypoint) => [{ kind: 'point', point: positionOf(waypoint) }]),
  ];
  return { features, crs: 'EPSG:4326' };
}
