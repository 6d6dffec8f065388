import type { SampledLine } from '../alignment/sampled-line';
import { ringsContain } from '../alignment/trace';
import type { Point } from '../base/geometry';
import type { Geology } from './geology';

/** The place among the geology's columns of the one at a point. */
export function columnAt({ zones }: Geology, point: Point): number {
  return zones.findLast(({ rings }) => ringsContain(rings, point))?.column ?? 0;
}

/** The same at the middle of each sample. */
export function geologyAlong(line: SampledLine, { zones }: Geology): Uint16Array {
  const columns = new Uint16Array(line.count);
  for (const { rings, column } of zones) {
    for (const { from, to } of line.trace.stretchesInside(rings))
      columns.fill(column, Math.round(from / line.spacing), Math.round(to / line.spacing));
  }
  return columns;
}
