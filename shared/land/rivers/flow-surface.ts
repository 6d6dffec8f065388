// The grid on which water is routed: the whole terrain, with road banks breached and mapped rivers cut in.
import { distance, lerp, type Point } from '../../base/geometry';
import type { Ground, RasterFrame } from '../../terrain/ground';
import { cellsAround } from '../cells-of';

/** Cells are as fine as the usual count allows, between these sizes. Only the greatest count makes them coarser. */
const CELL = { finest: 20, coarsest: 90 };
const CELLS = { usual: 1.5e6, most: 12e6 };
/** A ridge narrower than this is taken for a road or railway bank, which has an opening that the model lacks. */
const WIDEST_BANK = 60;
/** A mapped river is cut in as a V, which draws in a derived channel that runs beside it. */
const TRENCH = { depth: 20, halfWidth: 300 };

/** It has a border of cells without ground, so that every other cell has eight neighbours. */
export function flowFrame({
  bounds,
  cellSize: sourceCell,
}: Pick<Ground, 'bounds' | 'cellSize'>): RasterFrame {
  const [width, height] = [bounds.east - bounds.west, bounds.north - bounds.south];
  const sizeFor = (cells: number): number => Math.sqrt((width * height) / cells);
  const cellSize = Math.max(
    CELL.finest,
    sourceCell,
    Math.min(CELL.coarsest, sizeFor(CELLS.usual)),
    sizeFor(CELLS.most),
  );
  return {
    west: bounds.west - cellSize / 2,
    south: bounds.south - cellSize / 2,
    cellSize,
    columns: Math.floor(width / cellSize) + 2,
    rows: Math.floor(height / cellSize) + 2,
  };
}

/** The nearest cell; −1 beyond the frame. */
export function cellAt({ west, south, cellSize, columns, rows }: RasterFrame, x: number, y: number): number {
  const column = Math.floor((x - west) / cellSize + 0.5);
  const row = Math.floor((y - south) / cellSize + 0.5);
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

export function centreOfCell({ west, south, cellSize, columns }: RasterFrame, cell: number): Point {
  return { x: west + (cell % columns) * cellSize, y: south + Math.floor(cell / columns) * cellSize };
}

export function clearBorder(heights: Float32Array, { columns, rows }: RasterFrame): void {
  heights.fill(NaN, 0, columns).fill(NaN, (rows - 1) * columns);
  for (let row = 1; row < rows; row++) heights.fill(NaN, row * columns - 1, row * columns + 1);
}

/** Each cell takes the lowest (`sign` −1) or highest (1) of itself and its neighbours; NaN if one has no ground. */
function spread(heights: Float32Array, columns: number, sign: number): Float32Array {
  let from = heights;
  for (const step of [1, columns]) {
    const to = from.slice();
    for (let cell = columns; cell < from.length - columns; cell++)
      to[cell] = sign * Math.max(sign * from[cell - step]!, sign * from[cell]!, sign * from[cell + step]!);
    from = to;
  }
  return from;
}

/**
 * A morphological opening, which takes narrow ridges away and leaves every valley as it is. The terrain's edge stays
 * as it is too: a slope that rises to it is no ridge.
 */
export function withBanksBreached(heights: Float32Array, { columns, cellSize }: RasterFrame): Float32Array {
  const reach = Math.floor(WIDEST_BANK / cellSize / 1.5);
  let surface: Float32Array = heights.slice();
  for (const sign of [-1, 1])
    for (let step = 0; step < reach; step++) surface = spread(surface, columns, sign);
  for (let cell = 0; cell < surface.length; cell++)
    if (Number.isNaN(surface[cell])) surface[cell] = heights[cell]!;
  return surface;
}

/** A chain of cells in which each touches only the one before and the one after, with the line's point in each. */
function chainAlong(frame: RasterFrame, points: readonly Point[]): [cell: number, point: Point][] {
  const chain: [number, Point][] = [];
  const away = (cell: number, point: Point): number => distance(centreOfCell(frame, cell), point);
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1]!, points[index]!];
    const steps = Math.ceil((4 * distance(from, to)) / frame.cellSize) || 1;
    for (let step = 0; step <= steps; step++) {
      const point = { x: lerp(from.x, to.x, step / steps), y: lerp(from.y, to.y, step / steps) };
      const cell = cellAt(frame, point.x, point.y);
      if (cell < 0) continue;
      const [before, last] = [chain.at(-2), chain.at(-1)];
      if (last?.[0] === cell) {
        if (away(cell, point) < away(cell, last[1])) last[1] = point;
        continue;
      }
      if (before && away(before[0], centreOfCell(frame, cell)) < 1.5 * frame.cellSize) chain.pop();
      if (chain.at(-1)?.[0] !== cell) chain.push([cell, point]);
    }
  }
  return chain;
}

/** Lowers the surface along mapped rivers, and gives the point of the river in each of their cells. */
export function cutInRivers(
  surface: Float32Array,
  frame: RasterFrame,
  rivers: readonly (readonly Point[])[],
): Map<number, Point> {
  const mapped = new Map(rivers.flatMap((points) => chainAlong(frame, points)));
  const { columns, cellSize } = frame;
  const radius = Math.max(1.5, TRENCH.halfWidth / cellSize);
  const depths = new Map<number, number>();
  for (const middle of mapped.keys()) {
    const [column, row] = [middle % columns, Math.floor(middle / columns)];
    cellsAround(frame, column, row, radius, (cell) => {
      const share = 1 - Math.hypot((cell % columns) - column, Math.floor(cell / columns) - row) / radius;
      // The bed itself is cut twice as deep, so that no bump beside it can turn the flow out.
      const depth = TRENCH.depth * (cell === middle ? 2 : share);
      if (depth > (depths.get(cell) ?? 0)) depths.set(cell, depth);
    });
  }
  for (const [cell, depth] of depths) surface[cell]! -= depth;
  return mapped;
}
