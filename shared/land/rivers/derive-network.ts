import type { Point } from '../../base/geometry';
import type { Ground, RasterFrame } from '../../terrain/ground';
import { cellsDraining, drain, routeFlow, type Flow } from './flow';
import { cellAt, centreOfCell, clearBorder, cutInRivers, flowFrame, withBanksBreached } from './flow-surface';
import {
  createNetwork,
  LEAST_FLOODING,
  LEAST_STREAM,
  MAPPED,
  networkFrom,
  STILL,
  type RiverNetwork,
} from './network';
import { sideChannels } from './side-channels';
import { shapeStreams } from './stream-beds';

export type MappedRivers = readonly (readonly Point[])[];

/** Raise it with any change to what is derived, or to its layout, so that cached networks are not used. */
const METHOD_VERSION = 3;
/** In km². A smaller river's side channels would need no more than the culverts that they have anyway. */
const LEAST_SPILLING = 50;
/** Ground that is level to 2 mm this far all round is a lake, the sea or a made plain. */
const STILL_REACH = 200;
const FLATNESS = 0.002;

function isStill(heights: Float32Array, { columns, cellSize }: RasterFrame, cell: number): boolean {
  const reach = Math.ceil(STILL_REACH / cellSize);
  for (let away = 1; away <= reach; away++) {
    for (let way = 0; way < 4; way++) {
      const step = way === 0 ? 1 : columns + way - 2;
      if (Math.abs(heights[cell + away * step]! - heights[cell]!) > FLATNESS) return false;
      if (Math.abs(heights[cell - away * step]! - heights[cell]!) > FLATNESS) return false;
    }
  }
  return true;
}

function sortIntoSquares({ count, x, y, squares, squareStarts, bySquare }: RiverNetwork): void {
  const squareOf = (node: number): number => cellAt(squares, x[node]!, y[node]!);
  for (let node = 0; node < count; node++) squareStarts[squareOf(node)]!++;
  for (let square = 1; square < squareStarts.length; square++)
    squareStarts[square]! += squareStarts[square - 1]!;
  for (let node = count - 1; node >= 0; node--) bySquare[--squareStarts[squareOf(node)]!] = node;
}

function marksOf(drained: Int32Array, least: number): Uint8Array {
  const marks = new Uint8Array(drained.length);
  for (let cell = 0; cell < drained.length; cell++) if (drained[cell]! >= least) marks[cell] = 1;
  return marks;
}

/** Fills in `gathered`, and hands each flooding node's number up to all the cells that drain to it. */
function fillCells(
  { frame, floodedBy, gathered }: RiverNetwork,
  { order, into }: Flow,
  drained: Int32Array,
  isChannel: Uint8Array,
): void {
  const cellArea = frame.cellSize ** 2 / 1e6;
  for (let place = 0; place < order.length; place++) {
    const cell = order[place]!;
    const catchment = drained[cell]! * cellArea;
    gathered[cell] = Math.min(255, Math.ceil((255 * catchment) / LEAST_STREAM));
    if (catchment < LEAST_FLOODING && !isChannel[cell])
      floodedBy[cell] = into[cell]! < 0 ? -1 : floodedBy[into[cell]!]!;
  }
}

/** With no regard to any cache. */
export function deriveNetwork(ground: Ground, rivers: MappedRivers = []): RiverNetwork {
  const frame = flowFrame(ground);
  const heights = new Float32Array(frame.columns * frame.rows);
  ground.resample(frame, 0, frame.rows, heights);
  clearBorder(heights, frame);
  const breached = withBanksBreached(heights, frame);
  const surface = rivers.length > 0 ? breached.slice() : breached;
  const mapped = cutInRivers(surface, frame, rivers);
  const flow = routeFlow(surface, frame.columns);
  const { into } = flow;
  const cellArea = frame.cellSize ** 2 / 1e6;
  const { cells: drained, edgeCells } = drain(surface, frame.columns, flow, LEAST_STREAM / cellArea);
  const isRiver = marksOf(drained, LEAST_SPILLING / cellArea);
  const isFlat = (cell: number): boolean => isStill(heights, frame, cell);
  const { spills, saddles } = sideChannels(surface, flow, frame, isRiver, isFlat);

  // A mapped river or a side channel floods whatever its catchment, and so does all that lies below it.
  const isChannel = new Uint8Array(heights.length);
  for (let cell of [...mapped.keys(), ...spills.keys()]) {
    for (; cell >= 0 && !isChannel[cell]; cell = into[cell]!) isChannel[cell] = 1;
  }
  const cells = cellsDraining(flow, drained, LEAST_STREAM / cellArea, isChannel);

  const network = createNetwork(frame, cells.length + saddles.length);
  const { floodedBy } = network;
  // Until the nodes are linked, `floodedBy` holds each cell's own node.
  floodedBy.fill(-1);
  cells.forEach((cell, node) => {
    const onMap = mapped.get(cell);
    ({ x: network.x[node], y: network.y[node] } = onMap ?? centreOfCell(frame, cell));
    floodedBy[cell] = node;
    network.next[node] = floodedBy[into[cell]!] ?? -1;
    network.catchment[node] = drained[cell]! * cellArea;
    network.cutEdge[node] = edgeCells[cell]! * frame.cellSize;
    network.ground[node] = Number.isNaN(breached[cell]) ? surface[cell]! : breached[cell]!;
    const hasNoChannel = Number.isNaN(heights[cell]) || (!onMap && isFlat(cell));
    network.flags[node] = (hasNoChannel ? STILL : 0) | (onMap ? MAPPED : 0);
  });
  network.spillsFrom.fill(-1);
  for (const [cell, river] of spills) network.spillsFrom[floodedBy[cell]!] = floodedBy[river]!;
  // One more node spans each saddle, or a line could slip between the two halves of a side channel.
  const spans = saddles.map(([near, far], index) => {
    const [node, across] = [cells.length + index, floodedBy[far]!];
    for (const values of [network.x, network.y, network.ground, network.spillsFrom, network.flags])
      values[node] = values[across]!;
    network.next[node] = floodedBy[near]!;
    return { node, across };
  });
  fillCells(network, flow, drained, isChannel);
  shapeStreams(network);
  for (const { node, across } of spans)
    [network.x[node], network.y[node]] = [network.x[across]!, network.y[across]!];
  sortIntoSquares(network);
  return network;
}

/** What a network is kept under, beside its terrain. */
export function networkKey(rivers: MappedRivers): string {
  return JSON.stringify(['rivers', METHOD_VERSION, rivers]);
}

const networks = new WeakMap<object, { key: string; network: RiverNetwork }>();

/** The network of the whole terrain. It depends on no end, price or rule, so it is derived once. */
export function networkOf(ground: Ground, rivers: MappedRivers = []): RiverNetwork {
  const { cache } = ground;
  const key = networkKey(rivers);
  const held = networks.get(cache ?? ground);
  if (held?.key === key) return held.network;
  const kept = cache?.read(key);
  const network = kept ? networkFrom(flowFrame(ground), kept) : deriveNetwork(ground, rivers);
  if (!kept) cache?.write(key, network.bytes);
  networks.set(cache ?? ground, { key, network });
  return network;
}
