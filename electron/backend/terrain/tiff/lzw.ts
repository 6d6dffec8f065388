const CLEAR = 256;
const FIRST_FREE = 258;
const CODES = 4096;
/** Room for the longest string, and for copying four bytes at a time, past the end of a block. */
const OVERRUN = CODES + 4;

/**
 * Every code's string has been written before, so the table holds only where, and how long. The 256 single bytes
 * stand in front of the output, which spares the loop a branch that noisy heights would make unpredictable.
 * The last entry takes what a full table has no room for.
 */
const starts = Int32Array.from({ length: CODES + 1 }, (_, code) => code);
const lengths = new Int32Array(CODES + 1).fill(1);
const SINGLE_BYTES = Uint8Array.from({ length: CLEAR }, (_, byte) => byte);

/** Large enough for ordinary blocks, and used again, since fresh memory is slow to touch. */
const usualOutput = new Uint8Array(2 ** 23);

/** Stands in for the end of the data, and is no code in any table. */
const RUN_OUT = CODES;

function decode(input: DataView, output: DataView, end: number): number {
  // A whole word can be read from any bit before this one.
  const lastWordBit = 8 * (input.byteLength - 3);
  let written = CLEAR;
  let bit = 0;
  let width = 9;
  let free = FIRST_FREE;
  // The size of table at which the width changes, or the table is full.
  let limit = 1 << width;
  while (written < end) {
    const code =
      bit < lastWordBit
        ? (input.getInt32(bit >>> 3) << (bit & 7)) >>> (32 - width)
        : lastCode(input, bit, width);
    bit += width;
    // One test finds the code that clears the table, and the next one, which ends the data.
    if (code >= free || code >> 1 === CLEAR >> 1) {
      if (code !== CLEAR) break;
      width = 9;
      free = FIRST_FREE;
      limit = 512;
      continue;
    }
    const from = starts[code]!;
    const length = lengths[code]!;
    output.setInt32(written, output.getInt32(from, true), true);
    for (let done = 4; done < length; done += 4)
      output.setInt32(written + done, output.getInt32(from + done, true), true);
    // The newest code ends with the byte that it begins with, which was not there yet to be copied.
    if (from + length > written) output.setUint8(written + length - 1, output.getUint8(from));
    starts[free] = written;
    lengths[free++] = length + 1;
    if (free >= limit) {
      if (width < 12) limit = 1 << ++width;
      else free = CODES;
    }
    written += length;
  }
  return Math.min(written, end);
}

function lastCode(input: DataView, bit: number, width: number): number {
  if (bit + width > 8 * input.byteLength) return RUN_OUT;
  let word = 0;
  for (let byte = bit >>> 3, end = byte + 4; byte < end; byte++)
    word = (word << 8) | (byte < input.byteLength ? input.getUint8(byte) : 0);
  return (word << (bit & 7)) >>> (32 - width);
}

/**
 * TIFF's LZW (TIFF 6.0, section 13). The bytes are good until the next call, and fewer than `size` if the data
 * ends or breaks early.
 */
export function decodeLzw(packed: Uint8Array, size: number): Uint8Array {
  const length = CLEAR + size + OVERRUN;
  const output = length <= usualOutput.length ? usualOutput : new Uint8Array(length);
  output.set(SINGLE_BYTES);
  const input = new DataView(packed.buffer, packed.byteOffset, packed.length);
  return output.subarray(CLEAR, decode(input, new DataView(output.buffer), CLEAR + size));
}
