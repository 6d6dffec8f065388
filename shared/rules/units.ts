/** The units of files, forms and reports, as multiples of the metres, seconds, radians and ratios inside. */
const SCALES = {
  '': 1,
  m: 1,
  'km²': 1,
  mm: 1e-3,
  '‰': 1e-3,
  '‰·m': 1e-3,
  'mm/m': 1e-3,
  'mm/s': 1e-3,
  'km/h': 1 / 3.6,
  'mm·m/(km/h)²': 1e-3 * 3.6 ** 2,
  '1/km': 1e-3,
  /** Pairs of trains a day. */
  '1/d': 1,
  '°': Math.PI / 180,
};

export type Unit = keyof typeof SCALES;

export function fromUnit(value: number, unit: Unit): number {
  return value * SCALES[unit];
}

/** Rounded to twelve figures, so that 27 ‰ comes back as 27. */
export function toUnit(value: number, unit: Unit): number {
  return Number((value / SCALES[unit]).toPrecision(12));
}
