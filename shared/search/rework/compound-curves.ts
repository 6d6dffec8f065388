// A search makes only simple curves, so it would flatten any compound curve in its stretch. A rework therefore first
// searches between them, and takes one in only for a reason.
import { contains, type Stretch } from '../../alignment/chainage';
import { isCompound } from '../../alignment/curve-form';
import { curvedCorners } from '../../alignment/layout';
import type { FoundLine } from '../request/search';

export function compoundCurvesIn({ alignment }: FoundLine, stretch: Stretch): Stretch[] {
  return curvedCorners(alignment.plan).filter((curve) => isCompound(curve.form) && contains(stretch, curve));
}

/** Whether any of a violation lies within the curve, and not only at an end of it. */
export function reachesInto(violation: Stretch, curve: Stretch): boolean {
  return (
    !contains({ from: -Infinity, to: curve.from }, violation) &&
    !contains({ from: curve.to, to: Infinity }, violation)
  );
}
