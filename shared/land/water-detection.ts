import { contours } from 'd3-contour';
import type { Bounds, Point } from '../base/geometry';
import type { Ground, RasterFrame } from '../terrain/ground';

export interface WaterBody {
  level: number;
  /** m². */
  area: number;
  /** The outline, then the islands. */
  rings: Point[][];
}

const MOST_CELLS = 2_000_000;
const FLATNESS = 0.002;
const LEAST_AREA = 200_000;
/** Whole-metre heights make ragged flats on any plain. A lake has an inside: this share of its cells touches no shore. */
const LEAST_INNER_SHARE = 0.5;
/** A terrace has a lower side; a lake has only its outlet. */
const LEAST_HIGHER_SHORE = 0.9;

/** A flat with no more corners than a rectangle, as traced, is levelled ground. */
const MOST_CORNERS_OF_LEVELLED_GROUND = 8;

function frameOver(ground: Ground, within: Bounds): RasterFrame {
  const west = Math.max(within.west, ground.bounds.west);
  const south = Math.max(within.south, ground.bounds.south);
  const width = Math.max(0, Math.min(within.east, ground.bounds.east) - west);
  const height = Math.max(0, Math.min(within.north, ground.bounds.north) - south);
  const cellSize = Math.max(ground.cellSize, 10, Math.sqrt((width * height) / MOST_CELLS));
  return {
    west,
    south,
    cellSize,
    columns: Math.floor(width / cellSize) + 1,
    rows: Math.floor(height / cellSize) + 1,
  };
}

function withoutStraightVertices(ring: number[][]): number[][] {
  const open = ring.slice(1);
  return open.filter(([x, y], index) => {
    const [before, after] = [open.at(index - 1)!, open[(index + 1) % open.length]!];
    return (x! - before[0]!) * (after[1]! - y!) !== (y! - before[1]!) * (after[0]! - x!);
  });
}

function outlineOf(cells: number[], frame: RasterFrame): Point[][] {
  const columns = cells.map((cell) => cell % frame.columns);
  const rows = cells.map((cell) => Math.floor(cell / frame.columns));
  const span = (values: number[]) =>
    [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))] as const;
  const [[left, right], [bottom, top]] = [span(columns), span(rows)];
  const width = right - left + 1;
  const mask = new Array<number>(width * (top - bottom + 1)).fill(0);
  for (const [index, column] of columns.entries()) mask[(rows[index]! - bottom) * width + column - left] = 1;
  const [polygon = []] = contours()
    .size([width, top - bottom + 1])
    .smooth(false)
    .contour(mask, 0.5).coordinates;
  // d3 puts a cell's centre at half a unit.
  const metres = (origin: number, cell: number): number => Math.round(origin + (cell - 0.5) * frame.cellSize);
  return polygon.map((ring) =>
    withoutStraightVertices(ring).map(([x, y]) => ({
      x: metres(frame.west, left + x!),
      y: metres(frame.south, bottom + y!),
    })),
  );
}

/** Lakes and the sea, largest first: dead flat areas of 20 ha or more that lie under their shores. */
export function detectWater(ground: Ground, within: Bounds = ground.bounds): WaterBody[] {
  const frame = frameOver(ground, within);
  const { columns, rows, cellSize } = frame;
  const heights = new Float32Array(columns * rows);
  ground.resample(frame, 0, rows, heights);
  const visited = new Uint8Array(heights.length);
  const bodies: WaterBody[] = [];
  for (let seed = 0; seed < heights.length - 1; seed++) {
    const level = heights[seed]!;
    if (visited[seed] || !(Math.abs(heights[seed + 1]! - level) <= FLATNESS)) continue;
    const cells = [seed];
    visited[seed] = 1;
    let [inner, higherShore, shore] = [0, 0, 0];
    for (const cell of cells) {
      const column = cell % columns;
      const shoreBefore = shore;
      for (const next of [
        column > 0 ? cell - 1 : -1,
        column < columns - 1 ? cell + 1 : -1,
        cell - columns,
        cell + columns,
      ]) {
        const rise = (heights[next] ?? NaN) - level;
        if (Math.abs(rise) > FLATNESS) {
          shore++;
          if (rise > 0) higherShore++;
        } else if (!Number.isNaN(rise) && !visited[next]) {
          visited[next] = 1;
          cells.push(next);
        }
      }
      if (shore === shoreBefore) inner++;
    }
    const area = cells.length * cellSize ** 2;
    if (
      area >= LEAST_AREA &&
      inner >= LEAST_INNER_SHARE * cells.length &&
      higherShore > LEAST_HIGHER_SHORE * shore
    ) {
      const rings = outlineOf(cells, frame);
      if (rings[0]!.length > MOST_CORNERS_OF_LEVELLED_GROUND)
        bodies.push({ level: Number(level.toFixed(2)), area, rings });
    }
  }
  return bodies.sort((a, b) => b.area - a.area);
}
