import { leastIndex, pairs } from 'd3-array';
import type { Stretch } from '../alignment/chainage';
import type { SampledLine } from '../alignment/sampled-line';
import type { Timetable } from '../problem/traffic';
import { timesOver, type BothWays, type Runs } from './line-runs';

/** From the middle of one place where trains can pass to the next, with the seconds that it takes each way. */
export interface SingleSection extends Stretch, BothWays<number> {
  /** Of trains a day. */
  pairs: number;
}

export interface Capacity {
  /** Those of the `limiting` section, which is given by its place among them. */
  pairs: number;
  limiting: number;
  sections: SingleSection[];
}

/** One pair holds a section for its time out and back, and for a meeting at each end. */
export function pairsThrough(
  { forward, back }: BothWays<number>,
  { usableTime, interval }: Timetable,
): number {
  return usableTime / (forward + back + 2 * interval);
}

/** Of single track. Trains can pass at both ends, and at the chainages `passing`, which ascend. */
export function capacityOf(
  line: SampledLine,
  runs: Runs,
  passing: readonly number[],
  timetable: Timetable,
): Capacity {
  const sections = pairs([0, ...passing, line.length]).map(([from, to]) => {
    const times = timesOver(runs, line, from, to);
    return { from, to, ...times, pairs: pairsThrough(times, timetable) };
  });
  const limiting = leastIndex(sections, (section) => section.pairs)!;
  return { pairs: sections[limiting]!.pairs, limiting, sections };
}
