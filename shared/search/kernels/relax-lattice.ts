// One relaxation: a front crosses the grid in one direction, and pushes the pending moves that lead its way. These
// end ahead of the front, so a route that keeps within them is carried to its end in the one pass.
import {
  ALL_HEADINGS,
  DIRECTIONS,
  HEADINGS,
  SAMPLE_BYTES,
  SAMPLES_PER_SIDE,
} from '../memory/lattice-records';
import { columns, headingsWithin, rows, samples } from './lattice';
import { pendingHeadingsAt, setPendingHeadings } from './pending-moves';
import { pushMove } from './push-move';

const HEADINGS_PER_DIRECTION = HEADINGS / DIRECTIONS;

/** Drops any move that cannot be on a route within `bound`. Returns how many it pushed. */
export function relaxLattice(direction: i32, bound: f32): i32 {
  // All headings that are less than a right angle from the direction.
  const leading =
    rotl<i32>(headingsWithin(HEADINGS_PER_DIRECTION - 1), HEADINGS_PER_DIRECTION * direction) & ALL_HEADINGS;
  const byColumn = (direction & 1) === 0;
  const ascends = direction < DIRECTIONS / 2;
  const fronts = byColumn ? columns : rows;
  const width = byColumn ? rows : columns;
  let pushed = 0;
  for (let count = 0; count < fronts; count++) {
    const front = ascends ? count : fronts - 1 - count;
    for (let across = 0; across < width; across++) {
      const column = byColumn ? front : across;
      const row = byColumn ? across : front;
      const index = row * columns + column;
      const pending = pendingHeadingsAt(index);
      if (!(pending & leading)) continue;
      setPendingHeadings(index, pending & ~leading);
      const sample = samples + SAMPLES_PER_SIDE * (SAMPLES_PER_SIDE * row * columns + column) * SAMPLE_BYTES;
      // `ctz` gives the lowest heading of a set, and `set & (set - 1)` the set without it.
      for (let set = pending & leading; set; set &= set - 1, pushed++)
        pushMove(index, sample, ctz(set), bound);
    }
  }
  return pushed;
}
