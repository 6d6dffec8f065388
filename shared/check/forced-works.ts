import { lengthOf, overlapOf } from '../alignment/chainage';
import { greatestIn } from '../alignment/sampled-line';
import { costModelOf } from '../cost/models';
import { TOLERANCE, tunnelDepthOf } from '../rules/rules';
import { forcedRuns } from '../works/forced-works';
import type { CheckedLine } from './context';
import { violation, type Violation } from './violation';

/** An abutment may be dug this far into the ground, and a portal stand this far out of it. */
const END_ALLOWANCE = 2;

/** Where the line is more than `limit` over the ground (`side` 1) or under it (−1) in works forced to be `kind`. */
function* beyond(
  { line }: CheckedLine,
  rule: string,
  kind: string,
  side: number,
  limit: number,
): Iterable<Violation> {
  const away = (index: number): number => side * line.height[index]!;
  for (const forced of forcedRuns(line).filter((run) => run.kind === kind)) {
    for (const run of line.runsWhere((index) => away(index) > limit + TOLERANCE.heightOverGround, forced)) {
      yield violation(rule, run, greatestIn(run, away), limit);
    }
  }
}

/** Forced works that cannot be built. */
export function* checkForcedWorks(checked: CheckedLine): Iterable<Violation> {
  const { line, land } = checked;
  yield* beyond(checked, 'tunnelAboveGround', 'tunnel', 1, END_ALLOWANCE);
  yield* beyond(checked, 'bridgeBelowGround', 'bridge', -1, END_ALLOWANCE);
  for (const forced of forcedRuns(line).filter(({ kind }) => kind !== 'bridge')) {
    for (const { name, rings } of land.near.waters) {
      for (const stretch of line.trace.stretchesInside(rings)) {
        const wet = overlapOf(stretch, forced);
        if (lengthOf(wet) > 0)
          yield { ...violation('waterNotBridged', wet, lengthOf(wet), 0), subject: name };
      }
    }
  }
}

/** Forced earthworks that can be built, but only past the sizes at which a structure is the rule. */
export function* checkForcedEarthworks(checked: CheckedLine): Iterable<Violation> {
  const { rules } = checked.problem;
  const highest = costModelOf(checked.problem).highestFill;
  yield* beyond(checked, 'forcedFillHeight', 'earthwork', 1, highest);
  yield* beyond(checked, 'forcedCutDepth', 'earthwork', -1, tunnelDepthOf(rules));
}
