// On a flat valley floor several ways are equally low within the model's noise, and the routing has picked one by chance.
// The others are the river's side channels: the river may really lie there, and its flood certainly does.
import type { RasterFrame } from '../../terrain/ground';
import { cellsAround } from '../cells-of';
import type { Flow } from './flow';

/** A way whose highest point is no more than this over the river's own is as likely, in metres. */
const NOISE = 0.5;
/** In cells. A way nearer than this to the river, or to another, is the same one. */
const APART = 3;

interface Saddle {
  cells: [number, number];
  /** The cell at which the river would leave its course. */
  river: number;
  /** How much higher the way over the saddle is than the river's own. */
  excess: number;
}

/** By cell: where its water joins a river, and the highest ground on its way there. In a river, on its way to the end. */
interface Ways {
  joins: Int32Array;
  peak: Float32Array;
  /** Of a river's cell, in the flow's order. */
  rank: Map<number, number>;
}

function waysToRivers(surface: Float32Array, { order, into }: Flow, isRiver: Uint8Array): Ways {
  const joins = new Int32Array(surface.length).fill(-1);
  const peak = new Float32Array(surface.length);
  const rank = new Map<number, number>();
  for (let place = 0; place < order.length; place++) {
    const cell = order[place]!;
    const below = into[cell]!;
    if (isRiver[cell]) rank.set((joins[cell] = cell), place);
    else if (below >= 0) joins[cell] = joins[below]!;
    peak[cell] =
      below >= 0 && isRiver[cell] === isRiver[below]
        ? Math.max(surface[cell]!, peak[below]!)
        : surface[cell]!;
  }

  return { joins, peak, rank };
}

/** For each pair of river cells, the lowest place at which their ways touch, if it may be low enough. */
function lowestPasses(
  { joins, peak }: Ways,
  columns: number,
  isRiver: Uint8Array,
  isStill: (cell: number) => boolean,
) {
  const lowest = new Map<number, { cells: [number, number]; top: number }>();
  const steps = [1, columns - 1, columns, columns + 1];
  for (let cell = 0; cell < joins.length; cell++) {
    const one = joins[cell]!;
    if (one < 0 || isRiver[cell]) continue;
    for (let side = 0; side < steps.length; side++) {
      const beside = cell + steps[side]!;
      const other = joins[beside]!;
      if (other === one || other < 0 || isRiver[beside]) continue;
      const top = Math.max(peak[cell]!, peak[beside]!);
      if (top > Math.max(peak[one]!, peak[other]!) + NOISE) continue;
      if (isStill(cell)) break;
      const pair = Math.min(one, other) * joins.length + Math.max(one, other);
      if (top < (lowest.get(pair)?.top ?? Infinity)) lowest.set(pair, { cells: [cell, beside], top });
    }
  }
  return lowest;
}

function saddlesOf(
  surface: Float32Array,
  flow: Flow,
  columns: number,
  isRiver: Uint8Array,
  isStill: (cell: number) => boolean,
): Saddle[] {
  const ways = waysToRivers(surface, flow, isRiver);
  const { joins, rank } = ways;

  /** The highest ground on each of two courses, down to where they meet or leave the terrain. */
  const peaksToJunction = (one: number, other: number): [number, number] => {
    const [cells, peaks] = [
      [one, other],
      [-Infinity, -Infinity],
    ] as [[number, number], [number, number]];
    while (cells[0] !== cells[1]) {
      const side = (rank.get(cells[0]) ?? -1) > (rank.get(cells[1]) ?? -1) ? 0 : 1;
      peaks[side] = Math.max(peaks[side], surface[cells[side]]!);
      cells[side] = flow.into[cells[side]]!;
    }
    return peaks;
  };

  return [...lowestPasses(ways, columns, isRiver, isStill).values()].flatMap(({ cells, top }) => {
    const rivers = [joins[cells[0]]!, joins[cells[1]]!] as const;
    const peaks = peaksToJunction(...rivers);
    const side = peaks[0] >= peaks[1] ? 0 : 1;
    const excess = top - peaks[side];
    return excess <= NOISE ? [{ cells, river: rivers[side], excess }] : [];
  });
}

export interface SideChannels {
  /** For each of their cells, the cell of the river that spills into it. */
  spills: Map<number, number>;
  /** Each runs over a saddle, and drains both ways from these two cells. */
  saddles: Saddle['cells'][];
}

export function sideChannels(
  surface: Float32Array,
  flow: Flow,
  frame: RasterFrame,
  isRiver: Uint8Array,
  isStill: (cell: number) => boolean,
): SideChannels {
  const { columns } = frame;
  const spills = new Map<number, number>();
  const saddles: Saddle['cells'][] = [];
  const isNear = new Uint8Array(surface.length);
  const claim = (cell: number): void =>
    cellsAround(frame, cell % columns, Math.floor(cell / columns), APART, (near) => (isNear[near] = 1));
  for (let cell = isRiver.indexOf(1); cell >= 0; cell = isRiver.indexOf(1, cell + 1)) claim(cell);
  for (const { cells, river } of saddlesOf(surface, flow, columns, isRiver, isStill).sort(
    (a, b) => a.excess - b.excess,
  )) {
    const way: number[] = [];
    for (let cell of cells)
      for (; !isRiver[cell] && !spills.has(cell); cell = flow.into[cell]!) way.push(cell);
    if (way.every((cell) => isNear[cell])) continue;
    saddles.push(cells);
    for (const cell of way) {
      spills.set(cell, river);
      claim(cell);
    }
  }
  return { spills, saddles };
}
