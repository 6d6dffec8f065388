import { say } from '../../../../shared/text/message';
import type { Bytes, DataFile } from '../../data-files/data-file';
import { damaged, decoding } from '../../data-files/file-errors';
import { sampleTypeOf, toSamples } from '../formats/samples';
import type { Block, CellWindow, Samples } from '../raster';
import { canUnpackStart, unpack, unpackStart, type Codec } from './codecs';
import { undoDifferences, undoFloatDifferences } from './predictors';

/** One image of a TIFF file, in strips or tiles. */
export interface TiffLayout {
  kind: 'tiff';
  columns: number;
  rows: number;
  blockColumns: number;
  blockRows: number;
  bands: number;
  /** Whether each band has blocks of its own. */
  isPlanar: boolean;
  bits: number;
  numberKind: 'uint' | 'int' | 'float';
  littleEndian: boolean;
  codec: Codec;
  predictor: number;
  /** In shared memory. A length of zero is a block left out of a sparse file. */
  offsets: Float64Array;
  lengths: Float64Array;
  alphaBand?: number;
}

/** Used for one block after another, since fresh memory is slow to touch. */
const packedBlock = Buffer.allocUnsafeSlow(2 ** 21);

export const blocksPerBand = ({ columns, rows, blockColumns, blockRows }: TiffLayout) =>
  Math.ceil(columns / blockColumns) * Math.ceil(rows / blockRows);

export const bytesPerRow = ({ blockColumns, bands, isPlanar, bits }: TiffLayout) =>
  Math.ceil((blockColumns * (isPlanar ? 1 : bands) * bits) / 8);

/** Integers of an odd width are packed from the high bit down, and each row starts on a byte. */
function unpackBits(bytes: Uint8Array, bits: number, rowSamples: number, rowBytes: number): Samples {
  const samples = new (bits < 8 ? Uint8Array : Uint32Array)((bytes.length / rowBytes) * rowSamples);
  for (let at = 0, row = 0; row < bytes.length; row += rowBytes) {
    for (let bit = 0; bit < rowSamples * bits; at++) {
      let value = 0;
      for (const end = bit + bits; bit < end; bit++)
        value = 2 * value + ((bytes[row + (bit >> 3)]! >> (7 - (bit & 7))) & 1);
      samples[at] = value;
    }
  }
  return samples;
}

function halfToFloat(half: number): number {
  const [exponent, fraction] = [(half >> 10) & 31, (half & 1023) / 1024];
  if (exponent === 31) return NaN;
  return (half & 0x8000 ? -1 : 1) * (exponent ? (1 + fraction) * 2 ** (exponent - 15) : fraction * 2 ** -14);
}

function samplesOf(stored: Uint8Array, layout: TiffLayout, bands: number): Samples {
  const { bits, numberKind, predictor, codec } = layout;
  const rowSamples = layout.blockColumns * bands;
  const isHalf = numberKind === 'float' && bits === 16;
  const type = sampleTypeOf(isHalf ? 'uint' : numberKind, bits);
  if (!type) return unpackBits(stored, bits, rowSamples, bytesPerRow(layout));
  const samples =
    predictor === 3
      ? toSamples(undoFloatDifferences(stored, bits / 8, rowSamples, bands), type, true)
      : toSamples(stored, type, layout.littleEndian || codec.compression === 'LERC');
  if (predictor === 2) {
    undoDifferences(
      new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength),
      bits / 8,
      rowSamples,
      bands,
    );
  }
  return isHalf ? Float32Array.from(samples, halfToFloat) : samples;
}

/** The block that starts at the window's corner, down to the window's last row at least; or nothing if a sparse file leaves it out. Good until the next call. */
export function readTiffBlock(
  file: DataFile,
  bytes: Bytes,
  layout: TiffLayout,
  corner: CellWindow,
  band = 0,
): Block | undefined {
  const { columns, rows, blockColumns, blockRows, isPlanar } = layout;
  const index =
    (isPlanar ? band * blocksPerBand(layout) : 0) +
    (corner.row / blockRows) * Math.ceil(columns / blockColumns) +
    corner.column / blockColumns;
  if (!layout.lengths[index]) return undefined;
  const readPacked = (length: number) =>
    bytes.read(
      layout.offsets[index]!,
      Math.min(length, layout.lengths[index]!),
      layout.codec.compression === 'none' ? undefined : packedBlock,
    );
  const storedRows = Math.min(blockRows, rows - corner.row);
  const isPartial = corner.rows < storedRows && canUnpackStart(layout.codec);
  const needed = (isPartial ? corner.rows : storedRows) * bytesPerRow(layout);
  const unpacked = decoding(file, say('part.block', { block: index + 1 }), () =>
    isPartial
      ? unpackStart(readPacked, layout.codec, needed)
      : unpack(readPacked(Infinity), layout.codec, blockRows * bytesPerRow(layout)),
  );
  if (unpacked.bytes.length < needed) throw damaged(file, say('damage.shortBlock', { block: index + 1 }));
  const bands = isPlanar ? 1 : layout.bands;
  return {
    samples: samplesOf(unpacked.bytes.subarray(0, needed), layout, bands),
    start: isPlanar ? 0 : band,
    columnStep: bands,
    rowStep: blockColumns * bands,
    mask: unpacked.mask,
  };
}
