// The cheapest profile itself: the columns of all steps are kept, and read back from the end of the line.
import { BAND, COLUMN_BYTES, COLUMN_CLIMBED, STEP_BASE, STEP_BYTES } from '../memory/band-records';
import { WORD_BYTES } from '../memory/words';
import { baseOf, costAt, risePrice } from './band-column';
import { stepForward } from './level-band';

/** The level of the last step's band from which the end is cheapest to meet. */
function lastLevel(last: usize, end: usize): i32 {
  const base = baseOf(last);
  let level = base;
  for (let other = base + 1; other < base + BAND; other++) {
    if (costAt(last, other) + costAt(end, other) < costAt(last, level) + costAt(end, level)) level = other;
  }
  return level;
}

/** The level of the column `before` from which a step that may climb gets to `level` most cheaply. */
function levelBefore(before: usize, level: i32): i32 {
  const below = costAt(before, level - 1) + risePrice;
  const above = costAt(before, level + 1) + risePrice;
  if (min(below, above) < costAt(before, level)) return below <= above ? level - 1 : level + 1;
  return level;
}

/** Moves every step's band to centre on the cheapest profile. `columns` has room for one column a step. */
export function recentreBands(steps: usize, count: i32, start: usize, end: usize, columns: usize): void {
  let column = start;
  for (let index = 0; index < count; index++) {
    stepForward(column, columns + index * COLUMN_BYTES, steps + index * STEP_BYTES);
    column = columns + index * COLUMN_BYTES;
  }
  let level = lastLevel(column, end);
  for (let index = count - 1; index >= 0; index--) {
    column = columns + index * COLUMN_BYTES;
    const base = baseOf(column);
    level = max(base, min(base + BAND - 1, level));
    store<i32>(steps + index * STEP_BYTES, level - BAND / 2, STEP_BASE * WORD_BYTES);
    if (index > 0 && load<i32>(column, COLUMN_CLIMBED * WORD_BYTES))
      level = levelBefore(column - COLUMN_BYTES, level);
  }
}
