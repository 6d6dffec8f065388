import { say } from '../../../../shared/text/message';
import type { Bytes, DataFile } from '../../data-files/data-file';
import { cutOff } from '../../data-files/file-errors';
import type { Block, CellWindow, RasterHeader } from '../raster';
import { bytesPerSample, toSamples, type SampleType } from './samples';

/** Uncompressed rows of samples. */
export interface RawLayout {
  kind: 'raw';
  type: SampleType;
  littleEndian: boolean;
  /** The offset of the north-west sample. */
  start: number;
  /** Negative if the south row is stored first. */
  rowBytes: number;
  /** More than one where bands are interleaved by cell. */
  samplesPerCell: number;
}

const BLOCK_COLUMNS = 4096;
const BLOCK_ROWS = 256;

/** The part of a header that all raw grids share. Refuses a file that is shorter than `end` bytes. */
export function rawGrid(
  file: DataFile,
  columns: number,
  rows: number,
  layout: Omit<RawLayout, 'kind'>,
  end: number,
): Omit<RasterHeader, 'format'> {
  if (end > file.size) throw cutOff(file, say('damage.bytes', { expected: end, size: file.size }));
  return {
    columns,
    rows,
    blockColumns: BLOCK_COLUMNS,
    blockRows: BLOCK_ROWS,
    layout: { kind: 'raw', ...layout },
  };
}

export function readRawBlock(
  bytes: Bytes,
  layout: RawLayout,
  { column, row, columns, rows }: CellWindow,
): Block {
  const { type, littleEndian, start, rowBytes, samplesPerCell } = layout;
  const cellBytes = samplesPerCell * bytesPerSample(type);
  const lines = Array.from({ length: rows }, (_, line) =>
    bytes.read(start + (row + line) * rowBytes + column * cellBytes, columns * cellBytes),
  );
  const samples = toSamples(Buffer.concat(lines), type, littleEndian);
  return { samples, start: 0, columnStep: samplesPerCell, rowStep: columns * samplesPerCell };
}
