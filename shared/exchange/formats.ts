import { InputError } from '../text/input-error';
import { say } from '../text/message';
import type { Deliverable } from './deliverable';
import { drawLine, type DrawingOptions } from './drawing/draw-line';
import { writeDxf } from './dxf/write-dxf';
import { writeGeoJson, writeKml } from './gis';
import { writeIfc } from './ifc/write-ifc';
import { writeLandXml } from './landxml/write-landxml';
import { writeReport } from './report/write-report';
import { allTables, creditedTable, type TableName } from './tables/tables';
import { writeCsv } from './tables/write-csv';
import { writeXlsx } from './tables/write-xlsx';

export interface ExportOptions extends DrawingOptions {
  /** Plain R12 in place of R2007. */
  r12: boolean;
  /** Which table a CSV file holds. */
  table: TableName;
  /** Metres between setting-out points. */
  step: number;
}

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = {
  scale: 5000,
  verticalScale: 500,
  sectionInterval: 500,
  r12: false,
  table: 'points',
  step: 20,
};

export interface ExportFormat {
  title: string;
  /** In lower case, without the dot; the usual one first. */
  extensions: string[];
  /** The options that bear on it. */
  options?: (keyof ExportOptions)[];
  write: (deliverable: Deliverable, options: ExportOptions) => string | Uint8Array;
}

export const EXPORT_FORMATS: ExportFormat[] = [
  {
    title: 'DXF drawing',
    extensions: ['dxf'],
    options: ['scale', 'verticalScale', 'sectionInterval', 'r12'],
    write: (deliverable, options) => writeDxf(drawLine(deliverable, options), options.r12 ? 'R12' : 'R2007'),
  },
  { title: 'LandXML 1.2', extensions: ['xml', 'landxml'], write: writeLandXml },
  { title: 'IFC 4.3', extensions: ['ifc'], write: writeIfc },
  { title: 'GeoJSON', extensions: ['geojson'], write: writeGeoJson },
  { title: 'KML', extensions: ['kml'], write: writeKml },
  {
    title: 'CSV table',
    extensions: ['csv'],
    options: ['table', 'step'],
    write: (deliverable, { table, step }) => writeCsv(creditedTable(table, deliverable, step)),
  },
  {
    title: 'Excel workbook',
    extensions: ['xlsx'],
    options: ['step'],
    write: (deliverable, { step }) => writeXlsx(allTables(deliverable, step)),
  },
  { title: 'HTML report', extensions: ['html', 'htm'], write: writeReport },
];

export function formatOf(fileName: string): ExportFormat {
  const format = EXPORT_FORMATS.find(({ extensions }) =>
    extensions.some((end) => fileName.toLowerCase().endsWith(`.${end}`)),
  );
  if (format) return format;
  if (/\.pdf$/i.test(fileName)) throw new InputError(say('unexported.pdf', { file: fileName }));
  const known = EXPORT_FORMATS.map(({ extensions }) => `.${extensions[0]!}`).join(', ');
  throw new InputError(say('unexported.format', { file: fileName, extensions: known }));
}

/** The content of a file, in the format that its extension names. */
export function exportLine(
  deliverable: Deliverable,
  fileName: string,
  options: Partial<ExportOptions> = {},
): string | Uint8Array {
  return formatOf(fileName).write(deliverable, { ...DEFAULT_EXPORT_OPTIONS, ...options });
}
