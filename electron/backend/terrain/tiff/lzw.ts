const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const CODES = 4096;
/** Room for the longest string, and for copying four bytes at a time, past the end of a block. */
const OVERRUN = CODES + 4;

/**
 * Every code's string has been written before, so the table holds only where, and how long. The 256 single bytes
 * stand in front of the output, which spares the loop a branch that noisy heights would make unpredictable.
 */
const starts = Int32Array.from({ length: CODES }, (_, code) => code);
const lengths = new Int32Array(CODES).fill(1);
const SINGLE_BYTES = Uint8Array.from({ length: CLEAR }, (_, byte) => byte);

/** Large enough for ordinary blocks, and used again, since fresh memory is slow to touch. */
const usualOutput = new Uint8Array(2 ** 23);

function decode(input: DataView, output: DataView, end: number): number {
  const inputBytes = input.byteLength;
  let written = CLEAR;
  let read = 0;
  let bit = 0;
  let width = 9;
  let free = FIRST_FREE;
  while (written < end) {
    const word = read + 4 <= inputBytes ? input.getInt32(read) : lastWord(input, read);
    const code = (word << bit) >>> (32 - width);
    bit += width;
    read += bit >> 3;
    bit &= 7;
    if (code === END || code >= free || read + (bit > 0 ? 1 : 0) > inputBytes) break;
    if (code === CLEAR) {
      width = 9;
      free = FIRST_FREE;
      continue;
    }
    const from = starts[code]!;
    const length = lengths[code]!;
    output.setInt32(written, output.getInt32(from, true), true);
    for (let done = 4; done < length; done += 4)
      output.setInt32(written + done, output.getInt32(from + done, true), true);
    // The newest code ends with the byte that it begins with, which was not there yet to be copied.
    if (from + length > written) output.setUint8(written + length - 1, output.getUint8(from));
    if (free < CODES) {
      starts[free] = written;
      lengths[free++] = length + 1;
      if (free === 1 << width && width < 12) width++;
    }
    written += length;
  }
  return Math.min(written, end);
}

function lastWord(input: DataView, at: number): number {
  let word = 0;
  for (let byte = at; byte < at + 4; byte++)
    word = (word << 8) | (byte < input.byteLength ? input.getUint8(byte) : 0);
  return word;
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
