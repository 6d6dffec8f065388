import proj4 from 'proj4';
import type { Bounds, Point } from '../../shared/base/geometry';

export type LonLat = [longitude: number, latitude: number];

/** Between project coordinates and the map's. Only display passes through it: no length is measured on the map. */
export class Projection {
  private readonly converter;

  constructor(projText: string) {
    this.converter = proj4(projText, 'WGS84');
  }

  readonly toMap = ({ x, y }: Point): LonLat => {
    const [longitude, latitude] = this.converter.forward<LonLat>([x, y], true);
    // A point typed far off the terrain may have no place on the globe, and MapLibre throws on such.
    return Math.abs(latitude) <= 90 && Number.isFinite(longitude) ? [longitude, latitude] : [0, 0];
  };

  readonly fromMap = ([longitude, latitude]: readonly number[]): Point => {
    const [x, y] = this.converter.inverse<LonLat>([longitude!, latitude!], true);
    return { x, y };
  };

  /** The place within `bounds` that two numbers name as latitude and longitude, in either order, and not as metres. */
  fromDegrees(first: number, second: number, { west, south, east, north }: Bounds): Point | undefined {
    const isWithin = ({ x, y }: Point): boolean => x >= west && x <= east && y >= south && y <= north;
    if (isWithin({ x: first, y: second })) return undefined;
    const orders: LonLat[] = [
      [first, second],
      [second, first],
    ];
    return orders
      .filter(([longitude, latitude]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)
      .map(this.fromMap)
      .find(isWithin);
  }

  boundsOnMap({ west, south, east, north }: Bounds): [number, number, number, number] {
    const corners = [west, (west + east) / 2, east].flatMap((x) =>
      [south, north].map((y) => this.toMap({ x, y })),
    );
    const [longitudes, latitudes] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
    return [Math.min(...longitudes), Math.min(...latitudes), Math.max(...longitudes), Math.max(...latitudes)];
  }
}

/** Undefined so far from the project that its system has no such place. */
export function placeOnMap(
  { fromMap }: Projection,
  { lng, lat }: { lng: number; lat: number },
): Point | undefined {
  const point = fromMap([lng, lat]);
  return Math.abs(point.x) + Math.abs(point.y) < 1e8 ? point : undefined;
}
