// One stretch of a given line as a problem of its own: what it takes over from the rest of the line.
import { lengthOf, overlapOf } from '../../alignment/chainage';
import { movedStretch, type ChainageMap } from '../../alignment/chainage-map';
import { planLength, type Plan } from '../../alignment/plan';
import type { Violation } from '../../check/violation';
import { growthOf } from '../../edit/replace-stretch';
import { spanWithin, wholeSpan, type ProfileSpan } from '../profile/span';
import type { Part } from '../request/search';

/** A violation is the same one if it has moved by no more than a few samples. */
const SAME_PLACE = 15;

export function spanOf(part: Part, plan: Plan): ProfileSpan {
  return spanWithin(
    part.line.profile,
    part.stretch,
    growthOf(part, plan),
    wholeSpan(part.whole, planLength(plan)),
  );
}

/** The violations of the new line that the old one did not hand down. */
export function faultsOf(part: Part, moved: ChainageMap, violations: readonly Violation[]): Violation[] {
  const inherited = part.inherited.map((old) => movedStretch(old, moved));
  return violations.filter(
    (found) =>
      !inherited.some(
        (old) =>
          old.rule === found.rule &&
          old.subject === found.subject &&
          lengthOf(overlapOf(old, found)) > -SAME_PLACE,
      ),
  );
}
