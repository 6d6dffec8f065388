// Where the water of each cell goes. The terrain is searched inwards from its edge, always from the lowest cell reached
// so far (Ehlschlaeger's least-cost search). A hollow so drains over its lowest rim, and no height is changed: filling
// would make lakes of the false dams that a coarse model has in its gorges.

export interface Flow {
  /** All cells of the terrain, each after the one that it drains into. */
  order: Int32Array;
  /** By cell: the one that it drains into, or −1 if its water leaves the terrain. */
  into: Int32Array;
  /** The cells beside the terrain's edge. */
  rim: number[];
}

/** Heights closer than a centimetre count as equal. */
const LEVELS_PER_METRE = 100;
const MOST_LEVELS = 2 ** 21;

const [UNSEEN, QUEUED, DRAINED, OUTSIDE] = [0, 1, 2, 3];

/** The four sides come before the four corners, so that a flat is not crossed by diagonals alone. */
function stepsAround(columns: number): Int32Array {
  return Int32Array.of(1, columns, -1, -columns, columns + 1, columns - 1, -columns - 1, -columns + 1);
}

/** Gives the lowest cell first, and of equal ones the earliest, so that a flat drains by the shortest way. */
class LowestFirst {
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly next: Int32Array;
  /** A bit for each level that holds a cell, to pass over empty ones 32 at a time. */
  private readonly held: Int32Array;
  private readonly perMetre: number;
  private word = 0;

  constructor(
    cells: number,
    private readonly lowest: number,
    highest: number,
  ) {
    this.perMetre = Math.min(LEVELS_PER_METRE, MOST_LEVELS / (highest - lowest));
    const levels = Math.ceil((highest - lowest) * this.perMetre) + 2;
    this.first = new Int32Array(levels).fill(-1);
    this.last = new Int32Array(levels);
    this.next = new Int32Array(cells);
    this.held = new Int32Array((levels >> 5) + 1);
  }

  push(cell: number, height: number): void {
    const level = ((height - this.lowest) * this.perMetre + 0.5) | 0;
    if (this.first[level]! < 0) {
      this.first[level] = cell;
      this.held[level >> 5]! |= 1 << (level & 31);
      if (level >> 5 < this.word) this.word = level >> 5;
    } else this.next[this.last[level]!] = cell;
    this.last[level] = cell;
  }

  /** −1 once there is none. */
  pop(): number {
    const { held } = this;
    let { word } = this;
    while (word < held.length && held[word] === 0) word++;
    this.word = word;
    if (word === held.length) return -1;
    const bit = held[word]! & -held[word]!;
    const level = 32 * word + 31 - Math.clz32(bit);
    const cell = this.first[level]!;
    if (cell === this.last[level]) {
      this.first[level] = -1;
      held[word]! ^= bit;
    } else this.first[level] = this.next[cell]!;
    return cell;
  }
}

/** Marks the cells without ground that join the border, and gives those with ground beside them. */
function markOutside(surface: Float32Array, state: Uint8Array, steps: Int32Array): number[] {
  const rim: number[] = [];
  state[0] = OUTSIDE;
  for (const waiting = [0]; waiting.length > 0;) {
    const cell = waiting.pop()!;
    for (let side = 0; side < 8; side++) {
      const other = cell + steps[side]!;
      if (other < 0 || other >= state.length || state[other] !== UNSEEN) continue;
      const isOutside = Number.isNaN(surface[other]);
      state[other] = isOutside ? OUTSIDE : QUEUED;
      (isOutside ? waiting : rim).push(other);
    }
  }
  return rim.sort((a, b) => a - b);
}

function extentOf(surface: Float32Array): [lowest: number, highest: number] {
  const extent: [number, number] = [Infinity, -Infinity];
  for (let cell = 0; cell < surface.length; cell++) {
    if (surface[cell]! < extent[0]) extent[0] = surface[cell]!;
    if (surface[cell]! > extent[1]) extent[1] = surface[cell]!;
  }
  return extent;
}

