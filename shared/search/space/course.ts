import { boundsOf } from '../../base/bounds';
import { clamp, type Bounds } from '../../base/geometry';
import { cellsAround } from '../../land/cells-of';
import type { RasterFrame } from '../../terrain/ground';
import { evenRoute, type Route } from '../plan/route';

/** How a search is held to its course. To lie `tolerance` metres off costs about as much as the dearest line. */
export type Hold =
  /** Any line within reach will do: the course only says where to look. */
  | { hold: 'free' }
  /** The course is a designed line, and the search stays close to it in plan and in level. */
  | { hold: 'line'; tolerance: number }
  /** The search stays close in plan, but the course is rough, and has wiggles that are not worth a curve. */
  | { hold: 'sketch'; tolerance: number };

export const FREE: Hold = { hold: 'free' };

/** The line or sketch that a search starts from, and looks within `reach` of. */
export type Course = { route: Route; reach: number } & Hold;

export function isHeldClose(course: Course | undefined): course is Course & { tolerance: number } {
  return course !== undefined && course.hold !== 'free';
}

const POINT_SPACING = 20;
const MOST_CELLS = 2e6;
const CELLS_PER_REACH = 12;

export function boundsAround({ route, reach }: Course): Bounds {
  const { west, south, east, north } = boundsOf(route)!;
  return { west: west - reach, south: south - reach, east: east + reach, north: north + reach };
}

/** Measures distances from a course. A coarse grid names a point of it that is nearly the nearest. */
export class CourseProbe {
  private readonly points: Route;
  private readonly frame: RasterFrame;
  private readonly nearest: Int32Array;

  constructor(private readonly course: Course) {
    const { west, south, east, north } = boundsAround(course);
    const cellSize = Math.max(
      course.reach / CELLS_PER_REACH,
      Math.sqrt(((east - west) * (north - south)) / MOST_CELLS),
    );
    const [columns, rows] = [
      Math.ceil((east - west) / cellSize) + 1,
      Math.ceil((north - south) / cellSize) + 1,
    ];
    this.frame = { west, south, cellSize, columns, rows };
    this.points = evenRoute(course.route, POINT_SPACING);
    this.nearest = new Int32Array(columns * rows).fill(-1);
    const least = new Float32Array(columns * rows).fill(Infinity);
    for (let index = 0; index < this.points.length; index += Math.ceil(cellSize / POINT_SPACING / 2)) {
      const { x, y } = this.points[index]!;
      const [column, row] = [(x - west) / cellSize, (y - south) / cellSize];
      cellsAround(this.frame, column, row, course.reach / cellSize + 1, (cell) => {
        const squared = ((cell % columns) - column) ** 2 + (Math.floor(cell / columns) - row) ** 2;
        if (squared < least[cell]!) [least[cell], this.nearest[cell]] = [squared, index];
      });
    }
  }

  /** Infinite well beyond the reach. */
  distanceAt(x: number, y: number): number {
    const { west, south, cellSize, columns, rows } = this.frame;
    const [column, row] = [Math.round((x - west) / cellSize), Math.round((y - south) / cellSize)];
    let index =
      column < 0 || row < 0 || column >= columns || row >= rows ? -1 : this.nearest[row * columns + column]!;
    if (index < 0) return Infinity;
    let least = this.squaredToSegment(index, x, y);
    for (let way = -1; way <= 1; way += 2) {
      for (let next; (next = this.squaredToSegment(index + way, x, y)) < least; index += way) least = next;
    }
    return Math.sqrt(least);
  }

  /** In metres of the dearest line. It levels off, so that to leave the course stays cheaper than to break a rule. */
  strayingAt(x: number, y: number): number {
    if (this.course.hold === 'free') return 0;
    const { reach, tolerance } = this.course;
    return Math.log(1 + (Math.min(reach, this.distanceAt(x, y)) / tolerance) ** 2);
  }

  private squaredToSegment(index: number, x: number, y: number): number {
    const from = this.points[index];
    if (!from) return Infinity;
    const to = this.points[index + 1] ?? from;
    const [east, north] = [to.x - from.x, to.y - from.y];
    const share = clamp(
      ((x - from.x) * east + (y - from.y) * north) / (east * east + north * north || 1),
      0,
      1,
    );
    return (from.x + share * east - x) ** 2 + (from.y + share * north - y) ** 2;
  }
}
