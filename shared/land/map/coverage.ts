// An extract ends at some border, and does not say where. Beyond it the land looks empty, and so would draw the line.
import type { Point } from '../../base/geometry';
import type { RasterFrame } from '../../terrain/ground';
import { MAP_CLASSES, WAY_CLASSES, type MapFeatures } from './map-features';

export interface Coverage {
  frame: RasterFrame;
  /** 1 in a cell that the map seems not to cover, as it does not all beyond the frame. In shared memory. */
  isBeyond: Uint8Array;
  /** By class of way: the metres of it in each m² that is covered. */
  wayDensity: Record<(typeof WAY_CLASSES)[number], number>;
}

/** Land is beyond the map if a disc of this radius can roll there from outside without meeting a road or a house. */
const DISC = 1500;
/** In m². A few roads that enclose less are no map of a region. */
const LEAST_AREA = 4e6;
const LEAST_CELL = 100;
const MOST_CELLS = 1e6;

/** In cells, to the nearest marked one, by steps along and across the grid's lines and diagonals. */
function distancesTo(marks: Uint8Array, columns: number): Float32Array {
  const away = Float32Array.from(marks, (mark) => (mark ? 0 : Infinity));
  for (const way of [1, -1]) {
    const steps = [1, columns - 1, columns, columns + 1].map((step) => way * step);
    for (let cell = way > 0 ? 0 : away.length - 1; cell >= 0 && cell < away.length; cell += way) {
      steps.forEach((step, at) => {
        away[cell] = Math.min(away[cell]!, (away[cell - step] ?? Infinity) + (at % 2 ? Math.SQRT2 : 1));
      });
    }
  }
  return away;
}

/** The cells that can be reached from the first through open ones. */
function reachedThrough(isOpen: (cell: number) => boolean, { columns, rows }: RasterFrame): Uint8Array {
  const reached = new Uint8Array(columns * rows);
  const pending = [0];
  for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
    if (reached[cell] !== 0 || !isOpen(cell)) continue;
    reached[cell] = 1;
    pending.push(cell - 1, cell + 1, cell - columns, cell + columns);
  }
  return reached;
}

/** It leaves room for the disc all round. */
function frameRound({ coordinates, origin }: MapFeatures): RasterFrame {
  const [least, most] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ] as [[number, number], [number, number]];
  for (let at = 0; at < coordinates.length; at++) {
    least[at & 1] = Math.min(least[at & 1]!, coordinates[at]!);
    most[at & 1] = Math.max(most[at & 1]!, coordinates[at]!);
  }
  const [width, height] = [most[0] - least[0], most[1] - least[1]];
  const cellSize = Math.max(LEAST_CELL, Math.sqrt((width * height) / MOST_CELLS));
  const border = DISC + 2 * cellSize;
  const [columns, rows] = [width, height].map((size) => Math.ceil((size + 2 * border) / cellSize) + 1) as [
    number,
    number,
  ];
  return { west: origin.x + least[0] - border, south: origin.y + least[1] - border, cellSize, columns, rows };
}

function cellOf({ west, south, cellSize, columns, rows }: RasterFrame, x: number, y: number): number {
  const [column, row] = [Math.round((x - west) / cellSize), Math.round((y - south) / cellSize)];
  return column >= 0 && column < columns && row >= 0 && row < rows ? row * columns + column : -1;
}

function survey(features: MapFeatures): Coverage | undefined {
  const { count, classes, firstPart, firstPoint, coordinates, origin } = features;
  const ways = WAY_CLASSES.map((name) => MAP_CLASSES.indexOf(name));
  if (!ways.some((way) => classes.includes(way))) return undefined;
  const frame = frameRound(features);
  const { cellSize, columns, rows } = frame;
  const isSettled = new Uint8Array(columns * rows);
  const lengths = ways.map(() => 0);
  for (let number = 0; number < count; number++) {
    const way = ways.indexOf(classes[number]!);
    if (way < 0 && MAP_CLASSES[classes[number]!] !== 'building') continue;
    const part = firstPart[number]!;
    for (let at = 2 * firstPoint[part]!; at + 2 < 2 * firstPoint[part + 1]!; at += 2) {
      const [east, north] = [
        coordinates[at + 2]! - coordinates[at]!,
        coordinates[at + 3]! - coordinates[at + 1]!,
      ];
      const length = Math.sqrt(east * east + north * north);
      for (let share = 0; share <= 1; share += 1 / Math.ceil(length / cellSize + 1e-9))
        isSettled[
          cellOf(
            frame,
            origin.x + coordinates[at]! + share * east,
            origin.y + coordinates[at + 1]! + share * north,
          )
        ] = 1;
      if (way < 0) break;
      lengths[way]! += length;
    }
  }

  const radius = Math.max(3, DISC / cellSize);
  const toSettled = distancesTo(isSettled, columns);
  const toDisc = distancesTo(
    reachedThrough((cell) => toSettled[cell]! >= radius, frame),
    columns,
  );
  const isBeyond = new Uint8Array(new SharedArrayBuffer(columns * rows));
  let covered = 0;
  for (let cell = 0; cell < isBeyond.length; cell++) {
    // The outermost settled cells count as beyond, or a line would run free in their outer halves.
    if (toDisc[cell]! < radius + 1) isBeyond[cell] = 1;
    else covered += cellSize ** 2;
  }
  if (covered < LEAST_AREA) return undefined;
  const densities = WAY_CLASSES.map((name, way) => [name, lengths[way]! / covered]);
  return { frame, isBeyond, wayDensity: Object.fromEntries(densities) as Coverage['wayDensity'] };
}

const surveyed = new WeakMap<object, Coverage | undefined>();

/** Undefined for a map without a network of roads, which does not claim to show all that there is. */
export function coverageOf(features: MapFeatures): Coverage | undefined {
  if (!surveyed.has(features)) surveyed.set(features, survey(features));
  return surveyed.get(features);
}

export function isBeyondMap({ frame, isBeyond }: Coverage, { x, y }: Point): boolean {
  return isBeyond[cellOf(frame, x, y)] !== 0;
}
