// A locked stretch keeps its plan and profile through edits by hand, as it does through a search.
import { range } from 'd3-array';
import type { Alignment } from '../alignment/alignment';
import { lengthOf, overlapOf, type Stretch } from '../alignment/chainage';
import { PlanCurve } from '../alignment/plan';
import { ProfileCurve } from '../alignment/profile';
import { distance } from '../base/geometry';
import type { Design } from './carry-over';

/** Track that moves by less than a millimetre has held. */
const SLACK = 0.001;
const SAMPLE_STEP = 10;

function curvesOf({ plan, profile }: Alignment) {
  return { plan: new PlanCurve(plan), profile: new ProfileCurve(profile) };
}

/** The locks of `before` whose track an edit has moved, and those of `after` whose track it has not. */
export function locksAfterEdit(before: Design, after: Design): { broken: Stretch[]; held: Stretch[] } {
  const [broken, held]: [Stretch[], Stretch[]] = [[], []];
  if (!before.locks?.length) return { broken, held };
  const [old, next] = [curvesOf(before.alignment), curvesOf(after.alignment)];

  function isSameTrack(lock: Stretch, moved: Stretch): boolean {
    if (Math.abs(lengthOf(moved) - lengthOf(lock)) > SLACK) return false;
    const shift = moved.from - lock.from;
    const vertices = [
      ...before.alignment.profile.map(({ chainage }) => chainage),
      ...after.alignment.profile.map(({ chainage }) => chainage - shift),
    ].filter((at) => at > lock.from && at < lock.to);
    return [...range(lock.from, lock.to, SAMPLE_STEP), ...vertices, lock.to].every(
      (at) =>
        distance(old.plan.poseAt(at), next.plan.poseAt(at + shift)) <= SLACK &&
        Math.abs(old.profile.levelAt(at) - next.profile.levelAt(at + shift)) <= SLACK,
    );
  }

  const onLine = (locks: Stretch[], { length }: PlanCurve): Stretch[] =>
    locks.map((lock) => overlapOf(lock, { from: 0, to: length })).filter((lock) => lengthOf(lock) > 0);
  const carried = onLine(after.locks ?? before.locks, next.plan);
  for (const lock of onLine(before.locks, old.plan)) {
    const same = carried.find((moved) => isSameTrack(lock, moved));
    if (same) held.push(same);
    else broken.push(lock);
  }
  return { broken, held };
}
