// The lattice's geometry. Its sixteen moves are nearly equal in length, so all climb the same number of levels.
import { clamp, distance, headingBetween, type Bounds, type Point } from '../../base/geometry';
import { HEADINGS, SAMPLES_PER_MOVE, SAMPLES_PER_SIDE } from '../memory/lattice-records';
import type { DesignLimits } from '../request/design-limits';
import type { SearchSpace } from '../space/search-space';

const QUADRANT = [
  [3, 0],
  [3, 1],
  [2, 2],
  [1, 3],
] as const;

/** Columns and rows, by heading, anticlockwise. */
const MOVES: readonly (readonly [number, number])[] = [
  ...QUADRANT,
  ...QUADRANT.map(([x, y]) => [0 - y, x] as const),
  ...QUADRANT.map(([x, y]) => [0 - x, 0 - y] as const),
  ...QUADRANT.map(([x, y]) => [y, 0 - x] as const),
];
export const CELLS_PER_MOVE = 3;
const HEADING_STEP = (2 * Math.PI) / HEADINGS;

const PREFERRED_LEVEL_STEP = 3.5;
const MOST_LEVELS_PER_MOVE = 4;

/** The shortest move worth making: one heading's turn at the least radius, or two where that is very short. */
export function finestMove({ leastRadius }: DesignLimits): number {
  return Math.max(HEADING_STEP * leastRadius, clamp(2 * HEADING_STEP * leastRadius, 120, 240));
}

/**
 * Fewer moves than this reach only scattered nodes, and miss most ends but by a loop. Such a lattice must lie
 * along the direct line, with a whole number of moves between the ends.
 */
export const FEW_MOVES = 8;

/** The columns and rows from one end to the other. */
function cellsBetweenEnds(moves: number, skew: number): [along: number, across: number] {
  if (moves < FEW_MOVES) return [CELLS_PER_MOVE * Math.max(1, Math.floor(moves + 0.25)), 0];
  const cells = CELLS_PER_MOVE * moves;
  return [Math.round(cells * Math.cos(skew)), Math.round(cells * Math.sin(skew))];
}

export function levelsFor(move: number, limits: DesignLimits): { perMove: number; step: number } {
  const rise = move * limits.sustainedGradient;
  const perMove = clamp(Math.round(rise / PREFERRED_LEVEL_STEP), 1, MOST_LEVELS_PER_MOVE);
  return { perMove, step: Math.max(0.05, rise / perMove) };
}

export class LatticeGrid {
  readonly cellSize: number;
  readonly columns: number;
  readonly rows: number;
  readonly levelStep: number;
  readonly levelsPerMove: number;
  readonly headingsPerMove: number;
  /** The unit vector of the columns, in project coordinates. */
  private readonly east: number;
  private readonly north: number;
  /** Where the line starts, and the node there. */
  private readonly origin: Point;
  private readonly originColumn: number;
  private readonly originRow: number;

  /** Covers `outline`. The columns run at about `skew` to the line between the ends, with a node on each end. */
  constructor({ problem, limits }: SearchSpace, move: number, skew: number, outline: readonly Point[]) {
    const { from, to } = problem;
    const moves = distance(from, to) / move;
    const [along, across] = cellsBetweenEnds(moves, skew);
    this.cellSize = moves < 1 ? move / CELLS_PER_MOVE : distance(from, to) / Math.hypot(along, across);
    const heading = headingBetween(from, to) - Math.atan2(across, along);
    [this.east, this.north] = [Math.cos(heading), Math.sin(heading)];
    ({ perMove: this.levelsPerMove, step: this.levelStep } = levelsFor(
      CELLS_PER_MOVE * this.cellSize,
      limits,
    ));
    this.headingsPerMove = clamp(Math.floor(move / (HEADING_STEP * limits.leastRadius) + 0.15), 1, 3);

    this.origin = from;
    this.originColumn = this.originRow = 0;
    const box: Bounds = { west: 0, south: 0, east: 0, north: 0 };
    for (const point of [to, ...outline]) {
      const { x, y } = this.placeOf(point.x, point.y);
      [box.west, box.east] = [Math.min(box.west, x), Math.max(box.east, x)];
      [box.south, box.north] = [Math.min(box.south, y), Math.max(box.north, y)];
    }
    // The outer nodes stay empty, so that no move leaves the grid.
    const border = 2 * CELLS_PER_MOVE + 2;
    this.originColumn = border - Math.floor(box.west);
    this.originRow = border - Math.floor(box.south);
    this.columns = this.originColumn + Math.ceil(box.east) + border + 1;
    this.rows = this.originRow + Math.ceil(box.north) + border + 1;
  }

  xOf(column: number, row: number): number {
    return (
      this.origin.x +
      ((column - this.originColumn) * this.east - (row - this.originRow) * this.north) * this.cellSize
    );
  }

  yOf(column: number, row: number): number {
    return (
      this.origin.y +
      ((column - this.originColumn) * this.north + (row - this.originRow) * this.east) * this.cellSize
    );
  }

  pointOf(node: number): Point {
    const [column, row] = [node % this.columns, Math.floor(node / this.columns)];
    return { x: this.xOf(column, row), y: this.yOf(column, row) };
  }

  /** The nearest node, or −1 off the grid. */
  nodeAt(x: number, y: number): number {
    const place = this.placeOf(x, y);
    const [column, row] = [Math.round(place.x), Math.round(place.y)];
    return column < 0 || row < 0 || column >= this.columns || row >= this.rows
      ? -1
      : row * this.columns + column;
  }

  /** The lattice's heading that is nearest to one in project coordinates. */
  headingNear(angle: number): number {
    const steps = Math.round((angle - Math.atan2(this.north, this.east)) / HEADING_STEP);
    return ((steps % HEADINGS) + HEADINGS) % HEADINGS;
  }

  angleOf(heading: number): number {
    return Math.atan2(this.north, this.east) + heading * HEADING_STEP;
  }

  /** How far on, in nodes, the move on this heading ends. */
  nodeOffset(heading: number): number {
    return MOVES[heading]![1] * this.columns + MOVES[heading]![0];
  }

  /** The ground sample at a place, which may lie between nodes; or how far on the sample at such an offset is. */
  sampleAt(column: number, row: number): number {
    const across = Math.round(SAMPLES_PER_SIDE * column);
    return Math.round(SAMPLES_PER_SIDE * row) * SAMPLES_PER_SIDE * this.columns + across;
  }

  sampleOf(node: number): number {
    return this.sampleAt(node % this.columns, Math.floor(node / this.columns));
  }

  /** The three samples of a move, counted from that of its first node: at a sixth, a half and five sixths. */
  sampleOffsets(heading: number): number[] {
    const [columns, rows] = MOVES[heading]!;
    return [1, 3, 5].map((sixths) => this.sampleAt((sixths * columns) / 6, (sixths * rows) / 6));
  }

  sampleLength(heading: number): number {
    return (Math.hypot(...MOVES[heading]!) * this.cellSize) / SAMPLES_PER_MOVE;
  }

  private placeOf(x: number, y: number): Point {
    const [dx, dy] = [(x - this.origin.x) / this.cellSize, (y - this.origin.y) / this.cellSize];
    return {
      x: this.originColumn + dx * this.east + dy * this.north,
      y: this.originRow + dy * this.east - dx * this.north,
    };
  }
}
