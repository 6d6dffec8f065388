const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const CODES = 4096;

/** Every code's string has been written before, so the table holds only where, and how long. */
const starts = new Int32Array(CODES);
const lengths = new Int32Array(CODES);

/** TIFF's LZW (TIFF 6.0, section 13). Returns fewer than `size` bytes if the data ends or breaks early. */
export function decodeLzw(packed: Uint8Array, size: number): Uint8Array {
  const output = Buffer.allocUnsafeSlow(size);
  let written = 0;
  let read = 0;
  let bits = 0;
  let bitCount = 0;
  let width = 9;
  let free = FIRST_FREE;
  let previousLength = 0;
  while (written < size) {
    while (bitCount < width && read < packed.length) {
      bits = (bits << 8) | packed[read++]!;
      bitCount += 8;
    }
    if (bitCount < width) break;
    bitCount -= width;
    const code = (bits >>> bitCount) & ((1 << width) - 1);
    if (code === CLEAR) {
      width = 9;
      free = FIRST_FREE;
      previousLength = 0;
      continue;
    }
    if (previousLength > 0 && free < CODES) {
      starts[free] = written - previousLength;
      lengths[free++] = previousLength + 1;
      if (free === (1 << width) - 1 && width < 12) width++;
    }
    if (code < CLEAR) {
      output[written++] = code;
      previousLength = 1;
    } else if (code === END || code >= free) {
      break;
    } else {
      previousLength = lengths[code]!;
      const end = Math.min(size, written + previousLength);
      for (let from = starts[code]!; written < end;) output[written++] = output[from++]!;
    }
  }
  return output.subarray(0, written);
}
