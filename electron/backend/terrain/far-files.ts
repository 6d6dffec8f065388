import { centreOf } from '../../../shared/base/bounds';
import type { Point } from '../../../shared/base/geometry';
import { describeSystem, LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { createTransform, type Transform } from '../../../shared/terrain/crs/transform';
import type { TerrainFile } from './terrain';

/** Metres with no terrain between two files, beyond which they are not of one site: about a UTM zone's width. */
const WIDEST_GAP = 500_000;
const EARTH_RADIUS = 6_371_000;
const DEGREE = Math.PI / 180;

/** The circle on the globe that holds a file. */
interface Place {
  file: TerrainFile;
  centre: Point;
  radius: number;
}

function greatCircle(a: Point, b: Point): number {
  const haversine = (angle: number): number => Math.sin((angle * DEGREE) / 2) ** 2;
  const share = haversine(b.y - a.y) + Math.cos(a.y * DEGREE) * Math.cos(b.y * DEGREE) * haversine(b.x - a.x);
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, share)));
}

const gapBetween = (a: Place, b: Place): number => greatCircle(a.centre, b.centre) - a.radius - b.radius;

function placesOf(files: TerrainFile[]): Place[] {
  const transforms = new Map<string, Transform>();
  return files.flatMap((file) => {
    const { crs, bounds } = file;
    if (!crs || describeSystem(crs).kind === 'local') return [];
    const toLonLat = transforms.get(crs) ?? createTransform(crs, LON_LAT);
    transforms.set(crs, toLonLat);
    const middle = centreOf(bounds);
    const centre = toLonLat(middle.x, middle.y);
    const radius = greatCircle(centre, toLonLat(bounds.west, bounds.south));
    return Number.isNaN(radius) ? [] : [{ file, centre, radius }];
  });
}

/** The files that no chain of neighbours joins to the first, and the least gap in metres, `from` a file that is joined. */
export function farFiles(files: TerrainFile[]): { files: TerrainFile[]; gap: number; from?: TerrainFile } {
  let far = placesOf(files);
  const site = far.splice(0, 1);
  // The loop also visits what it adds.
  for (const place of site) {
    site.push(...far.filter((other) => gapBetween(place, other) <= WIDEST_GAP));
    far = far.filter((other) => gapBetween(place, other) > WIDEST_GAP);
  }
  let nearest: { gap: number; from?: TerrainFile } = { gap: Infinity };
  for (const place of site) {
    const gap = Math.min(...far.map((other) => gapBetween(place, other)));
    if (gap < nearest.gap) nearest = { gap, from: place.file };
  }
  return { files: far.map(({ file }) => file), ...nearest };
}
