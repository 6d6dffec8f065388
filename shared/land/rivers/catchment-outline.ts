// The edge of the land that drains to a node.
import { contours } from 'd3-contour';
import type { Point } from '../../base/geometry';
import type { Ground, RasterFrame } from '../../terrain/ground';
import type { MappedRivers } from './derive-network';
import { routeFlow } from './flow';
import { cellAt, centreOfCell, clearBorder, cutInRivers, withBanksBreached } from './flow-surface';
import type { RiverNetwork } from './network';

/** An outline is traced on a grid of no more cells a side. */
const MOST_TRACED = 700;
/** Round the cells that are routed again, for the border, the breaching of banks and the way out. */
const MARGIN_CELLS = 8;
/** No stream without a flood plain is longer, in metres. */
const LONGEST_BROOK = 12_000;

/** A part of a frame, with the place in the whole of each of its cells. */
interface Patch extends RasterFrame {
  cellInWhole(cell: number): number;
}

function patchAround(
  frame: RasterFrame,
  holds: (cell: number) => boolean,
  { margin, mostCells = Infinity }: { margin: number; mostCells?: number },
): Patch {
  let [left, right, bottom, top] = [Infinity, 0, Infinity, 0];
  for (let row = 0, cell = 0; row < frame.rows; row++) {
    for (let column = 0; column < frame.columns; column++, cell++) {
      if (!holds(cell)) continue;
      left = Math.min(left, column);
      right = Math.max(right, column);
      bottom = Math.min(bottom, row);
      top = row;
    }
  }
  [left, bottom] = [Math.max(0, left - margin), Math.max(0, bottom - margin)];
  [right, top] = [Math.min(frame.columns - 1, right + margin), Math.min(frame.rows - 1, top + margin)];
  const stride = Math.ceil(Math.max(right - left, top - bottom) / mostCells) || 1;
  const [columns, rows] = [Math.floor((right - left) / stride) + 1, Math.floor((top - bottom) / stride) + 1];
  const first = bottom * frame.columns + left;
  const { x: west, y: south } = centreOfCell(frame, first);
  return {
    ...{ west, south, columns, rows, cellSize: stride * frame.cellSize },
    cellInWhole: (cell) => first + stride * (Math.floor(cell / columns) * frame.columns + (cell % columns)),
  };
}

function traced({ west, south, cellSize, columns, rows }: RasterFrame, mask: Uint8Array): Point[][] {
  const { coordinates } = contours().size([columns, rows]).smooth(false).contour(Array.from(mask), 0.5);
  // d3 puts a cell's centre at half a unit.
  return coordinates.map(([ring]) =>
    ring!.map(([x, y]) => ({ x: west + (x! - 0.5) * cellSize, y: south + (y! - 0.5) * cellSize })),
  );
}

/** The network knows, of every cell, the first node with a flood plain that its water reaches. */
function riverOutline({ frame, count, next, floodedBy }: RiverNetwork, node: number): Point[][] {
  const isAbove = new Uint8Array(count + 1);
  isAbove[node + 1] = 1;
  for (let other = node + 1; other < count; other++) isAbove[other + 1] = isAbove[next[other]! + 1]!;
  const holds = (cell: number): boolean => isAbove[floodedBy[cell]! + 1] === 1;
  const patch = patchAround(frame, holds, { margin: 0, mostCells: MOST_TRACED });
  const mask = new Uint8Array(patch.columns * patch.rows);
  return traced(
    patch,
    mask.map((_, cell) => Number(holds(patch.cellInWhole(cell)))),
  );
}

/**
 * A brook shares that node, its `outlet`, with its neighbours. So the flow is routed again over just their cells, which
 * are walled in but for the way downstream.
 */
function brookOutline(
  network: RiverNetwork,
  node: number,
  outlet: number,
  ground: Ground,
  mapped: MappedRivers,
): Point[][] {
  const { frame, floodedBy, next, x, y } = network;
  const isNear = (cell: number): boolean => {
    const centre = centreOfCell(frame, cell);
    return Math.hypot(centre.x - x[node]!, centre.y - y[node]!) < LONGEST_BROOK;
  };
  const patch = patchAround(frame, (cell) => floodedBy[cell] === outlet && isNear(cell), {
    margin: MARGIN_CELLS,
  });
  const { columns, rows, cellSize } = patch;
  const heights = new Float32Array(columns * rows);
  ground.resample(patch, 0, rows, heights);
  clearBorder(heights, patch);
  const surface = withBanksBreached(heights, patch);
  cutInRivers(surface, patch, mapped);
  const open = new Set([outlet]);
  for (let below = outlet; below >= 0; below = next[below]!) open.add(below);
  const wall = surface.reduce((highest, height) => (height > highest ? height : highest), -Infinity) + 1;
  for (const [cell, height] of surface.entries())
    if (!Number.isNaN(height) && !open.has(floodedBy[patch.cellInWhole(cell)]!)) surface[cell] = wall;

  const { order, into } = routeFlow(surface, columns);
  const isOwn = (cell: number): boolean => floodedBy[patch.cellInWhole(cell)] === outlet;
  const drained = new Int32Array(surface.length);
  for (const cell of order.toReversed()) {
    drained[cell]! += Number(isOwn(cell));
    if (into[cell]! >= 0) drained[into[cell]!]! += drained[cell]!;
  }
  // Smoothing has moved the node, by up to a cell.
  const miss = (cell: number): number =>
    Math.abs(((drained[cell] ?? 0) * cellSize ** 2) / 1e6 - network.catchment[node]!);
  const middle = cellAt(patch, x[node]!, y[node]!);
  const mouth = [-columns, 0, columns]
    .flatMap((north) => [-1, 0, 1].map((east) => middle + north + east))
    .reduce((best, cell) => (miss(cell) < miss(best) ? cell : best));
  const mask = new Uint8Array(surface.length);
  for (const cell of order) mask[cell] = Number(cell === mouth || (mask[into[cell]!] === 1 && isOwn(cell)));
  return traced(patch, mask);
}

/** Closed rings, usually one. `ground` and `mapped` are those that the network was derived from. */
export function catchmentOutline(
  network: RiverNetwork,
  node: number,
  ground: Ground,
  mapped: MappedRivers = [],
): Point[][] {
  const { count, next, floodedBy } = network;
  const floods = new Uint8Array(count + 1);
  for (let cell = 0; cell < floodedBy.length; cell++) floods[floodedBy[cell]! + 1] = 1;
  let outlet = node;
  while (outlet >= 0 && !floods[outlet + 1]) outlet = next[outlet]!;
  return outlet === node ? riverOutline(network, node) : brookOutline(network, node, outlet, ground, mapped);
}
