import type { FeatureCollection, Geometry, Position } from 'geojson';
import type { Point } from '../../../shared/geometry';
import { InputError } from '../../../shared/input-error';
import { parseJson } from '../../../shared/project/json-text';
import { LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../../shared/terrain/crs/transform';
import { readText } from './file-errors';

export async function readFeatures(file: string, crs: string) {
  const json = parseJson(await readText(file), file) as Partial<FeatureCollection<Geometry | null>> & {
    crs?: { properties?: { name?: string } };
  };
  if (!Array.isArray(json.features))
    throw new InputError(`${file} is not a GeoJSON FeatureCollection: export it as one.`);
  const transform = createTransform(json.crs?.properties?.name ?? LON_LAT, crs);
  const line = (positions: Position[]): Point[] => positions.map(([x, y]) => transform(x!, y!));
  const features = json.features.map(({ geometry, properties }) => ({
    name: String(properties?.name ?? ''),
    polygons: (geometry?.type === 'Polygon'
      ? [geometry.coordinates]
      : geometry?.type === 'MultiPolygon'
        ? geometry.coordinates
        : []
    ).map((rings) => rings.map(line)),
    lines: (geometry?.type === 'LineString'
      ? [geometry.coordinates]
      : geometry?.type === 'MultiLineString'
        ? geometry.coordinates
        : []
    ).map(line),
  }));
  return { features };
}
