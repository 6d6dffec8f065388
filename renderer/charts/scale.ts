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

/** The middle of a pixel, where a thin upright line is sharp, and stays put under a slight edit. */
export const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;

export type Pixel = readonly [x: number, y: number];

/** A point that is nearer than this to the line through its neighbours is not seen, and only slows painting. */
const UNSEEN_PIXELS = 0.15;

/** The furthest point to which a chord from `first` passes all those between, in their order. */
function chordEnd(points: readonly Pixel[], first: number): number {
  const start = points[first]!;
  // The chord must keep within a fan, whose slopes are taken from the first point that is clear of the start.
  let [aheadX, aheadY, least, most, reach] = [0, 0, -Infinity, Infinity, 0];
  for (let index = first + 1; index < points.length; index++) {
    const x = points[index]![0] - start[0];
    const y = points[index]![1] - start[1];
    if (reach === 0) {
      const length = Math.sqrt(x * x + y * y);
      if (length <= UNSEEN_PIXELS) continue;
      aheadX = x / length;
      aheadY = y / length;
    }
    const along = x * aheadX + y * aheadY;
    const aside = y * aheadX - x * aheadY;
    if (!(along >= reach && aside >= least * along && aside <= most * along)) return index - 1;
    least = Math.max(least, (aside - UNSEEN_PIXELS) / along);
    most = Math.min(most, (aside + UNSEEN_PIXELS) / along);
    reach = along;
  }
  return points.length - 1;
}

/** SVG path data along the points, broken wherever one has no value. */
export function pathThrough(points: readonly Pixel[]): string {
  let command = 'M';
  let path = '';
  for (let index = 0; index < points.length; index = Math.max(index + 1, chordEnd(points, index))) {
    const point = points[index]!;
    if (Number.isNaN(point[1])) command = 'M';
    else {
      path += `${command}${Math.round(point[0] * 10) / 10} ${Math.round(point[1] * 10) / 10}`;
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
