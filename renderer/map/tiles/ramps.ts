type Colour = readonly [number, number, number];

/** Evenly spaced colours, from the least value to the greatest. */
export type Ramp = readonly Colour[];

/** Pale enough for the line and its labels to stand out on any height. */
export const HEIGHT_RAMPS: Record<'light' | 'dark', Ramp> = {
  light: [
    [166, 200, 160],
    [198, 217, 170],
    [232, 229, 186],
    [230, 208, 168],
    [208, 184, 162],
    [212, 203, 198],
    [250, 250, 250],
  ],
  dark: [
    [38, 66, 62],
    [53, 82, 68],
    [80, 96, 72],
    [104, 100, 76],
    [112, 98, 86],
    [124, 118, 118],
    [166, 169, 176],
  ],
};

export const SLOPE_RAMP: Ramp = [
  [255, 255, 229],
  [254, 227, 145],
  [254, 153, 41],
  [204, 76, 2],
  [102, 37, 6],
];
export const STEEPEST_SLOPE_DEGREES = 45;

export function rampGradient(ramp: Ramp): string {
  return `linear-gradient(to right, ${ramp.map((colour) => `rgb(${colour.join(' ')})`).join(', ')})`;
}
