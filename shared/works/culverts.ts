export interface Culvert {
  kind: 'pipe' | 'box';
  /** Inside, in metres; both are the diameter of a pipe. */
  width: number;
  height: number;
}

const pipe = (diameter: number): Culvert => ({ kind: 'pipe', width: diameter, height: diameter });
const box = (width: number, height: number): Culvert => ({ kind: 'box', width, height });

/** From the smallest that can be cleaned to the largest that is not a bridge. */
const CULVERTS = [
  pipe(1),
  pipe(1.25),
  pipe(1.5),
  pipe(2),
  box(2, 2),
  box(3, 2),
  box(4, 2),
  box(4, 2.5),
  box(5, 2.5),
  box(6, 3),
];

/** Under inlet control and with air over the water, a culvert passes about this many times area × √height, in m³/s. */
const CAPACITY_FACTOR = 1.5;
/** A stream's bed lies about this far under the ground that a model shows. */
export const INVERT_DEPTH = 0.5;
/** The price grows by this power of the area. */
const PRICE_EXPONENT = 0.6;

const areaOf = ({ kind, width, height }: Culvert): number =>
  width * height * (kind === 'pipe' ? Math.PI / 4 : 1);

export function capacityOf(culvert: Culvert): number {
  return CAPACITY_FACTOR * areaOf(culvert) * Math.sqrt(culvert.height);
}

/** The smallest that passes the flood, or else the largest. */
export function culvertFor(discharge: number): Culvert {
  return CULVERTS.find((culvert) => capacityOf(culvert) >= discharge) ?? CULVERTS.at(-1)!;
}

/** How high over the ground the formation must be to hold the culvert and its cover. */
export function roomFor(culvert: Culvert, cover: number): number {
  return culvert.height - INVERT_DEPTH + cover;
}

/** Its price over that of the smallest pipe. */
export function priceFactorOf(culvert: Culvert): number {
  return (areaOf(culvert) / areaOf(CULVERTS[0]!)) ** PRICE_EXPONENT;
}
