import { contours } from 'd3-contour';
import type { Point } from '../../shared/geometry';
import type { CorridorMap } from '../../shared/search/search';

const ROUND_PER_CENTS = [1, 2, 5, 10, 20, 50, 100];
const MOST_BANDS = 5;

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
      .coordinates.map((rings) => rings.map((ring) => ring.map(place))),
  }));
}
