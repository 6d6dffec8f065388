import { constants, inflateSync } from 'node:zlib';
import type { BaseDecoder } from 'geotiff';
import type LercDecoder from 'lerc';
import type { ZSTDDecoder } from 'zstddec';
import { decodeLzw } from './lzw';

export const COMPRESSIONS = {
  1: 'none',
  5: 'LZW',
  7: 'JPEG',
  8: 'Deflate',
  32773: 'PackBits',
  32946: 'Deflate',
  34887: 'LERC',
  50000: 'ZSTD',
} as const;

export interface Codec {
  compression: (typeof COMPRESSIONS)[keyof typeof COMPRESSIONS];
  /** What LERC's output is packed with in turn. */
  lercPacking?: 'Deflate' | 'ZSTD';
  jpegTables?: Uint8Array;
}

export interface Unpacked {
  bytes: Uint8Array;
  /** Zero for each cell that LERC left out. */
  mask?: Uint8Array;
}

/** LERC's headers and mask can make a block larger than its samples. */
const LERC_OVERHEAD = 4096;
/** Room for Deflate's tables of codes. */
const START_OVERHEAD = 1024;

type DecoderClass = new (parameters: object) => BaseDecoder;
let zstd: ZSTDDecoder | undefined;
let Lerc: typeof LercDecoder | undefined;
let JpegDecoder: DecoderClass | undefined;

/** Must have finished in this thread before `unpack` meets the codec. */
export async function loadCodec({ compression, lercPacking }: Codec): Promise<void> {
  if (compression === 'ZSTD' || lercPacking === 'ZSTD') {
    const { ZSTDDecoder } = await import('zstddec');
    await (zstd ??= new ZSTDDecoder()).init();
  }
  if (compression === 'LERC') Lerc ??= (await import('lerc')).default;
  if (compression === 'JPEG' && !JpegDecoder) {
    const parameters = {
      tileWidth: 0,
      tileHeight: 0,
      planarConfiguration: 1,
      bitsPerSample: 8,
      predictor: 1,
    };
    const { getDecoder } = await import('geotiff');
    JpegDecoder = (await getDecoder(7, parameters)).constructor as DecoderClass;
  }
}

function decodePackBits(packed: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let written = 0;
  for (let read = 0; read + 1 < packed.length && written < size;) {
    const header = packed[read++]!;
    if (header < 128) {
      const run = packed.subarray(read, read + Math.min(header + 1, size - written));
      output.set(run, written);
      written += run.length;
      read += header + 1;
    } else if (header > 128) {
      output.fill(packed[read++]!, written, (written += 257 - header));
    }
  }
  return output.subarray(0, written);
}

function decodeLerc(packed: Uint8Array, size: number): Unpacked {
  const header = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  const shapeAt = header.readInt32LE(6) >= 3 ? 14 : 10;
  const cells = header.readUInt32LE(shapeAt) * header.readUInt32LE(shapeAt + 4);
  if (header.toString('latin1', 0, 5) !== 'Lerc2' || cells > size)
    throw new RangeError('not this LERC block');
  const { pixels, mask } = Lerc!.decode(new Uint8Array(packed).buffer, { returnPixelInterleavedDims: true });
  const [samples] = pixels;
  // A block without a valid cell comes back without samples.
  if (!samples) return { bytes: new Uint8Array(size), mask: new Uint8Array(cells) };
  return {
    bytes: new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength),
    mask: mask ?? undefined,
  };
}

/** Unpacks a block of at most `size` bytes. Throws, or returns too few, if it is damaged. */
export function unpack(
  packed: Uint8Array,
  { compression, lercPacking, jpegTables }: Codec,
  size: number,
): Unpacked {
  switch (compression) {
    case 'none':
      return { bytes: packed };
    case 'LZW':
      return { bytes: decodeLzw(packed, size) };
    case 'Deflate':
      return { bytes: inflateSync(packed, { chunkSize: size + 64, maxOutputLength: size }) };
    case 'PackBits':
      return { bytes: decodePackBits(packed, size) };
    case 'ZSTD':
      return { bytes: zstd!.decode(packed, size) };
    case 'LERC':
      return decodeLerc(
        unpack(packed, { compression: lercPacking ?? 'none' }, 2 * size + LERC_OVERHEAD).bytes,
        size,
      );
    case 'JPEG': {
      const decoder = new JpegDecoder!({ JPEGTables: jpegTables });
      return { bytes: new Uint8Array(decoder.decodeBlock(new Uint8Array(packed).buffer) as ArrayBuffer) };
    }
  }
}

/** Whether the start of a block costs no more to unpack than its share. */
export const canUnpackStart = ({ compression }: Codec) =>
  ['none', 'LZW', 'Deflate', 'PackBits'].includes(compression);

/** At least the first `size` bytes of a block, from as little of it as may hold them. No checksum can vouch for them. */
export function unpackStart(
  readPacked: (length: number) => Uint8Array,
  codec: Codec,
  size: number,
): Unpacked {
  const packed = readPacked(2 * size + START_OVERHEAD);
  if (codec.compression !== 'Deflate') return unpack(packed, codec, size);
  return { bytes: inflateSync(packed, { finishFlush: constants.Z_SYNC_FLUSH }) };
}