/** `surface` has a border of NaN. A void within it passes the flow on, and is given the height of its outlet. */
export function routeFlow(surface: Float32Array, columns: number): Flow {
  const steps = stepsAround(columns);
  const state = new Uint8Array(surface.length);
  const rim = markOutside(surface, state, steps);
  const into = new Int32Array(surface.length).fill(-1);
  const order = new Int32Array(surface.length);
  if (rim.length === 0) return { order: order.subarray(0, 0), into, rim };

  const [lowest, highest] = extentOf(surface);
  const queue = new LowestFirst(surface.length, lowest, highest);
  for (const cell of rim) queue.push(cell, surface[cell]!);
  let count = 0;
  for (let cell = queue.pop(); cell >= 0; cell = queue.pop()) {
    const height = surface[cell]!;
    let steepest = 0;
    for (let side = 0; side < 8; side++) {
      const other = cell + steps[side]!;
      if (state[other] === UNSEEN) {
        if (Number.isNaN(surface[other])) surface[other] = height;
        state[other] = QUEUED;
        into[other] = cell;
        queue.push(other, surface[other]!);
      } else if (state[other] === DRAINED) {
        // A cell drains the way it was reached, unless it can fall to a drained neighbour: then by the steepest fall.
        const fall = (height - surface[other]!) * (side < 4 ? 1 : Math.SQRT1_2);
        if (fall > steepest) {
          steepest = fall;
          into[cell] = other;
        }
      }
    }
    state[cell] = DRAINED;
    order[count++] = cell;
  }
  return { order: order.subarray(0, count), into, rim };
}

/** By cell: how many cells drain through it, and how many of those lie on the terrain's edge. */
export interface Drained {
  cells: Int32Array;
  edgeCells: Int32Array;
}

/** Passes each cell's counts on to the next, or with a `sign` of −1 takes them back. */
function passOn(
  order: ArrayLike<number>,
  into: Int32Array,
  { cells, edgeCells }: Drained,
  sign: 1 | -1,
): void {
  for (let done = 0; done < order.length; done++) {
    const cell = order[sign > 0 ? order.length - 1 - done : done]!;
    const below = into[cell]!;
    if (below < 0) continue;
    cells[below]! += sign * cells[cell]!;
    edgeCells[below]! += sign * edgeCells[cell]!;
  }
}

/** Those cells that drain at least so many, or are marked, in the flow's order. */
export function cellsDraining(
  { order }: Flow,
  drained: Int32Array,
  least: number,
  marks?: Uint8Array,
): number[] {
  const cells: number[] = [];
  for (let place = 0; place < order.length; place++) {
    const cell = order[place]!;
    if (drained[cell]! >= least || marks?.[cell]) cells.push(cell);
  }
  return cells;
}

/**
 * Counts what each cell drains. On a valley floor that is two cells wide, each column of cells would keep a stream of
 * its own. So a stream, which drains `leastCells` or more, is first turned into a larger one beside it that lies no higher.
 */
export function drain(surface: Float32Array, columns: number, flow: Flow, leastCells: number): Drained {
  const { order, into, rim } = flow;
  const drained = {
    cells: new Int32Array(surface.length).fill(1),
    edgeCells: new Int32Array(surface.length),
  };
  for (const cell of rim) drained.edgeCells[cell] = 1;
  passOn(order, into, drained, 1);

  const streams = Int32Array.from(cellsDraining(flow, drained.cells, leastCells));
  const [before, steps] = [drained.cells.slice(), stepsAround(columns)];
  const isEarlier = new Uint8Array(surface.length);
  passOn(streams, into, drained, -1);
  for (const cell of streams) {
    isEarlier[cell] = 1;
    for (let side = 0; side < steps.length && into[cell]! >= 0; side++) {
      const other = cell + steps[side]!;
      const isLarger = (before[other]! - before[into[cell]!]! || other - into[cell]!) > 0;
      if (isEarlier[other] && isLarger && surface[other]! <= surface[cell]!) into[cell] = other;
    }
  }
  passOn(streams, into, drained, 1);
  return drained;
}
