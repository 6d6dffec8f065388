import type { Transform } from './crs/transform';

/** Coefficients of a patch: nine for each of the two outputs. */
export const PATCH_LENGTH = 18;

/**
 * Fits a biquadratic to `transform` on the rectangle from (x, y), through nine exact points. Output `k` at
 * fractions (s, t) of the rectangle is the sum of `patch[at + 9k + 3j + i] · sⁱ · tʲ`.
 */
export function fitPatch(
  transform: Transform,
  x: number,
  y: number,
  width: number,
  height: number,
  patch: Float64Array,
  at = 0,
): void {
  for (let node = 0; node < 9; node++) {
    const point = transform(x + (width * (node % 3)) / 2, y + (height * Math.floor(node / 3)) / 2);
    patch[at + node] = point.x;
    patch[at + 9 + node] = point.y;
  }
  for (const output of [at, at + 9]) {
    for (let row = 0; row < 3; row++) toCoefficients(patch, output + 3 * row, 1);
    for (let column = 0; column < 3; column++) toCoefficients(patch, output + column, 3);
  }
}

/** Turns a parabola's values at 0, ½ and 1 into its coefficients. */
function toCoefficients(values: Float64Array, at: number, stride: number): void {
  const toMiddle = values[at + stride]! - values[at]!;
  const toEnd = values[at + 2 * stride]! - values[at]!;
  values[at + stride] = 4 * toMiddle - toEnd;
  values[at + 2 * stride] = 2 * toEnd - 4 * toMiddle;
}

/** The coefficient of sⁱ along the line at fraction `t`, where `at` is the output's offset plus i. */
export function coefficientAt(patch: Float64Array, at: number, t: number): number {
  return patch[at]! + t * (patch[at + 3]! + t * patch[at + 6]!);
}

export function evaluatePatch(patch: Float64Array, at: number, s: number, t: number): number {
  return (
    coefficientAt(patch, at, t) + s * (coefficientAt(patch, at + 1, t) + s * coefficientAt(patch, at + 2, t))
  );
}

/** Metres. The error grows as its cube over the square of the Earth's radius: under 1 mm below 80° of latitude. */
const PATCH_SIDE = 4096;
/** Patches are remembered in a square of this many a side, which wraps round. */
const REMEMBERED_SIDE = 64;

/** A change of coordinate system, from metres, at a small part of its cost: fitted patch by patch where it is used. */
export class PatchedTransform {
  /** The result of the last `apply`. */
  x = NaN;
  y = NaN;
  private readonly patches = new Float64Array(REMEMBERED_SIDE ** 2 * PATCH_LENGTH);
  private readonly places = new Float64Array(REMEMBERED_SIDE ** 2 * 2).fill(NaN);

  constructor(private readonly exact: Transform) {}

  apply(x: number, y: number): void {
    const column = Math.floor(x / PATCH_SIDE);
    const row = Math.floor(y / PATCH_SIDE);
    const slot = (row & (REMEMBERED_SIDE - 1)) * REMEMBERED_SIDE + (column & (REMEMBERED_SIDE - 1));
    const at = slot * PATCH_LENGTH;
    if (this.places[2 * slot] !== column || this.places[2 * slot + 1] !== row) {
      fitPatch(this.exact, column * PATCH_SIDE, row * PATCH_SIDE, PATCH_SIDE, PATCH_SIDE, this.patches, at);
      this.places[2 * slot] = column;
      this.places[2 * slot + 1] = row;
    }
    const s = x / PATCH_SIDE - column;
    const t = y / PATCH_SIDE - row;
    this.x = evaluatePatch(this.patches, at, s, t);
    this.y = evaluatePatch(this.patches, at + 9, s, t);
  }
}
