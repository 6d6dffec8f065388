import type { ImageFileDirectory } from 'geotiff';
import { InputError } from '../../../../shared/text/input-error';
import { type Param, say } from '../../../../shared/text/message';
import { MAX_UNPACKED_BYTES, withBytes, type DataFile } from '../../data-files/data-file';
import { cutOff, damaged } from '../../data-files/file-errors';
import { COMPRESSIONS, type Codec } from './codecs';
import { blocksPerBand, bytesPerRow, type TiffLayout } from './tiff-blocks';

const TAG = {
  subfileType: 254,
  columns: 256,
  rows: 257,
  bits: 258,
  compression: 259,
  stripOffsets: 273,
  bands: 277,
  stripRows: 278,
  stripLengths: 279,
  planarity: 284,
  predictor: 317,
  palette: 320,
  tileColumns: 322,
  tileRows: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  lercParameters: 50674,
};

const [IS_OVERVIEW, IS_MASK] = [1, 4];
/** Ends a loop of directories in a damaged file. */
const MAX_IMAGES = 64;
/** No codec here shrinks a block further, save those that can store a constant block in a few bytes. */
const MAX_SHRINKAGE = {
  none: 1,
  PackBits: 128,
  Deflate: 1100,
  LZW: 3000,
  JPEG: Infinity,
  LERC: Infinity,
  ZSTD: Infinity,
};
const OTHER_COMPRESSIONS: Record<number, Param> = {
  3: say('raster.fax'),
  4: say('raster.fax'),
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};
const CONVERT = say('remedy.recompress');

/** The tags of one image in a TIFF file. */
export class TiffImage {
  constructor(
    private readonly file: DataFile,
    private readonly directory: ImageFileDirectory,
    private readonly littleEndian: boolean,
  ) {}

  numbers(tag: number): number[] {
    const value = this.value(tag);
    if (typeof value === 'number') return [value];
    return typeof value === 'object' && value ? Array.from(value as ArrayLike<number>, Number) : [];
  }

  text(tag: number): string | undefined {
    const value = this.value(tag);
    return typeof value === 'string' ? value.replace(/\0+$/, '') : undefined;
  }

  get isOverview(): boolean {
    return Boolean((this.numbers(TAG.subfileType)[0] ?? 0) & IS_OVERVIEW);
  }

  /** Picture editors give plain grey a palette too, which changes no value. */
  get hasColourPalette(): boolean {
    return this.numbers(TAG.palette).some((level, index) => level >> 8 !== index % 256);
  }

  get isMask(): boolean {
    return Boolean((this.numbers(TAG.subfileType)[0] ?? 0) & IS_MASK);
  }

  /** Refuses an image that cannot be decoded, or whose blocks are not all in the file. */
  layout(): TiffLayout {
    const first = (tag: number, fallback = NaN) => this.numbers(tag)[0] ?? fallback;
    const isTiled = this.numbers(TAG.tileColumns).length > 0;
    const [columns, rows, bands] = [first(TAG.columns), first(TAG.rows), first(TAG.bands, 1)];
    const codec = this.codec();
    const alpha = this.numbers(TAG.extraSamples).findIndex((kind) => kind === 1 || kind === 2);
    const blocks = (tileTag: number, stripTag: number) =>
      shared(this.numbers(this.directory.hasTag(tileTag) ? tileTag : stripTag));
    const layout: TiffLayout = {
      kind: 'tiff',
      columns,
      rows,
      blockColumns: isTiled ? first(TAG.tileColumns) : columns,
      blockRows: isTiled ? first(TAG.tileRows) : Math.min(rows, first(TAG.stripRows, rows)),
      bands,
      isPlanar: first(TAG.planarity) === 2,
      bits: first(TAG.bits, 1),
      numberKind: this.numberKind(first(TAG.sampleFormat, 1), first(TAG.bits, 1)),
      littleEndian: this.littleEndian,
      codec,
      // Only these codecs apply the predictor, whatever the tag says.
      predictor: ['LZW', 'Deflate', 'ZSTD'].includes(codec.compression) ? first(TAG.predictor, 1) : 1,
      offsets: blocks(TAG.tileOffsets, TAG.stripOffsets),
      lengths: blocks(TAG.tileLengths, TAG.stripLengths),
      alphaBand: alpha < 0 ? undefined : bands - this.numbers(TAG.extraSamples).length + alpha,
    };
    this.checkBlocks(layout);
    const isOneRawStrip =
      codec.compression === 'none' && !isTiled && layout.offsets.length === 1 && layout.lengths[0];
    const readable = isOneRawStrip ? inRows(layout) : layout;
    if (readable.blockRows * bytesPerRow(readable) > MAX_UNPACKED_BYTES / 2) {
      throw new InputError(say('raster.largeBlocks', { file: this.file.label, remedy: CONVERT }));
    }
    return readable;
  }

