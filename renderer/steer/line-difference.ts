import { range } from 'd3-array';
import { lastAtOrBefore, type Stretch } from '../../shared/alignment/chainage';
import { changedStretch } from '../../shared/alignment/changed-stretch';
import { lerp } from '../../shared/base/geometry';
import type { StudiedLine } from '../lines/studied-line';

const SAMPLES = 600;
/** Plans nearer than this run along each other. */
const SAME = 0.05;

export interface LineDifference {
  /** From the first change to the last; undefined if there is none. */
  changed?: Stretch;
  greatestShift: number;
  greatestLift: number;
  /** The origin's level abreast of a chainage of the new line. */
  originLevelAt: (chainage: number) => number;
}

/** Where the plans coincide, their chainages are matched exactly; in between, in proportion. */
export function differenceOf(line: StudiedLine, origin: StudiedLine): LineDifference {
  const step = line.plan.length / SAMPLES;
  const samples = range(SAMPLES + 1).map((index) => ({
    at: index * step,
    ...origin.nearestTo(line.plan.poseAt(index * step)),
  }));
  const [own, matched] = [[0], [0]];
  for (const [index, { at, chainage, away }] of samples.entries()) {
    // A lone match is only a place where the lines cross.
    const runsAlong =
      away < SAME && [index - 1, index + 1].some((other) => (samples[other]?.away ?? Infinity) < SAME);
    if (runsAlong && index > 0 && index < SAMPLES && chainage > matched.at(-1)!) {
      own.push(at);
      matched.push(chainage);
    }
  }
  own.push(line.plan.length);
  matched.push(origin.plan.length);

  function originLevelAt(at: number): number {
    const index = Math.min(lastAtOrBefore(own, at), own.length - 2);
    const share = (at - own[index]!) / (own[index + 1]! - own[index]!);
    return origin.profile.levelAt(lerp(matched[index]!, matched[index + 1]!, share));
  }

  const lifts = samples.map(({ at }) => Math.abs(line.profile.levelAt(at) - originLevelAt(at)));
  return {
    changed: changedStretch(line.alignment, origin.alignment),
    greatestShift: Math.max(...samples.map(({ away }) => away)),
    greatestLift: Math.max(...lifts),
    originLevelAt,
  };
}
