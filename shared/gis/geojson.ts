import { type Param, say } from '../text/message';
import {
  damagedFeatures,
  lineOf,
  polygonOf,
  toFeatures,
  type Feature,
  type FeatureSet,
  type Position,
  type Shape,
} from './feature';

interface GeoJson {
  type?: unknown;
  features?: unknown;
  geometry?: unknown;
  geometries?: unknown;
  coordinates?: unknown;
  properties?: unknown;
  /** Dropped from the standard in 2016, but QGIS and GDAL still write it for projected layers. */
  crs?: { properties?: { name?: unknown } } | null;
}

const MAX_DEPTH = 8;

export function readGeoJson(label: Param, text: string, layer: string): FeatureSet {
  const listOf = (value: unknown): unknown[] => {
    if (!Array.isArray(value)) throw damagedFeatures(label, say('damage.geoJsonList'));
    return value;
  };
  const objectOf = (value: unknown): GeoJson => {
    if (typeof value !== 'object' || !value) throw damagedFeatures(label, say('damage.notGeoJson'));
    return value;
  };
  const position = (value: unknown) => {
    const numbers = listOf(value)
      .slice(0, 3)
      .filter((each, axis) => axis < 2 || each !== null);
    if (numbers.length < 2 || !numbers.every(Number.isFinite))
      throw damagedFeatures(label, say('damage.coordinate'));
    return numbers as Position;
  };
  const positions = (value: unknown) => listOf(value).map(position);
  const builders: Record<string, ((coordinates: unknown) => Shape[]) | undefined> = {
    Point: (value) => [{ kind: 'point', point: position(value) }],
    LineString: (value) => lineOf(positions(value)),
    Polygon: (value) => polygonOf(listOf(value).map(positions)),
  };
  const shapesOf = (value: unknown, depth = 0): Shape[] => {
    if (value === null) return [];
    const { type, geometries, coordinates } = objectOf(value);
    if (type === 'GeometryCollection' && depth < MAX_DEPTH)
      return listOf(geometries).flatMap((each) => shapesOf(each, depth + 1));
    const [, multi, simple = ''] =
      /^(Multi)?(Point|LineString|Polygon)$/.exec(typeof type === 'string' ? type : '') ?? [];
    const build = builders[simple];
    if (!build) throw damagedFeatures(label, say('damage.geometryType'));
    return (multi ? listOf(coordinates) : [coordinates]).flatMap(build);
  };
  const featuresOf = (value: unknown): Feature[] => {
    const { type, geometry, properties } = objectOf(value);
    const attributes = typeof properties === 'object' && properties ? properties : {};
    return toFeatures(shapesOf(type === 'Feature' ? geometry : value), layer, attributes);
  };

  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw damagedFeatures(
      label,
      say('damage.json', { detail: (error as Error).message.replace(/\s+/g, ' ') }),
    );
  }
  const root = objectOf(parsed);
  const crs = root.crs?.properties?.name;
  return {
    features: (root.type === 'FeatureCollection' ? listOf(root.features) : [root]).flatMap(featuresOf),
    crs: typeof crs === 'string' ? crs : 'EPSG:4326',
  };
}
