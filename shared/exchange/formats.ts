import { InputError } from '../input-error';
import type { Deliverable } from './deliverable';
import { drawLine, type DrawingOptions } from './drawing/draw-line';
import { writeDxf } from './dxf/write-dxf';
import { writeLandXml } from './landxml/write-landxml';

export interface ExportOptions extends DrawingOptions {
  /** Plain R12 in place of R2007. */
  r12: boolean;
}

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = {
  scale: 5000,
  verticalScale: 500,
  sectionInterval: 500,
  r12: false,
};

export interface ExportFormat {
  title: string;
  /** In lower case, without the dot; the usual one first. */
  extensions: string[];
  write: (deliverable: Deliverable, options: ExportOptions) => string | Uint8Array;
}

export const EXPORT_FORMATS: ExportFormat[] = [
  {
    title: 'DXF drawing',
    extensions: ['dxf'],
    write: (deliverable, options) => writeDxf(drawLine(deliverable, options), options.r12 ? 'R12' : 'R2007'),
  },
  { title: 'LandXML 1.2', extensions: ['xml', 'landxml'], write: writeLandXml },
];

export function formatOf(fileName: string): ExportFormat {
  const format = EXPORT_FORMATS.find(({ extensions }) =>
    extensions.some((end) => fileName.toLowerCase().endsWith(`.${end}`)),
  );
  if (format) return format;
  const known = EXPORT_FORMATS.map(({ extensions }) => `.${extensions[0]!}`).join(', ');
  throw new InputError(`${fileName} names no format that can be exported: end it in one of ${known}.`);
}

/** The content of a file, in the format that its extension names. */
export function exportLine(
  deliverable: Deliverable,
  fileName: string,
  options: Partial<ExportOptions> = {},
): string | Uint8Array {
  return formatOf(fileName).write(deliverable, { ...DEFAULT_EXPORT_OPTIONS, ...options });
}
