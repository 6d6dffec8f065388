/** A linear map from values to pixels. */
export interface Scale {
  (value: number): number;
  from: number;
  to: number;
  /** Pixels for one unit; negative where values grow upward. */
  factor: number;
  valueAt(pixel: number): number;
}

export function linearScale(from: number, to: number, firstPixel: number, lastPixel: number): Scale {
  const factor = (lastPixel - firstPixel) / (to - from || 1);
  const pixelOf = (value: number): number => firstPixel + (value - from) * factor;
  return Object.assign(pixelOf, {
    from,
    to,
    factor,
    valueAt: (pixel: number) => from + (pixel - firstPixel) / factor,
  });
}

export type Pixel = readonly [x: number, y: number];

/** SVG path data through the points, broken wherever one has no value. */
export function pathThrough(points: readonly Pixel[]): string {
  let command = 'M';
  let path = '';
  for (const [x, y] of points) {
    if (Number.isNaN(y)) command = 'M';
    else {
      path += `${command}${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;
      command = 'L';
    }
  }
  return path;
}

/** The closed area between two lines that run the same way. */
export function areaBetween(one: readonly Pixel[], other: readonly Pixel[]): string {
  const outline = pathThrough([...one, ...other.toReversed()].filter(([, y]) => !Number.isNaN(y)));
  return outline && `${outline}Z`;
}

/** About how wide the charts' 10 px figures are, for leaving out labels that would not fit. */
export function textWidth(text: string): number {
  return text.length * 5.9 + 4;
}
