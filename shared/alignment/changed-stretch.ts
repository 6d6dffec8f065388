import { distance, lerp } from '../base/geometry';
import type { Alignment } from './alignment';
import type { Stretch } from './chainage';
import { PlanCurve, planLength } from './plan';
import { ProfileCurve } from './profile';

/** Metres. A repair that only lengthens a transition or a vertical curve may move the track by little more. */
const SAME = 0.001;

/** A line, read by the distance from one of its ends. */
function readerOf({ plan, profile }: Alignment, end: 'first' | 'last') {
  const [planCurve, profileCurve] = [new PlanCurve(plan), new ProfileCurve(profile)];
  const { length } = planCurve;
  const turned = (along: number): number => (end === 'first' ? along : length - along);
  const verticalJoints = profile.flatMap(({ chainage, curveLength }) => [
    chainage - curveLength / 2,
    chainage + curveLength / 2,
  ]);
  return {
    length,
    joints: [...planCurve.starts, ...verticalJoints].map(turned),
    pointAt: (along: number) => planCurve.poseAt(turned(along)),
    levelAt: (along: number) => profileCurve.levelAt(turned(along)),
  };
}

/** How far from that end the two lines are one. Between two joints each is one smooth piece, so a few readings tell. */
function commonLength(line: Alignment, other: Alignment, end: 'first' | 'last'): number {
  const [a, b] = [readerOf(line, end), readerOf(other, end)];
  const length = Math.min(a.length, b.length);
  const joints = [...a.joints, ...b.joints].filter((along) => along > 0 && along < length);
  let from = 0;
  for (const to of [...joints.sort((x, y) => x - y), length]) {
    const differs = [0, 0.25, 0.5, 0.75, 1].some((share) => {
      const along = lerp(from, to, share);
      return (
        distance(a.pointAt(along), b.pointAt(along)) > SAME ||
        Math.abs(a.levelAt(along) - b.levelAt(along)) > SAME
      );
    });
    if (differs) break;
    from = to;
  }
  return from;
}

/** From where a line first leaves its origin, in plan or profile, to where it last rejoins it. Undefined if it never does. */
export function changedStretch(line: Alignment, origin: Alignment): Stretch | undefined {
  const [length, originLength] = [planLength(line.plan), planLength(origin.plan)];
  const from = commonLength(line, origin, 'first');
  if (Math.max(length, originLength) - from < SAME) return undefined;
  return { from, to: Math.max(from, length - commonLength(line, origin, 'last')) };
}
