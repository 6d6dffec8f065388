/** What `kernels/index.ts` exports. Every address is a byte offset into `memory`. */
export interface Kernels {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };

  setBandPrices(scratch: number, tableHalfLength: number, perRise: number, perMiss: number): void;
  startColumn(column: number, level: number): void;
  runForward(steps: number, count: number, from: number, to: number): void;
  runBackward(steps: number, count: number, from: number, to: number): void;
  joinColumns(forward: number, backward: number): number;
  recentreBands(steps: number, count: number, start: number, end: number, columns: number): void;

  setLatticeShape(
    columns: number,
    rows: number,
    nodes: number,
    moves: number,
    samples: number,
    levelsPerMove: number,
    headingsPerMove: number,
    perTurn: number,
    perRise: number,
    perBarredMetre: number,
  ): void;
  setLatticeField(costs: number, costsToGo: number, masks: number, ranges: number): void;
  relaxLattice(direction: number, bound: number): number;
  leastByPlace(least: number): void;
}

export interface KernelMemory<Name extends string> {
  /** The byte offset of each block. */
  at: Record<Name, number>;
  floats: Float32Array;
  integers: Int32Array;
}

const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

/** Divides the kernels' memory into blocks of these sizes in bytes, and so ends the use of any earlier layout. */
export function layOutMemory<Name extends string>(
  { memory }: Kernels,
  sizes: Record<Name, number>,
): KernelMemory<Name> {
  const at = { ...sizes };
  let end = PAGE_BYTES;
  for (const name in sizes) {
    at[name] = end;
    end += Math.ceil(sizes[name] / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
  }
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
  return { at, floats: new Float32Array(memory.buffer), integers: new Int32Array(memory.buffer) };
}
