import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { PlanCurve, type Plan } from '../../alignment/plan';
import type { Violation } from '../../check/violation';
import { formatChainage } from '../../text/chainage-text';
import { type Message, say } from '../../text/message';
import { withMessage } from '../../text/said';
import type { Conflict } from '../request/search';

/** What the designer has asked for, by the rules that say it is not met. */
const INPUT_OF_RULE: Record<string, (name: string) => Message> = {
  via: (name) => say('place.via', { name }),
  viaLevel: (name) => say('place.via', { name }),
  stationPlace: (name) => say('place.station', { name }),
  stationLength: (name) => say('place.station', { name }),
  avoid: (name) => say('place.zone', { name }),
  waterClearance: (name) => say('place.water', { name }),
  crossingClearance: (name) => say('place.crossing', { name }),
  corridor: () => say('place.corridor'),
  joinBearing: () => say('place.join'),
  joinGradient: () => say('place.join'),
};

/** The inputs that a line does not meet where it is locked, and so will not meet after any rework. */
export function lockConflicts(
  plan: Plan,
  locks: readonly Stretch[],
  violations: readonly Violation[],
): Conflict[] {
  return violations.flatMap((violation) => {
    const title = INPUT_OF_RULE[violation.rule]?.(violation.subject ?? '');
    const lock = locks.find((each) => lengthOf(overlapOf(each, violation)) >= 0);
    if (!title || !lock) return [];
    const { x, y } = new PlanCurve(plan).poseAt(violation.from);
    const said = say('unmet.lock', {
      place: title,
      from: formatChainage(lock.from),
      to: formatChainage(lock.to),
    });
    return [{ ...withMessage(said), blocking: false, at: { x, y } }];
  });
}
