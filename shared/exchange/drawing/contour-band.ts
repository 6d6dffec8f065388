import { boundsOf } from '../../base/bounds';
import { lerp, type Point } from '../../base/geometry';
import type { Ground } from '../../terrain/ground';

/** The grid's origin lies this many cells south and west of the line's start, beyond the reach of any line. */
const ORIGIN_CELLS = 2 ** 23;
/** Metres. Heights are raised by this, so that no node lies exactly on a contour. */
const LIFT = 1.234e-4;

/**
 * The cells of a square grid that lie near a line, with the ground at their corners. Nodes are numbered row by row
 * across the band's bounds, and a cell has the number of its south-west node.
 */
export class ContourBand {
  /** In order along the line. */
  readonly cells: number[] = [];
  /** Four to a cell, anticlockwise from its own node. */
  readonly cornerHeights: Float64Array;
  readonly columns: number;
  private readonly heights = new Map<number, number>();
  private readonly origin: Point;
  private readonly firstColumn: number;
  private readonly firstRow: number;

  constructor(
    { x, y }: { x: Float64Array; y: Float64Array },
    private readonly ground: Pick<Ground, 'heightAt'>,
    readonly cellSize: number,
    halfWidth: number,
  ) {
    this.origin = { x: x[0]! - ORIGIN_CELLS * cellSize, y: y[0]! - ORIGIN_CELLS * cellSize };
    const reach = Math.ceil(halfWidth / cellSize);
    const stride = Math.ceil(halfWidth / 10);
    const centres: Point[] = [];
    for (let index = 0; index < x.length + stride; index += stride) {
      const at = Math.min(index, x.length - 1);
      centres.push({
        x: Math.floor((x[at]! - this.origin.x) / cellSize),
        y: Math.floor((y[at]! - this.origin.y) / cellSize),
      });
    }
    const { west, south, east } = boundsOf(centres)!;
    this.firstColumn = west - reach;
    this.firstRow = south - reach;
    this.columns = east - west + 2 * reach + 2;
    const seen = new Set<number>();
    for (const centre of centres)
      this.addDisc((centre.y - this.firstRow) * this.columns + centre.x - this.firstColumn, reach, seen);
    this.cornerHeights = new Float64Array(4 * this.cells.length);
    this.cells.forEach((cell, index) => {
      this.cornerHeights[4 * index] = this.heightOf(cell);
      this.cornerHeights[4 * index + 1] = this.heightOf(cell + 1);
      this.cornerHeights[4 * index + 2] = this.heightOf(cell + 1 + this.columns);
      this.cornerHeights[4 * index + 3] = this.heightOf(cell + this.columns);
    });
  }

  /** The edge that leaves a cell's corner anticlockwise. An edge is twice its south or west node, plus 1 if it runs north. */
  edgeOf(cell: number, corner: number): number {
    return 2 * (cell + (corner === 1 ? 1 : corner === 2 ? this.columns : 0)) + (corner & 1);
  }

  crossing(edge: number, level: number): Point {
    const from = Math.floor(edge / 2);
    const to = from + (edge % 2 ? this.columns : 1);
    const start = this.heightOf(from);
    const share = (level - start) / (this.heightOf(to) - start);
    return {
      x: lerp(this.eastingOf(from), this.eastingOf(to), share),
      y: lerp(this.northingOf(from), this.northingOf(to), share),
    };
  }

  private addDisc(centre: number, reach: number, seen: Set<number>): void {
    for (let up = -reach; up <= reach; up++) {
      const across = Math.floor(Math.sqrt(reach * reach - up * up));
      const middle = centre + up * this.columns;
      for (let cell = middle - across; cell <= middle + across; cell++) {
        if (seen.has(cell)) continue;
        seen.add(cell);
        this.cells.push(cell);
      }
    }
  }

  private eastingOf(node: number): number {
    return this.origin.x + (this.firstColumn + (node % this.columns)) * this.cellSize;
  }

  private northingOf(node: number): number {
    return this.origin.y + (this.firstRow + Math.floor(node / this.columns)) * this.cellSize;
  }

  private heightOf(node: number): number {
    let height = this.heights.get(node);
    if (height === undefined) {
      height = this.ground.heightAt(this.eastingOf(node), this.northingOf(node)) + LIFT;
      this.heights.set(node, height);
    }
    return height;
  }
}
