import path from 'node:path';
import {
  lineOf,
  nestRings,
  toFeatures,
  type FeatureSet,
  type Position,
  type Shape,
} from '../../../shared/gis/feature';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { likelyCodePage } from '../data-files/code-pages';
import { readStart, sidecarOf, sidecarText, type DataFile } from '../data-files/data-file';
import { cutOff, damaged, decoding } from '../data-files/file-errors';
import { decodeText } from '../data-files/text-decoding';
import { readPrj } from '../terrain/formats/sidecars';

const [FILE_CODE, HEADER_BYTES] = [9994, 100];
/** The last digit of a shape's type; a first digit of 1 adds heights, and of 2 measures. */
const [NOTHING, POINT, LINE, POLYGON, POINTS] = [0, 1, 3, 5, 8];
const MULTIPATCH = 31;
/** By the language driver byte of a dBASE table. */
const DRIVER_PAGES: Record<number, number> = {
  ...{ 0x13: 932, 0x7b: 932, 0x4d: 936, 0x7a: 936, 0x4e: 949, 0x79: 949, 0x4f: 950, 0x78: 950 },
  ...{ 0x26: 866, 0x65: 866, 0xc8: 1250, 0xc9: 1251, 0xca: 1254, 0xcb: 1253, 0xcc: 1257 },
};
/** The code pages that `TextDecoder` does not know as `windows-` and their number. */
const PAGE_NAMES: Record<number, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  950: 'big5',
};

function readShapes(record: Buffer): Shape[] {
  const type = record.readInt32LE(0);
  const [kind, hasHeights] = [type % 10, Math.floor(type / 10) === 1];
  const positionAt = (at: number, heightAt: number): Position => {
    const [x, y] = [record.readDoubleLE(at), record.readDoubleLE(at + 8)];
    return hasHeights ? [x, y, record.readDoubleLE(heightAt)] : [x, y];
  };
  if (kind === NOTHING) return [];
  if (kind === POINT) return [{ kind: 'point', point: positionAt(4, 20) }];
  const [partCount, pointCount] =
    kind === POINTS ? [0, record.readUInt32LE(36)] : [record.readUInt32LE(36), record.readUInt32LE(40)];
  const first = kind === POINTS ? 40 : 44 + 4 * partCount;
  const end = first + 16 * pointCount;
  if (![LINE, POLYGON, POINTS].includes(kind) || end > record.length) throw new RangeError('not a shape');
  const points = Array.from({ length: pointCount }, (_, index) =>
    positionAt(first + 16 * index, end + 16 + 8 * index),
  );
  if (kind === POINTS) return points.map((point) => ({ kind: 'point', point }));
  const starts = Array.from({ length: partCount }, (_, part) => record.readUInt32LE(44 + 4 * part));
  const parts = starts.map((start, part) => points.slice(start, starts[part + 1]));
  return kind === LINE ? parts.flatMap(lineOf) : nestRings(parts);
}

function codePageOf(file: DataFile, table: Buffer): string {
  const name = sidecarText(file, 'cpg') ?? '';
  const written = /^(?:ANSI|OEM|CP|windows)?[ -]?(\d{3}|125\d)$/i.exec(name)?.[1];
  const page = name ? Number(written) : DRIVER_PAGES[table[29]!];
  if (page) return PAGE_NAMES[page] ?? `windows-${page}`;
  return name.replace(/^8859-?/, 'iso-8859-') || likelyCodePage(table.subarray(table.readUInt16LE(8)));
}

/** The rows of the dBASE table, with nothing for one that was deleted. */
function readAttributes(file: DataFile, table: Buffer): (Record<string, string> | undefined)[] {
  const [rowCount, start, rowBytes] = [table.readUInt32LE(4), table.readUInt16LE(8), table.readUInt16LE(10)];
  if (!rowBytes || start + rowCount * rowBytes > table.length) throw cutOff(file, say('damage.dbfEnd'));
  const codePage = codePageOf(file, table);
  const textAt = (at: number, length: number) => {
    const bytes = table.subarray(at, at + length);
    return decodeText(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes, codePage).trim();
  };
  const fields: { name: string; offset: number; length: number; isNumber: boolean }[] = [];
  for (let at = 32, offset = 1; at + 32 < start && table[at] !== 0x0d; offset += table[at + 16]!, at += 32) {
    fields.push({
      name: textAt(at, 11),
      offset,
      length: table[at + 16]!,
      isNumber: 'NF'.includes(textAt(at + 11, 1)),
    });
  }
  return Array.from({ length: rowCount }, (_, row) => {
    const at = start + row * rowBytes;
    if (textAt(at, 1) === '*') return undefined;
    const values = fields.map(({ name, offset, length, isNumber }) => {
      const text = textAt(at + offset, length);
      return [name, isNumber && text ? String(Number(text)).replace('NaN', '') : text] as const;
    });
    return Object.fromEntries(values);
  });
}

export function readShapefile(file: DataFile): FeatureSet {
  const bytes = readStart(file);
  if (bytes.length < HEADER_BYTES || bytes.readInt32BE(0) !== FILE_CODE)
    throw damaged(file, say('damage.shapefileHeader'));
  if (bytes.readInt32LE(32) === MULTIPATCH) throw new InputError(say('vector.solids', { file: file.label }));
  const end = 2 * bytes.readUInt32BE(24);
  if (end > bytes.length) throw cutOff(file);
  const table = sidecarOf(file, 'dbf');
  const rows = table && decoding(file, say('part.dbf'), () => readAttributes(file, readStart(table)));
  const records: Shape[][] = [];
  for (let at = HEADER_BYTES; at < end;) {
    decoding(file, say('part.shape', { shape: records.length + 1 }), () => {
      const next = at + 8 + 2 * bytes.readUInt32BE(at + 4);
      if (next > end) throw new RangeError('past the end');
      records.push(readShapes(bytes.subarray(at + 8, next)));
      at = next;
    });
  }
  if (rows && rows.length !== records.length)
    throw damaged(file, say('damage.dbfRows', { shapes: records.length, rows: rows.length }));
  const layer = path.parse(file.name).name;
  const features = records.flatMap((shapes, index) =>
    rows && !rows[index] ? [] : toFeatures(shapes, layer, rows?.[index] ?? {}),
  );
  return { features, crs: readPrj(file) };
}
