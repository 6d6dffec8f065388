/** How a table of points is written. */
export interface Dialect {
  /** A space stands for any run of spaces and tabs. */
  separator: string;
  decimalMark: '.' | ',';
}

/** In the order of preference where two fit equally well. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

function splitQuoted(line: string, separator: string): string[] {
  const fields = [''];
  let isQuoted = false;
  for (const character of line) {
    const endsField = separator === ' ' ? /[ \t]/.test(character) : character === separator;
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted || !endsField) fields[fields.length - 1]! += character;
    else if (separator !== ' ' || fields.at(-1)) fields.push('');
  }
  return fields;
}

export function splitFields(line: string, separator: string): string[] {
  // A spreadsheet that took each line for one cell saves it in quotes.
  if (/^"[^"]*"$/.test(line)) return splitFields(line.slice(1, -1), separator);
  if (line.includes('"')) return splitQuoted(line, separator).map((field) => field.trim());
  return separator === ' '
    ? line
        .trim()
        .replace(/[,;]$/, '')
        .split(/[ \t]+/)
    : line.split(separator).map((field) => field.trim());
}

/** NaN unless the field is a number, with or without grouped thousands. */
export function parseField(field = '', decimalMark: Dialect['decimalMark']): number {
  if (decimalMark === '.' && PLAIN_NUMBER.test(field)) return Number(field);
  // Spreadsheets write a true minus sign, brackets or a minus at the end, and mark a number kept as text with ' or =.
  const text = field
    .normalize('NFKC')
    .replace(/^[='](?=.)/, '')
    .replace(/^[\u2212\u2013]/, '-')
    .replace(/\s*m$/, '')
    .replace(/^\((\d.*)\)$|^(\d.*)-$/, '-$1$2');
  const digits = GROUPED[decimalMark].test(text)
    ? text.replace(decimalMark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '')
    : text;
  const plain = digits.replace(/,(?=\d)/, '.');
  return PLAIN_NUMBER.test(plain) ? Number(plain) : NaN;
}

const isNumber = (field: string) =>
  !Number.isNaN(parseField(field, '.')) || !Number.isNaN(parseField(field, ','));

export const isDataRow = (fields: string[]) => fields.filter(isNumber).length >= 3;

/** Only numbers that read one way and not the other are evidence; "1,234" alone is taken for a decimal. */
function decimalMarkOf(numbers: string[]): Dialect['decimalMark'] {
  const evidence = (mark: Dialect['decimalMark'], other: Dialect['decimalMark']) =>
    numbers.filter((field) =>
      field.includes(mark)
        ? field.lastIndexOf(mark) > field.lastIndexOf(other) && !GROUPED[other].test(field)
        : field.split(other).length > 2,
    ).length;
  const lead = evidence('.', ',') - evidence(',', '.');
  if (lead) return lead > 0 ? '.' : ',';
  return numbers.some((field) => field.includes(',')) ? ',' : '.';
}

/** The dialect in which most of the lines hold three numbers or more; nothing if few do in any. */
export function detectDialect(lines: string[]): Dialect | undefined {
  const [best] = SEPARATORS.map((separator) => ({
    separator,
    rows: lines.map((line) => splitFields(line, separator)).filter(isDataRow),
  })).sort((a, b) => b.rows.length - a.rows.length);
  if (!best?.rows.length || best.rows.length < lines.length / 10) return undefined;
  return { separator: best.separator, decimalMark: decimalMarkOf(best.rows.flat().filter(isNumber)) };
}
