import type { SampledLine } from '../alignment/sampled-line';
import { SELF_REACH, SELF_SEPARATION } from '../alignment/trace';
import { clamp } from '../base/geometry';
import type { Section } from '../problem/section';
import { UNFORCED } from './forced-works';
import { BRIDGE, EARTHWORK, TUNNEL } from './structures';

/** Limbs that are nearer in level than this cross on the level. Whether they may is for the checker to say. */
const LEAST_FLYOVER = 2;

/**
 * Where the line passes over itself with both limbs on earthworks, the upper one needs a bridge, over the lower
 * one's formation and the slopes beside it. If the upper one is forced to be earthwork, the lower one is covered.
 * Marks those samples in `forced`, and says whether there were any.
 */
export function forceFlyovers(
  line: SampledLine,
  section: Section,
  works: Uint8Array,
  forced: Int8Array,
): boolean {
  let isAny = false;
  line.trace.forEachNearPair(SELF_REACH, SELF_SEPARATION, (earlier, later) => {
    // The trace has the line's two ends around the samples.
    const [first, second] = [clamp(earlier - 1, 0, line.count - 1), clamp(later - 1, 0, line.count - 1)];
    const [lower, upper] = line.level[first]! < line.level[second]! ? [first, second] : [second, first];
    const headroom = line.level[upper]! - line.level[lower]!;
    if (headroom < LEAST_FLYOVER || works[upper] !== EARTHWORK || works[lower] === TUNNEL) return;
    const [middle, work] = forced[upper] === EARTHWORK ? [lower, TUNNEL] : [upper, BRIDGE];
    const slope = line.height[upper]! > 0 ? section.fillSlope : section.cutSlope;
    const halfSpan = section.formationWidth / 2 + Math.min(slope * headroom, section.maxSlopeWidth);
    // The pairs themselves reach some way along each limb.
    const spread = Math.max(0, Math.ceil((halfSpan - SELF_REACH) / line.spacing));
    for (let index = Math.max(0, middle - spread); index <= middle + spread; index++) {
      if (forced[index] !== UNFORCED) continue;
      forced[index] = work;
      isAny = true;
    }
  });
  return isAny;
}
