import { say } from '../../../../shared/text/message';
import { readStart, type DataFile } from '../../data-files/data-file';
import { cutOff, damaged } from '../../data-files/file-errors';
import { decodeText, utf16EncodingOf } from '../../data-files/text-decoding';
import type { Block, CellWindow, RasterHeader } from '../raster';

/** Numbers as text, row by row, after a header. */
export interface TextLayout {
  kind: 'text';
  /** Counted in the bytes of `narrowBytes`. */
  start: number;
  southFirst: boolean;
}

const HEADER_BYTES = 4096;
const [NEWLINE, SPACE, PLUS, COMMA, MINUS, POINT, ZERO, SEMICOLON] = [10, 32, 43, 44, 45, 46, 48, 59];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => 10 ** power);
const VOID_WORD = /^([+-]?nan(\(ind\))?|null|na|nodata|\*|[+-]?inf|-?1\.#\w+)$/i;

/** The text with one byte to each ASCII character and no byte-order mark. */
function narrowBytes(bytes: Buffer): Buffer {
  if (utf16EncodingOf(bytes)) return Buffer.from(decodeText(bytes));
  return bytes.subarray(bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0);
}

/** The start of a text file, with one character for each byte of `narrowBytes`. */
export function headerText(file: DataFile): string {
  return narrowBytes(readStart(file, HEADER_BYTES)).toString('latin1');
}

/** With a decimal point or comma, and Fortran's D for an exponent; NaN for anything else. */
export function parseNumber(word = ''): number {
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)([ed][+-]?\d+)?$/i.test(word)
    ? Number(word.replace(',', '.').replace(/d/i, 'e'))
    : NaN;
}

/** The part of a header that all text grids share. */
export function textGrid(
  file: DataFile,
  columns: number,
  rows: number,
  start: number,
  southFirst: boolean,
): Omit<RasterHeader, 'format'> {
  if (start + 2 * columns * rows - 1 > file.size) {
    throw cutOff(file, say('damage.tooShort', { expected: columns * rows, size: file.size }));
  }
  return {
    columns,
    rows,
    blockColumns: columns,
    blockRows: rows,
    layout: { kind: 'text', start, southFirst },
  };
}

function parseRareWord(file: DataFile, text: Buffer, start: number, end: number): number {
  const word = text.toString('utf8', start, Math.min(end, start + 400));
  const value = parseNumber(word.replace('\u2212', '-'));
  if (!Number.isNaN(value) || VOID_WORD.test(word)) return value;
  const line = text.subarray(0, start).reduce((lines, byte) => lines + Number(byte === NEWLINE), 1);
  throw damaged(file, say('damage.word', { word: JSON.stringify(word.slice(0, 20)), line }));
}

export function readTextBlock(
  file: DataFile,
  { start, southFirst }: TextLayout,
  { columns, rows }: CellWindow,
): Block {
  const text = narrowBytes(readStart(file));
  const samples = new Float32Array(columns * rows);
  let found = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at]! <= SPACE || text[at] === SEMICOLON) continue;
    // Plain decimals are summed here, ten times faster than by way of a string.
    const wordStart = at;
    const sign = text[at] === MINUS ? -1 : 1;
    if (sign < 0 || text[at] === PLUS) at++;
    let digits = 0;
    let value = 0;
    let point = -1;
    let isPlain = true;
    for (; at < text.length && text[at]! > SPACE && text[at] !== SEMICOLON; at++) {
      const byte = text[at]!;
      if (byte >= ZERO && byte <= ZERO + 9) {
        value = value * 10 + (byte - ZERO);
        digits++;
      } else if ((byte === POINT || byte === COMMA) && point < 0) point = digits;
      else isPlain = false;
    }
    samples[found++] =
      isPlain && digits > 0 && digits < POWERS_OF_TEN.length
        ? (sign * value) / POWERS_OF_TEN[point < 0 ? 0 : digits - point]!
        : parseRareWord(file, text, wordStart, at);
  }
  const tally = say('damage.values', { expected: samples.length, found });
  if (found !== samples.length) throw found < samples.length ? cutOff(file, tally) : damaged(file, tally);
  return {
    samples,
    start: southFirst ? (rows - 1) * columns : 0,
    columnStep: 1,
    rowStep: southFirst ? -columns : columns,
  };
}
