import { gapsBetween, type Stretch } from '../../shared/alignment/chainage';
import { planLength } from '../../shared/alignment/plan';
import { useLines } from '../lines/lines-store';
import { changeItem } from '../project/items';

/** Locks that touch become one, and unlocking the middle of one leaves two. */
export function setLocked(stretch: Stretch, isLocked: boolean): void {
  const { id, alignment, locks = [] } = useLines().selected!;
  const whole = { from: 0, to: planLength(alignment.plan) };
  const free = gapsBetween(isLocked ? [...locks, stretch] : locks, whole);
  const changed = gapsBetween(isLocked ? free : [...free, stretch], whole);
  changeItem('alternatives', id, { locks: changed.length > 0 ? changed : undefined });
}
