import type { Kernels } from './kernels';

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
  // The first page is left to the kernels' own data.
  let end = PAGE_BYTES;
  for (const name in sizes) {
    at[name] = end;
    end += Math.ceil(sizes[name] / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
  }
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
  return { at, floats: new Float32Array(memory.buffer), integers: new Int32Array(memory.buffer) };
}
