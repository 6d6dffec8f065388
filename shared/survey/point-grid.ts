/** Evenly spaced values. */
export interface Axis {
  first: number;
  step: number;
  count: number;
}

/** Steps. Allows for coordinates that were rounded when written. */
const TOLERANCE = 0.05;
/** With fewer of its cells given, a lattice is only the rounding of scattered points. */
const LEAST_FILL = 0.25;

function axisOf(coordinates: Float64Array, offset: 0 | 1): Axis | undefined {
  const distinct = new Set<number>();
  const points = coordinates.length / 3;
  for (let at = offset; at < coordinates.length; at += 3) {
    if (distinct.add(coordinates[at]!).size > Math.min(points / 2, 1e6)) return undefined;
  }
  const values = Float64Array.from(distinct).sort();
  const gaps = values.subarray(1).map((value, at) => value - values[at]!);
  if (!gaps.length) return undefined;
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const count = gaps.reduce((steps, gap) => steps + Math.round(gap / least), 1);
  const [first, step] = [values[0]!, (values.at(-1)! - values[0]!) / (count - 1)];
  const isOnLattice = (value: number) =>
    Math.abs((value - first) / step - Math.round((value - first) / step)) < TOLERANCE;
  return values.every(isOnLattice) ? { first, step, count } : undefined;
}

/** The regular grid that the points (x, y, z in turn) lie on, in any order and with gaps, if there is one. */
export function latticeOf(coordinates: Float64Array): { x: Axis; y: Axis } | undefined {
  const x = axisOf(coordinates, 0);
  const y = x && axisOf(coordinates, 1);
  return x && y && coordinates.length / 3 >= LEAST_FILL * x.count * y.count ? { x, y } : undefined;
}
