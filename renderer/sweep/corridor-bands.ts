import { mean, range } from 'd3-array';
import { contours } from 'd3-contour';
import type { Point } from '../../shared/base/geometry';
import type { CorridorMap } from '../../shared/search/request/search';

const ROUND_PER_CENTS = [1, 2, 5, 10, 20, 50, 100];
const MOST_BANDS = 5;

/** A ring's corners are averaged with this many on each side, but never with more than a tenth of them. */
const SMOOTHING_REACH = 4;

/** Takes out the steps of the search's lattice, which mean nothing on the ground. */
function smoothed(ring: Point[]): Point[] {
  const corners = ring.length - 1;
  const reach = Math.min(SMOOTHING_REACH, Math.floor(corners / 20));
  return ring.map((_, index) => {
    const near = range(index - reach, index + reach + 1).map((other) => ring[(other + corners) % corners]!);
    return { x: mean(near, ({ x }) => x)!, y: mean(near, ({ y }) => y)! };
  });
}

/** In per cent over the best route, rising. */
export function bandLimits({ greatest }: CorridorMap): number[] {
  return ROUND_PER_CENTS.filter((limit) => limit <= greatest).slice(-MOST_BANDS);
}

/** For each limit, the polygons within which a line costs at most that much more. */
export function corridorBands(map: CorridorMap): { limit: number; polygons: Point[][][] }[] {
  const { west, south, cellSize, columns, rows } = map.frame;
  // d3 encloses the values over a threshold, and counts from the corner of the first cell.
  const savings = map.excess.map((excess) => -(excess ?? 2 * map.greatest));
  const place = ([column, row]: number[]): Point => ({
    x: west + (column! - 0.5) * cellSize,
    y: south + (row! - 0.5) * cellSize,
  });
  return bandLimits(map).map((limit) => ({
    limit,
    polygons: contours()
      .size([columns, rows])
      .contour(savings, -limit)
      .coordinates.map((rings) => rings.map((ring) => smoothed(ring.map(place)))),
  }));
}
