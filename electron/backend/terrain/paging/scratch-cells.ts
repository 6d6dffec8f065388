/** A larger buffer is rare, and not worth keeping. */
const MAX_KEPT_CELLS = 2 ** 23;

/** A buffer to use again and again: fresh memory costs as much to touch as its cells do to decode. */
export class ScratchCells {
  private kept = new Float32Array(0);

  /** All NaN, and good until the next call. */
  voids(length: number): Float32Array {
    if (length > MAX_KEPT_CELLS) return new Float32Array(length).fill(NaN);
    if (length > this.kept.length) this.kept = new Float32Array(length);
    return this.kept.subarray(0, length).fill(NaN);
  }
}