  private value(tag: number): unknown {
    return this.directory.getValue(tag as Parameters<ImageFileDirectory['getValue']>[0]);
  }

  private numberKind(format: number, bits: number): TiffLayout['numberKind'] {
    if (format === 3 && [16, 32, 64].includes(bits)) return 'float';
    if (format === 2 && [8, 16, 32].includes(bits)) return 'int';
    if ((format === 1 || format === 4) && bits >= 1 && bits <= 32 && bits !== 24) return 'uint';
    throw new InputError(say('raster.bits', { file: this.file.label, bits, remedy: CONVERT }));
  }

  private codec(): Codec {
    const code = this.numbers(TAG.compression)[0] ?? 1;
    if (!(code in COMPRESSIONS)) {
      throw new InputError(
        say('raster.compression', {
          file: this.file.label,
          compression: OTHER_COMPRESSIONS[code] ?? say('raster.compressionType', { code }),
          remedy: CONVERT,
        }),
      );
    }
    const tables = this.numbers(TAG.jpegTables);
    return {
      compression: COMPRESSIONS[code as keyof typeof COMPRESSIONS],
      lercPacking: ([undefined, 'Deflate', 'ZSTD'] as const)[this.numbers(TAG.lercParameters)[1] ?? 0],
      jpegTables: tables.length ? Uint8Array.from(tables) : undefined,
    };
  }

  private checkBlocks(layout: TiffLayout): void {
    const { columns, rows, blockColumns, blockRows, bands, offsets, lengths, predictor, bits } = layout;
    const needed = blocksPerBand(layout) * (layout.isPlanar ? bands : 1);
    const sizes = [columns, rows, blockColumns, blockRows, bands];
    if (
      !sizes.every((size) => Number.isInteger(size) && size > 0) ||
      offsets.length !== needed ||
      lengths.length !== needed
    ) {
      throw damaged(this.file, say('damage.blockList'));
    }
    if (![1, 2, 3].includes(predictor) || (predictor > 1 && bits % 8))
      throw damaged(this.file, say('damage.predictor'));
    const end = offsets.reduce((last, offset, index) => Math.max(last, offset + lengths[index]!), 0);
    if (end > this.file.size) {
      throw cutOff(this.file, say('damage.bytes', { expected: end, size: this.file.size }));
    }
    const lastRows = rows - (Math.ceil(rows / blockRows) - 1) * blockRows;
    const leastLength = (lastRows * bytesPerRow(layout)) / MAX_SHRINKAGE[layout.codec.compression];
    if (lengths.some((length) => length !== 0 && !(length >= leastLength))) {
      throw damaged(this.file, say('damage.blockCells'));
    }
  }
}

function shared(values: number[]): Float64Array {
  const array = new Float64Array(new SharedArrayBuffer(8 * values.length));
  array.set(values);
  return array;
}

/** An uncompressed image in one strip can be read a row at a time, however large it is. */
function inRows(layout: TiffLayout): TiffLayout {
  const size = bytesPerRow(layout);
  const offsets = Array.from({ length: layout.rows }, (_, row) => layout.offsets[0]! + row * size);
  return { ...layout, blockRows: 1, offsets: shared(offsets), lengths: shared(offsets.map(() => size)) };
}

/** The images of a TIFF file: the main one, then any overviews and masks. */
export async function readTiffImages(file: DataFile): Promise<[TiffImage, ...TiffImage[]]> {
  const slice = ({ offset, length }: { offset: number; length: number }) =>
    withBytes(file, (bytes) => bytes.read(offset, Math.min(length, bytes.size - offset)).buffer);
  const source = {
    fetch: (slices: { offset: number; length: number }[]) => Promise.resolve(slices.map(slice)),
  };
  const { GeoTIFF } = await import('geotiff');
  try {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- geotiff does not export the class, and calls only `fetch`
    const tiff = await GeoTIFF.fromSource(source as Parameters<typeof GeoTIFF.fromSource>[0]);
    // geotiff reads the arrays that it defers as little-endian, whatever the file's order.
    tiff.parser.eager = true;
    const images: TiffImage[] = [];
    for (let offset = tiff.firstIFDOffset; offset && images.length < MAX_IMAGES;) {
      const directory = await tiff.parser.parseFileDirectoryAt(offset);
      images.push(new TiffImage(file, directory, tiff.littleEndian));
      offset = directory.nextIFDByteOffset;
    }
    const [main, ...others] = images;
    if (main) return [main, ...others];
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw cutOff(file, say('damage.tiffDirectory'));
}
