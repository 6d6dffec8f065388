import { say } from '../../../../shared/text/message';
import { readStart, withBytes, type DataFile } from '../../data-files/data-file';
import { damaged } from '../../data-files/file-errors';
import { placementFromCentre, type Placement, type RasterHeader } from '../raster';
import { rawGrid } from './raw-grid';
import { bytesPerSample, type SampleType } from './samples';
import { headerText, parseNumber, textGrid } from './text-grid';

/** Surfer's grids give the centres of their outermost cells, and store the south row first. */
function placementOf(
  columns: number,
  rows: number,
  [west = NaN, east = NaN, south = NaN, north = NaN]: number[],
): Placement {
  return placementFromCentre(west, north, (east - west) / (columns - 1), (north - south) / (rows - 1));
}

function southFirstGrid(file: DataFile, columns: number, rows: number, type: SampleType, start: number) {
  const rowBytes = columns * bytesPerSample(type);
  const end = start + rows * rowBytes;
  const layout = { type, littleEndian: true, start: end - rowBytes, rowBytes: -rowBytes, samplesPerCell: 1 };
  return rawGrid(file, columns, rows, layout, end);
}

export function readSurferTextHeader(file: DataFile): RasterHeader {
  const header = /^\s*DSAA((?:\s+\S+){8})/i.exec(headerText(file));
  if (!header) throw damaged(file, say('damage.surferHeader'));
  const [columns = NaN, rows = NaN, ...extent] = header[1]!.trim().split(/\s+/).map(parseNumber);
  return {
    ...textGrid(file, columns, rows, header[0].length, true),
    format: 'Surfer 6 text grid',
    placement: placementOf(columns, rows, extent),
  };
}

export function readSurfer6Header(file: DataFile): RasterHeader {
  const header = withBytes(file, (bytes) => bytes.read(0, 56));
  const [columns, rows] = [header.readUInt16LE(4), header.readUInt16LE(6)];
  const extent = [8, 16, 24, 32].map((at) => header.readDoubleLE(at));
  return {
    ...southFirstGrid(file, columns, rows, 'float32', header.length),
    format: 'Surfer 6 binary grid',
    placement: placementOf(columns, rows, extent),
  };
}

export function readSurfer7Header(file: DataFile): RasterHeader {
  const header = readStart(file, 4096);
  const sections = new Map<string, number>();
  for (let at = 0; at + 8 <= header.length && !sections.has('DATA'); at += 8 + header.readUInt32LE(at + 4)) {
    sections.set(header.toString('latin1', at, at + 4), at + 8);
  }
  const [grid, data] = [sections.get('GRID'), sections.get('DATA')];
  if (!grid || !data || data - grid < 72) throw damaged(file, say('damage.surferSection'));
  const [rows, columns] = [header.readInt32LE(grid), header.readInt32LE(grid + 4)];
  const field = (index: number) => header.readDoubleLE(grid + 8 + 8 * index);
  return {
    ...southFirstGrid(file, columns, rows, 'float64', data),
    format: 'Surfer 7 binary grid',
    placement: placementFromCentre(field(0), field(1) + (rows - 1) * field(3), field(2), field(3)),
    noData: field(7),
  };
}
