import { range } from 'd3-array';
import type { Stretch } from '../../shared/alignment/chainage';
import { clamp } from '../../shared/base/geometry';
import type { Scale } from './scale';

export const PIXELS_PER_SAMPLE = 1;

export function isInView({ from, to }: Stretch, x: Scale): boolean {
  return to >= x.from && from <= x.to;
}

export function pixelsInView({ from, to }: Stretch, x: Scale): number {
  return (Math.min(to, x.to) - Math.max(from, x.from)) * x.factor;
}

/** About one chainage a pixel over the part of the stretch that is in view. */
export function chainagesAcross(stretch: Stretch, x: Scale): number[] {
  const to = Math.min(stretch.to, x.to);
  return [...range(Math.max(stretch.from, x.from), to, PIXELS_PER_SAMPLE / x.factor), to];
}

/** The middle of the part of a stretch that is in view. In whole pixels, so that a slight edit lays out no label anew. */
export function middleInView({ from, to }: Stretch, x: Scale): number {
  return Math.round(x((clamp(from, x.from, x.to) + clamp(to, x.from, x.to)) / 2));
}
