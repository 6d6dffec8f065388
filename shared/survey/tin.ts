import Delaunator from 'delaunator';
import type { Bounds, Point } from '../base/geometry';

/** A triangulated surface, with a grid of buckets that lists the triangles near each place. All in shared memory. */
export interface Tin {
  /** Easting, northing and height of each point in turn. */
  coordinates: Float64Array;
  /** Three points for each triangle. */
  triangles: Uint32Array;
  bounds: Bounds;
  bucketSide: number;
  bucketColumns: number;
  /** Bucket `b` lists `bucketTriangles` from `bucketStarts[b]` up to `bucketStarts[b + 1]`. */
  bucketStarts: Uint32Array;
  bucketTriangles: Uint32Array;
}

/** By default an edge may be this many times as long as the longest edge of nine triangles in ten. */
const EDGE_ALLOWANCE = 4;
/** Of a triangle's size. A point this far outside an edge is on it. */
const EDGE_TOLERANCE = 1e-7;
const BUCKETS_PER_TRIANGLE = 2;
const MAX_LISTINGS_PER_TRIANGLE = 16;

const sharedIntegers = (length: number) => new Uint32Array(new SharedArrayBuffer(4 * length));

/** Metres. `scale` holds the metres in a unit of easting and of northing. */
export function longestEdges(coordinates: Float64Array, triangles: Uint32Array, scale: Point): Float32Array {
  const squared = (a: number, b: number) =>
    ((coordinates[3 * a]! - coordinates[3 * b]!) * scale.x) ** 2 +
    ((coordinates[3 * a + 1]! - coordinates[3 * b + 1]!) * scale.y) ** 2;
  return new Float32Array(triangles.length / 3).map((_, triangle) => {
    const [a, b, c] = [triangles[3 * triangle]!, triangles[3 * triangle + 1]!, triangles[3 * triangle + 2]!];
    return Math.sqrt(Math.max(squared(a, b), squared(b, c), squared(c, a)));
  });
}

/** Delaunay triangles, less the long ones that would bridge the inside of a bend or a gap in the survey. */
export function triangulate(coordinates: Float64Array, scale: Point, maxEdge?: number): Uint32Array {
  const plan = new Float64Array((2 * coordinates.length) / 3).map((_, at) =>
    at % 2
      ? (coordinates[(3 * at - 1) / 2]! - coordinates[1]!) * scale.y
      : (coordinates[(3 * at) / 2]! - coordinates[0]!) * scale.x,
  );
  const { triangles } = new Delaunator(plan);
  const edges = longestEdges(coordinates, triangles, scale);
  const limit = maxEdge ?? EDGE_ALLOWANCE * edges.toSorted()[Math.floor(0.9 * (edges.length - 1))]!;
  return triangles.filter((_, corner) => edges[Math.floor(corner / 3)]! <= limit);
}

function boundsOfCorners(
  coordinates: Float64Array,
  corners: Uint32Array,
  start: number,
  end: number,
): Bounds {
  const bounds = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  for (let corner = start; corner < end; corner++) {
    const at = 3 * corners[corner]!;
    bounds.west = Math.min(bounds.west, coordinates[at]!);
    bounds.east = Math.max(bounds.east, coordinates[at]!);
    bounds.south = Math.min(bounds.south, coordinates[at + 1]!);
    bounds.north = Math.max(bounds.north, coordinates[at + 1]!);
  }
  return bounds;
}

/** There must be a triangle, and the points must not all be in one place. */
export function buildTin(coordinates: Float64Array, triangles: Uint32Array): Tin {
  const count = triangles.length / 3;
  const bounds = boundsOfCorners(coordinates, triangles, 0, triangles.length);
  const [width, height] = [bounds.east - bounds.west, bounds.north - bounds.south];
  const buckets = BUCKETS_PER_TRIANGLE * count;
  let side = Math.max(Math.sqrt((width * height) / buckets), width / buckets, height / buckets);
  const forEachSpan = (
    visit: (triangle: number, west: number, east: number, south: number, north: number) => void,
  ) => {
    const [column, row] = [
      (x: number) => Math.floor((x - bounds.west) / side),
      (y: number) => Math.floor((y - bounds.south) / side),
    ];
    for (let triangle = 0; triangle < count; triangle++) {
      const box = boundsOfCorners(coordinates, triangles, 3 * triangle, 3 * triangle + 3);
      visit(triangle, column(box.west), column(box.east), row(box.south), row(box.north));
    }
  };
  let listings = Infinity;
  for (side /= 2; listings > MAX_LISTINGS_PER_TRIANGLE * count;) {
    side *= 2;
    listings = 0;
    forEachSpan((_, west, east, south, north) => (listings += (east - west + 1) * (north - south + 1)));
  }

  const bucketColumns = Math.floor(width / side) + 1;
  const forEachListing = (visit: (bucket: number, triangle: number) => void) =>
    forEachSpan((triangle, west, east, south, north) => {
      for (let row = south; row <= north; row++) {
        for (let column = west; column <= east; column++) visit(row * bucketColumns + column, triangle);
      }
    });
  const bucketStarts = sharedIntegers(bucketColumns * (Math.floor(height / side) + 1) + 1);
  const bucketTriangles = sharedIntegers(listings);
  forEachListing((bucket) => bucketStarts[bucket]!++);
  for (let bucket = 1; bucket < bucketStarts.length; bucket++)
    bucketStarts[bucket]! += bucketStarts[bucket - 1]!;
  forEachListing((bucket, triangle) => (bucketTriangles[--bucketStarts[bucket]!] = triangle));

  const tin = {
    coordinates: new Float64Array(new SharedArrayBuffer(coordinates.byteLength)),
    triangles: sharedIntegers(triangles.length),
  };
  tin.coordinates.set(coordinates);
  tin.triangles.set(triangles);
  return { ...tin, bounds, bucketSide: side, bucketColumns, bucketStarts, bucketTriangles };
}

/** NaN where no triangle lies. */
export function tinHeightAt(tin: Tin, x: number, y: number): number {
  const { coordinates, triangles, bounds, bucketSide, bucketStarts } = tin;
  if (!(x >= bounds.west && x <= bounds.east && y >= bounds.south && y <= bounds.north)) return NaN;
  const bucket =
    Math.floor((y - bounds.south) / bucketSide) * tin.bucketColumns +
    Math.floor((x - bounds.west) / bucketSide);
  for (let listing = bucketStarts[bucket]!; listing < bucketStarts[bucket + 1]!; listing++) {
    const first = 3 * tin.bucketTriangles[listing]!;
    const a = 3 * triangles[first]!;
    const b = 3 * triangles[first + 1]!;
    const c = 3 * triangles[first + 2]!;
    const bx = coordinates[b]! - coordinates[a]!;
    const by = coordinates[b + 1]! - coordinates[a + 1]!;
    const cx = coordinates[c]! - coordinates[a]!;
    const cy = coordinates[c + 1]! - coordinates[a + 1]!;
    const dx = x - coordinates[a]!;
    const dy = y - coordinates[a + 1]!;
    const area = bx * cy - by * cx;
    const towardsB = (dx * cy - dy * cx) / area;
    const towardsC = (bx * dy - by * dx) / area;
    if (
      towardsB >= -EDGE_TOLERANCE &&
      towardsC >= -EDGE_TOLERANCE &&
      towardsB + towardsC <= 1 + EDGE_TOLERANCE
    ) {
      const base = coordinates[a + 2]!;
      return base + towardsB * (coordinates[b + 2]! - base) + towardsC * (coordinates[c + 2]! - base);
    }
  }
  return NaN;
}
