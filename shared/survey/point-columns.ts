import type { PointColumns } from '../terrain/terrain-source';

/** Whether a place could be one of the survey's: it is on the other terrain, or where the survey's system is used. */
export type PlaceTest = (x: number, y: number) => boolean;

export interface ColumnGuess {
  columns: PointColumns;
  /** Whether the header leaves no doubt. X and Y do: surveyors in half the world call the northing X. */
  isCertain: boolean;
}

const NAMES = {
  easting: /^(e|east(ing)?|ost(wert)?|rechts(wert)?|rw|est|este|lon|lng|long(itude)?|восток|долгота)$/,
  northing: /^(n|north(ing)?|nord(wert)?|hoch(wert)?|hw|norte|lat(itude)?|север|широта)$/,
  height:
    /^(z|h|н|el|elev(ation)?|height|ht|level|rl|alt(itude)?|h(ö|oe|o)he|cote|cota|quota|отм(етка)?|высота)$/,
  x: /^[xх]$/,
  y: /^[yу]$/,
};

function namedColumns(header: string[]): Partial<Record<keyof typeof NAMES, number>> {
  const words = header.map(
    (name) =>
      name
        .normalize('NFC')
        .toLowerCase()
        .match(/\p{L}+/gu) ?? [],
  );
  // The last match wins, since a leading N is a point's number as often as a northing.
  const find = (name: RegExp) =>
    [
      words.findLastIndex(([first = '']) => name.test(first)),
      words.findLastIndex((all) => all.some((word) => name.test(word))),
    ].find((column) => column >= 0);
  return Object.fromEntries(Object.entries(NAMES).map(([key, name]) => [key, find(name)]));
}

/** Point numbers are whole and distinct, and either small or counted off one by one. */
function startsWithPointNumbers(rows: number[][], numericColumns: number): boolean {
  const given = rows.map(([first = NaN]) => first).filter((value) => !Number.isNaN(value));
  const isDistinct = given.every(Number.isInteger) && new Set(given).size > 0.9 * given.length;
  const isCounted = given.filter((value, row) => value - given[row - 1]! === 1).length > given.length / 2;
  // The rows of a grid may count off their eastings too, but then the northing stands still.
  const isGrid = new Set(rows.map(([, second]) => second)).size <= Math.min(2, rows.length / 2);
  if (!isDistinct || isGrid) return false;
  const isSmall = Math.max(...given) < 1e5;
  return numericColumns > 3 ? isSmall || isCounted : isSmall && isCounted;
}

const median = (values: number[]) =>
  values
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .at(values.filter(Number.isFinite).length >> 1)!;

/** `rows` are the first rows of data, with NaN for text. Gives nothing if fewer than three columns hold numbers. */
export function guessColumns(header: string[], rows: number[][], fits?: PlaceTest): ColumnGuess | undefined {
  const valuesOf = (column: number) => rows.map((row) => row[column] ?? NaN);
  const width = Math.max(...rows.map((row) => row.length));
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => valuesOf(column).filter(Number.isFinite).length > rows.length / 2,
  );
  if (numeric.length < 3) return undefined;
  const result = (easting: number, northing: number, height: number, isCertain: boolean) => ({
    columns: { easting: easting + 1, northing: northing + 1, height: height + 1 },
    isCertain,
  });

  // A column that should hold heights and does not is still chosen, for the reader to report its first bad line.
  const named = namedColumns(header);
  const heightBeside = (...plan: number[]) =>
    plan.includes(named.height ?? plan[0]!)
      ? numeric.find((column) => column > Math.max(...plan))
      : named.height;
  if (named.easting !== undefined && named.northing !== undefined && named.easting !== named.northing) {
    const height = heightBeside(named.easting, named.northing);
    if (height !== undefined) return result(named.easting, named.northing, height, height === named.height);
  }

  const hasXY = named.x !== undefined && named.y !== undefined && named.x !== named.y;
  const isNumbered = numeric[0]! > 0 || (rows[0]!.length > 3 && startsWithPointNumbers(rows, numeric.length));
  const [first = 0, second = 0, third = second + 1] = numeric.filter((column) => column > 0 || !isNumbered);
  const [x, y] = hasXY ? [named.x!, named.y!] : [first, second];
  const height =
    (hasXY ? heightBeside(x, y) : undefined) ??
    numeric.find((column) => column >= third && column !== x && column !== y) ??
    Math.max(x, y) + 1;

  const [a, b] = [median(valuesOf(x)), median(valuesOf(y))];
  // Numbered points are PNEZD by custom, unless the first value has the six digits of an easting and the second seven.
  let isSwapped = !hasXY && isNumbered && !(a < 1e6 && b >= 1e6);
  if (fits && fits(a, b) !== fits(b, a)) isSwapped = fits(b, a);
  return isSwapped ? result(y, x, height, false) : result(x, y, height, false);
}
