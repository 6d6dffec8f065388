import type { Feature } from 'geojson';
import type { Point } from '../../shared/base/geometry';
import { type DrawingStyle, cachedSource, type Drawing, feature } from '../map/drawing';
import type { Projection } from '../terrain/projection';

const pointsSource = cachedSource((points: Point[], { toMap }: Projection): Feature[] => [
  feature({ type: 'MultiPoint', coordinates: points.map(toMap) }),
]);

export function pointsDrawing(
  id: string,
  points: Point[],
  { projection, colour, opacity }: DrawingStyle,
): Drawing {
  return {
    sources: { [id]: pointsSource(points, projection) },
    layers: [
      {
        id,
        source: id,
        type: 'circle',
        paint: { 'circle-radius': 1.6, 'circle-color': colour, 'circle-opacity': opacity },
      },
    ],
  };
}
