import type { PointColumns } from '../terrain/terrain-source';
import { InputError } from '../text/input-error';
import { type Param, say } from '../text/message';
import { guessColumns, type ColumnGuess, type PlaceTest } from './point-columns';
import { detectDialect, isDataRow, parseField, splitFields, type Dialect } from './table-dialect';

const MAX_TABLE_POINTS = 20_000_000;

/** The start of a table, and how it will be read. */
export interface TablePreview extends ColumnGuess {
  dialect: Dialect;
  header?: string[];
  rows: string[][];
}

export interface Points {
  /** Easting, northing and height of each point in turn. */
  coordinates: Float64Array;
  /** The numbers of the lines that have a place but no height. */
  linesWithoutHeight: number[];
}

const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_LINES = 300;
const PREVIEW_ROWS = 20;
const COMMENT = /^\s*(#|\/\/|!|\*|%)/;
const TOTALS = /^(total|sum|mean|average|итого|всего|summe)/i;
const NO_HEIGHT = /^(|-+|[—–?*]|n\/?a|#n\/a|nan|null|none|<null>)$/i;
/** What instruments and spreadsheets write for a point that was not levelled. */
const NO_HEIGHT_VALUES = [-9999, -99999, -999999, -32768];

/** Gives nothing for text that is no table of points. */
export function previewTable(text: string, fits?: PlaceTest): TablePreview | undefined {
  const sample = text.slice(0, SAMPLE_CHARACTERS).split(/\r\n?|\n/);
  const lines = (text.length > SAMPLE_CHARACTERS ? sample.slice(0, -1) : sample)
    .filter((line) => /[^\s,;|"]/.test(line))
    .slice(0, SAMPLE_LINES);
  const dialect = detectDialect(lines.filter((line) => !COMMENT.test(line)));
  if (!dialect) return undefined;
  const table = lines.map((line) => splitFields(line.replace(COMMENT, ''), dialect.separator));
  const rows = table.filter((fields, line) => isDataRow(fields) && !COMMENT.test(lines[line]!));
  const numbers = rows.map((fields) => fields.map((field) => parseField(field, dialect.decimalMark)));
  // Titles, a row of units or a row of rules may stand round the header: take the row whose names say most.
  const candidates = table
    .slice(0, table.indexOf(rows[0]!))
    .filter((fields) => fields.filter(Boolean).length >= 3)
    .reverse();
  const says = (fields: string[]) =>
    Number(guessColumns(fields, numbers)?.isCertain) + Number(fields.some((name) => /^[xх]\b/i.test(name)));
  const header = candidates.sort((a, b) => says(b) - says(a))[0];
  const names = dialect.separator === ' ' ? header?.filter((name) => !/^[([].*[)\]]$/.test(name)) : header;
  // Between spaces, a name of two words would shift all those after it.
  const isAligned = names && (dialect.separator !== ' ' || names.length <= rows[0]!.length);
  const guess = guessColumns(isAligned ? names : [], numbers, fits);
  return guess && { ...guess, dialect, header: names, rows: rows.slice(0, PREVIEW_ROWS) };
}

/** Decimal commas between comma separators, unquoted, cut every number in two. */
export function hasSplitDecimals({ dialect, header, rows }: TablePreview): boolean {
  const wholeNumbers = (fields: string[]) => fields.filter((field) => /^-?\d+$/.test(field)).length;
  return (
    dialect.separator === ',' &&
    !rows.flat().some((field) => /^-?\d*[.,]\d+$/.test(field)) &&
    rows.some((fields) => (header ? wholeNumbers(fields) > header.length : wholeNumbers(fields) >= 6))
  );
}

function* linesOf(text: string): Generator<string> {
  const lineEnd = /\r\n?|\n/g;
  let start = 0;
  for (let end = lineEnd.exec(text); end; start = lineEnd.lastIndex, end = lineEnd.exec(text))
    yield text.slice(start, end.index);
  yield text.slice(start);
}

/** Lines of text are passed over, but a point with a garbled number is an error. `label` names the file in it. */
export function readPoints(
  label: Param,
  text: string,
  { separator, decimalMark }: Dialect,
  columns: PointColumns,
): Points {
  const wanted = [columns.easting - 1, columns.northing - 1, columns.height - 1];
  let coordinates = new Float64Array(3 * 1024);
  let length = 0;
  let lineNumber = 0;
  const linesWithoutHeight: number[] = [];
  for (const line of linesOf(text)) {
    lineNumber++;
    const fields = splitFields(line, separator);
    const values = wanted.map((column) => parseField(fields[column], decimalMark));
    const numbers = values.filter(Number.isFinite).length;
    if (numbers < (length ? 1 : 2) || COMMENT.test(line) || TOTALS.test(fields[0]!)) continue;
    const [x, y, height] = values as [number, number, number];
    if (
      Number.isFinite(x + y) &&
      (NO_HEIGHT.test(fields[wanted[2]!] ?? '') || NO_HEIGHT_VALUES.includes(height))
    ) {
      linesWithoutHeight.push(lineNumber);
    } else if (numbers === 3) {
      if (length === 3 * MAX_TABLE_POINTS) {
        throw new InputError(say('points.tooMany', { file: label, limit: MAX_TABLE_POINTS }));
      }
      if (length === coordinates.length) {
        const larger = new Float64Array(2 * length);
        larger.set(coordinates);
        coordinates = larger;
      }
      coordinates.set(values, length);
      length += 3;
    } else if (numbers === 2 || !/\p{L}{3}/u.test(line)) {
      const column = wanted[values.findIndex((value) => !Number.isFinite(value))]!;
      const found = JSON.stringify((fields[column] ?? '').slice(0, 30));
      throw new InputError(
        say('points.notANumber', { file: label, found, column: column + 1, line: lineNumber }),
      );
    }
  }
  return { coordinates: coordinates.subarray(0, length), linesWithoutHeight };
}
