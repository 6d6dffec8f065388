import { LON_LAT } from '../../../../shared/terrain/crs/coordinate-system';
import { InputError } from '../../../../shared/text/input-error';
import { say } from '../../../../shared/text/message';
import { sidecarText, extensionOf, type DataFile } from '../../data-files/data-file';
import { damaged } from '../../data-files/file-errors';
import { placementFromCentre, type Placement, type RasterHeader } from '../raster';
import { lowerLeftPlacement } from './esri-ascii';
import { rawGrid } from './raw-grid';
import { bytesPerSample, sampleTypeOf, type SampleType } from './samples';
import { parseNumber } from './text-grid';

const ENVI_TYPES: Record<number, SampleType> = {
  1: 'uint8',
  2: 'int16',
  3: 'int32',
  4: 'float32',
  5: 'float64',
  12: 'uint16',
  13: 'uint32',
};

/** The EPSG codes of a datum's geographic system and of its UTM zones, less the zone's number. */
const ENVI_DATUMS: [RegExp, number, number][] = [
  [/WGS.?84/i, 4326, 32600],
  [/North America.*83/i, 4269, 26900],
  [/North America.*27/i, 4267, 26700],
];

interface Storage {
  columns: number;
  rows: number;
  bands: number;
  interleave: string;
  type: SampleType | undefined;
  littleEndian: boolean;
  start: number;
  rowBytes?: number;
}

function gridOf(
  file: DataFile,
  { columns, rows, bands, interleave, type, littleEndian, start, ...given }: Storage,
) {
  if (!type) throw new InputError(say('raster.numberType', { file: file.label }));
  const bandRow = columns * bytesPerSample(type);
  const rowBytes = interleave === 'bsq' ? bandRow : (given.rowBytes ?? bands * bandRow);
  const end = start + rows * rowBytes * (interleave === 'bsq' ? bands : 1);
  if (![bands, start, rowBytes].every(Number.isInteger) || bands < 1 || start < 0 || rowBytes < bandRow) {
    throw damaged(file, say('damage.hdrSize'));
  }
  // Nothing else would show that the header has the wrong size or type of cell.
  if (file.size >= end + rowBytes) {
    throw damaged(file, say('damage.hdrBytes', { expected: end, size: file.size }));
  }
  const samplesPerCell = interleave === 'bip' ? bands : 1;
  return rawGrid(file, columns, rows, { type, littleEndian, start, rowBytes, samplesPerCell }, end);
}

function readEsriLabel(file: DataFile, label: string): RasterHeader {
  const entries = new Map(
    [...label.toLowerCase().matchAll(/^\s*(\w+)[ \t=]+(\S+)/gm)].map(([, key, value]) => [key!, value!]),
  );
  const value = (key: string) => (entries.has(key) ? parseNumber(entries.get(key)) : undefined);
  const [columns = NaN, rows = NaN, bands = 1] = [value('ncols'), value('nrows'), value('nbands')];
  const noData = value('nodata') ?? value('nodata_value');
  const pixelType = entries.get('pixeltype') ?? (extensionOf(file) === 'flt' ? 'float' : '');
  const bits =
    value('nbits') ?? (pixelType.startsWith('f') ? 32 : 8 * Math.floor(file.size / (columns * rows * bands)));
  // Elevation products such as GTOPO30 are signed without saying so, and no height needs the sixteenth bit.
  const isSigned = pixelType ? pixelType.startsWith('s') : bits > 8 && (noData ?? 0) < 2 ** (bits - 1);
  const [x, y, width = 1, height = 1] = ['ulxmap', 'ulymap', 'xdim', 'ydim'].map(value);
  return {
    ...gridOf(file, {
      columns,
      rows,
      bands,
      interleave: entries.get('layout') ?? 'bil',
      type: sampleTypeOf(pixelType.startsWith('f') ? 'float' : isSigned ? 'int' : 'uint', bits),
      littleEndian: /^[il]/.test(entries.get('byteorder') ?? 'i'),
      start: value('skipbytes') ?? 0,
      rowBytes: value('totalrowbytes'),
    }),
    format: 'Esri BIL',
    placement:
      x === undefined || y === undefined
        ? lowerLeftPlacement(value, rows)
        : placementFromCentre(x, y, width, height),
    noData,
  };
}

function enviPlacement(mapInfo: string[]): Placement | undefined {
  if (mapInfo.length < 7) return undefined;
  const [column = NaN, row = NaN, x = NaN, y = NaN, width = NaN, height = NaN] = mapInfo
    .slice(1)
    .map(parseNumber);
  const degrees = Number(/rotation\s*=\s*([^,]+)/i.exec(mapInfo.join())?.[1] ?? 0);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [west, north] = [x - (column - 1) * width, y + (row - 1) * height];
  // GDAL writes a south-up grid as a half turn.
  if (Math.abs(degrees) === 180) return [west, width, 0, north, 0, height];
  return [west, cos * width, sin * width, north, sin * height, -cos * height];
}

function enviSystem(mapInfo: string[]): string | undefined {
  const [projection = ''] = mapInfo;
  const [, geographic, utm] = ENVI_DATUMS.find(([name]) => mapInfo.some((field) => name.test(field))) ?? [];
  if (/^geographic/i.test(projection)) return geographic ? `EPSG:${geographic}` : LON_LAT;
  if (!/^utm/i.test(projection) || !utm) return undefined;
  return `EPSG:${utm + Number(mapInfo[7]) + (/^s/i.test(mapInfo[8] ?? '') ? 100 : 0)}`;
}

function readEnviLabel(file: DataFile, label: string): RasterHeader {
  const entries = new Map(
    [...label.matchAll(/^([^=\r\n]+)=[ \t]*(?:\{([^}]*)\}|(.*))/gm)].map(([, key, list, plain]) => [
      key!.trim().toLowerCase(),
      (list ?? plain!).trim(),
    ]),
  );
  const list = (key: string) => entries.get(key)?.split(/\s*,\s*/) ?? [];
  const value = (key: string) => (entries.has(key) ? parseNumber(list(key)[0]) : undefined);
  return {
    ...gridOf(file, {
      columns: value('samples') ?? NaN,
      rows: value('lines') ?? NaN,
      bands: value('bands') ?? 1,
      interleave: entries.get('interleave')?.toLowerCase() ?? 'bsq',
      type: ENVI_TYPES[value('data type') ?? 1],
      littleEndian: value('byte order') !== 1,
      start: value('header offset') ?? 0,
    }),
    format: 'ENVI',
    placement: enviPlacement(list('map info')),
    crs: entries.get('coordinate system string') ?? enviSystem(list('map info')),
    noData: value('data ignore value'),
    scale: value('data gain values'),
    offset: value('data offset values'),
  };
}

/** Raw cells that a `.hdr` file beside them describes, in Esri's or ENVI's words. */
export function readLabelledHeader(file: DataFile): RasterHeader {
  const label = sidecarText(file, 'hdr');
  if (label === undefined) throw new InputError(say('raster.noHdr', { file: file.label }));
  return /^ENVI/i.test(label) ? readEnviLabel(file, label) : readEsriLabel(file, label);
}
