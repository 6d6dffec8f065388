import { LON_LAT } from '../../../../shared/terrain/crs/coordinate-system';
import { epsgVertical } from '../../../../shared/terrain/crs/epsg';
import { say } from '../../../../shared/text/message';
import { readStart, type Bytes, type DataFile } from '../../data-files/data-file';
import { cutOff, damaged } from '../../data-files/file-errors';
import { placementFromCentre, type Block, type CellWindow, type RasterHeader } from '../raster';
import { EGM96_HEIGHT } from './hgt';

/** One record for each meridian, from south to north (MIL-PRF-89020B). */
export interface DtedLayout {
  kind: 'dted';
  start: number;
}

const HEADER_BYTES = 80 + 648 + 2700;
const [RECORD_HEAD, RECORD_CHECKSUM] = [8, 4];
const RECORD_SENTINEL = 0xaa;
const NO_DATA = -32767;
const TENTHS_OF_SECOND = 36000;

const recordBytes = (rows: number) => RECORD_HEAD + 2 * rows + RECORD_CHECKSUM;

export function readDtedHeader(file: DataFile): RasterHeader {
  const text = readStart(file, HEADER_BYTES).toString('latin1');
  // Files copied from tape keep its 80-byte labels in front.
  const at = [0, 80, 160].find((offset) => text.startsWith('UHL', offset)) ?? 0;
  const field = (offset: number, length: number) =>
    Number(text.slice(at + offset, at + offset + length) || NaN);
  const angle = (offset: number) =>
    (field(offset, 3) + field(offset + 3, 2) / 60 + field(offset + 5, 2) / 3600) *
    (/[SW]/i.test(text.charAt(at + offset + 7)) ? -1 : 1);
  const [columns, rows] = [field(47, 4), field(51, 4)];
  const [width, height] = [field(20, 4) / TENTHS_OF_SECOND, field(24, 4) / TENTHS_OF_SECOND];
  const end = at + HEADER_BYTES + columns * recordBytes(rows);
  if (end > file.size) throw cutOff(file, say('damage.bytes', { expected: end, size: file.size }));
  return {
    format: 'DTED',
    columns,
    rows,
    placement: placementFromCentre(angle(4), angle(12) + (rows - 1) * height, width, height),
    crs: text.startsWith('WGS72', at + 80 + 144) ? 'EPSG:4322' : LON_LAT,
    vertical: epsgVertical(EGM96_HEIGHT),
    noData: NO_DATA,
    blockColumns: columns,
    blockRows: rows,
    layout: { kind: 'dted', start: at + HEADER_BYTES },
  };
}

export function readDtedBlock(
  file: DataFile,
  bytes: Bytes,
  { start }: DtedLayout,
  { columns, rows }: CellWindow,
): Block {
  const records = bytes.read(start, columns * recordBytes(rows));
  const samples = new Int16Array(columns * rows);
  for (let column = 0; column < columns; column++) {
    const record = column * recordBytes(rows);
    if (records[record] !== RECORD_SENTINEL)
      throw damaged(file, say('damage.record', { record: column + 1 }));
    for (let post = 0; post < rows; post++) {
      const word = records.readUInt16BE(record + RECORD_HEAD + 2 * post);
      const height = word & 0x8000 ? -(word & 0x7fff) : word;
      // The format has a sign bit, but some producers write two's complement, which shows as an absurd depth.
      samples[column * rows + post] = height < -16000 && height !== NO_DATA ? word : height;
    }
  }
  return { samples, start: rows - 1, columnStep: rows, rowStep: -1 };
}
