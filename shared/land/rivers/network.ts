// The drainage network of a terrain, and its one memory layout: a single block that threads share and the cache keeps.
import type { RasterFrame } from '../../terrain/ground';

/** In km²: the least catchment of a stream, and of one that has a flood plain. */
export const LEAST_STREAM = 1;
export const LEAST_FLOODING = 5;

/** A node lies on dead flat ground or in a void, where there is no channel. */
export const STILL = 1;
export const MAPPED = 2;

/** A stream has a node in each cell. Each comes after the node that it flows into. */
const BY_NODE = {
  x: Float64Array,
  y: Float64Array,
  /** The node downstream, and the one upstream with the largest catchment; −1 if there is none. */
  next: Int32Array,
  previous: Int32Array,
  /** The last node of its stream, which runs from a source until it joins a larger one. */
  mouth: Int32Array,
  /** In a side channel, the node of the river that spills into it; else −1. */
  spillsFrom: Int32Array,
  /** In km². */
  catchment: Float32Array,
  /** The metres of the terrain's edge that bound the catchment. */
  cutEdge: Float32Array,
  /** The ground, and the bed: the same with its noise taken out, so that it never rises downstream. */
  ground: Float32Array,
  bed: Float32Array,
  slope: Float32Array,
  /** `STILL` and `MAPPED`. */
  flags: Uint8Array,
  /** The nodes in the order of their squares. */
  bySquare: Int32Array,
};

const BY_CELL = {
  /** The first node with a flood plain that the cell's water reaches; −1 if none. */
  floodedBy: Int32Array,
  /** The catchment, up to `LEAST_STREAM`, in 255ths of that. */
  gathered: Uint8Array,
};

const BY_SQUARE = {
  /** Where each square's nodes start in `bySquare`, and then their number. */
  squareStarts: Int32Array,
};

const ARRAYS = { ...BY_NODE, ...BY_CELL, ...BY_SQUARE };
type Arrays = { [Name in keyof typeof ARRAYS]: (typeof ARRAYS)[Name]['prototype'] };

export interface RiverNetwork extends Arrays {
  frame: RasterFrame;
  /** A coarse grid that finds the nodes near a place. */
  squares: RasterFrame;
  count: number;
  /** All of the arrays, after the count. */
  bytes: Uint8Array;
}

/** No river reaches further than this from its centre line, so the nine squares round a place hold all that matter. */
const LEAST_SQUARE = 400;
const HEADER_BYTES = 8;

function squaresOver({ west, south, cellSize, columns, rows }: RasterFrame): RasterFrame {
  const side = Math.max(LEAST_SQUARE, 4 * cellSize);
  const countFor = (cells: number): number => Math.ceil((cells * cellSize) / side) + 1;
  return { west, south, cellSize: side, columns: countFor(columns), rows: countFor(rows) };
}

/** An empty network of so many nodes. */
export function createNetwork(frame: RasterFrame, count: number): RiverNetwork {
  const squares = squaresOver(frame);
  let end = HEADER_BYTES;
  const places = Object.entries(ARRAYS).map(([name, Type]) => {
    const length =
      name in BY_NODE
        ? count
        : name in BY_CELL
          ? frame.columns * frame.rows
          : squares.columns * squares.rows + 1;
    const start = end;
    end += 8 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8);
    return { name, Type, start, length };
  });
  const buffer = new SharedArrayBuffer(end) as unknown as ArrayBuffer;
  new Int32Array(buffer, 0, 1)[0] = count;
  const arrays = places.map(({ name, Type, start, length }) => [name, new Type(buffer, start, length)]);
  return { ...(Object.fromEntries(arrays) as Arrays), frame, squares, count, bytes: new Uint8Array(buffer) };
}

export function networkFrom(frame: RasterFrame, bytes: Uint8Array): RiverNetwork {
  const network = createNetwork(frame, new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true));
  network.bytes.set(bytes);
  return network;
}

/** The nodes in a square and in the eight round it. */
export function nodesAround({ squares, squareStarts, bySquare }: RiverNetwork, square: number): number[] {
  const nodes: number[] = [];
  if (square < 0) return nodes;
  const [column, row] = [square % squares.columns, Math.floor(square / squares.columns)];
  for (let near = Math.max(0, row - 1); near <= Math.min(squares.rows - 1, row + 1); near++) {
    const first = squareStarts[near * squares.columns + Math.max(0, column - 1)]!;
    const end = squareStarts[near * squares.columns + Math.min(squares.columns, column + 2)]!;
    for (let place = first; place < end; place++) nodes.push(bySquare[place]!);
  }
  return nodes;
}
