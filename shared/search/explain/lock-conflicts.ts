import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { PlanCurve, type Plan } from '../../alignment/plan';
import type { Violation } from '../../check/violation';
import { formatChainage } from '../../text/chainage-text';
import type { Conflict } from '../request/search';

/** What the designer has asked for, by the rules that say it is not met. */
const INPUT_OF_RULE: Record<string, (name: string) => string> = {
  via: (name) => `The via point "${name}"`,
  viaLevel: (name) => `The via point "${name}"`,
  stationPlace: (name) => `The station "${name}"`,
  stationLength: (name) => `The station "${name}"`,
  avoid: (name) => `The no-go zone "${name}"`,
  waterClearance: (name) => `The water "${name}"`,
  crossingClearance: (name) => `The crossing "${name}"`,
  corridor: () => 'The corridor',
  joinBearing: () => 'The track joined',
  joinGradient: () => 'The track joined',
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
    const message = `${title} conflicts with the lock from km ${formatChainage(lock.from)} to ${formatChainage(lock.to)}: move it, or unlock that stretch.`;
    return [{ message, blocking: false, at: { x, y } }];
  });
}
