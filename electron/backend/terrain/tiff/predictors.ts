import { toSamples } from '../formats/samples';

/** Undoes predictor 2 on little-endian samples, in place. It differences their bits as integers, floats too. */
export function undoDifferences(
  bytes: Uint8Array,
  sampleBytes: number,
  rowSamples: number,
  bands: number,
): void {
  const words = toSamples(bytes, sampleBytes === 1 ? 'uint8' : sampleBytes === 2 ? 'uint16' : 'uint32', true);
  const wordsPerSample = sampleBytes === 8 ? 2 : 1;
  const [rowWords, back] = [rowSamples * wordsPerSample, bands * wordsPerSample];
  for (let row = 0; row < words.length; row += rowWords) {
    if (sampleBytes < 8) {
      for (let at = row + back; at < row + rowWords; at++) words[at]! += words[at - back]!;
      continue;
    }
    for (let at = row + back; at < row + rowWords; at += 2) {
      const low = words[at]! + words[at - back]!;
      words[at] = low;
      words[at + 1]! += words[at + 1 - back]! + (low > 0xffffffff ? 1 : 0);
    }
  }
}

/** In place, a row at a time. The four planes are summed side by side, then corrected by the totals of those before. */
function undoForFloat32(bytes: Uint8Array, columns: number): Uint8Array {
  const words = new Int32Array(columns);
  const wordBytes = new Uint8Array(words.buffer);
  for (let first = 0; first < bytes.length; first += 4 * columns) {
    const second = first + columns;
    const third = second + columns;
    const fourth = third + columns;
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let column = 0; column < columns; column++) {
      a = (a + bytes[first + column]!) & 255;
      b = (b + bytes[second + column]!) & 255;
      c = (c + bytes[third + column]!) & 255;
      d = (d + bytes[fourth + column]!) & 255;
      words[column] = (a << 24) | (b << 16) | (c << 8) | d;
    }
    const totals = (a << 16) | (((a + b) & 255) << 8) | ((a + b + c) & 255);
    // Adds byte to byte, without carries between them.
    for (let column = 0; column < columns; column++) {
      const word = words[column]!;
      words[column] = ((word & 0x7f7f7f7f) + (totals & 0x7f7f7f7f)) ^ ((word ^ totals) & 0x80808080);
    }
    bytes.set(wordBytes, first);
  }
  return bytes;
}

/**
 * Undoes predictor 3 (Adobe's TIFF Technical Note 3) and returns little-endian samples. Each row is stored as
 * planes of bytes, the most significant first, whatever the file's byte order.
 */
export function undoFloatDifferences(
  bytes: Uint8Array,
  sampleBytes: number,
  rowSamples: number,
  bands: number,
): Uint8Array {
  if (sampleBytes === 4 && bands === 1) return undoForFloat32(bytes, rowSamples);
  const output = new Uint8Array(bytes.length);
  const rowBytes = rowSamples * sampleBytes;
  undoDifferences(bytes, 1, rowBytes, bands);
  for (let row = 0; row < bytes.length; row += rowBytes) {
    for (let plane = 0; plane < sampleBytes; plane++) {
      const [from, to] = [row + plane * rowSamples, row + sampleBytes - 1 - plane];
      for (let sample = 0; sample < rowSamples; sample++)
        output[to + sample * sampleBytes] = bytes[from + sample]!;
    }
  }
  return output;
}
