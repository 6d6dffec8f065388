// A column of the level band: the least cost of getting to each of a step's levels.
import {
  BAND,
  COLUMN_BASE,
  COLUMN_BYTES,
  COLUMN_COSTS,
  COLUMN_SAVED,
  PADDING,
  SCRATCH_MOVED,
} from '../memory/band-records';
import { WORD_BYTES } from '../memory/words';

/** In bytes: where a column's costs start, and how far they run. */
export const COSTS = COLUMN_COSTS * WORD_BYTES;
export const BAND_BYTES = BAND * WORD_BYTES;

let scratch: usize = 0;
let missPrice: f32 = 0;
export let tableHalfLength = 0;
export let risePrice: f32 = 0;

/** `perRise` prices one level of rise or fall, and `perMiss` one level out of reach. */
export function setBandPrices(scratchColumns: usize, halfLength: i32, perRise: f32, perMiss: f32): void {
  scratch = scratchColumns;
  tableHalfLength = halfLength;
  risePrice = perRise;
  missPrice = perMiss;
}

/** One of two, by turns, so that each may be worked out from the last. */
export function scratchColumn(turn: i32): usize {
  return scratch + (turn & 1) * COLUMN_BYTES;
}

export function baseOf(column: usize): i32 {
  return load<i32>(column, COLUMN_BASE * WORD_BYTES);
}

export function savedReachOf(column: usize): f32 {
  return load<f32>(column, COLUMN_SAVED * WORD_BYTES);
}

export function saveReach(column: usize, reach: f32): void {
  store<f32>(column, reach, COLUMN_SAVED * WORD_BYTES);
}

/** Beyond its band a column grows by the price of a miss for each level, so that every cost stays finite. */
export function costAt(column: usize, level: i32): f32 {
  const index = level - baseOf(column);
  const inside = max(0, min(BAND - 1, index));
  return load<f32>(column + inside * WORD_BYTES, COSTS) + missPrice * <f32>abs(index - inside);
}

/** Writes those costs for the four levels beyond each edge. */
export function padColumn(column: usize): void {
  const miss = f32x4.splat(missPrice);
  const below = f32x4.add(v128.load32_splat(column, COSTS), f32x4.mul(miss, f32x4(4, 3, 2, 1)));
  const top = v128.load32_splat(column, COSTS + BAND_BYTES - WORD_BYTES);
  v128.store(column, below, COSTS - PADDING * WORD_BYTES);
  v128.store(column, f32x4.add(top, f32x4.mul(miss, f32x4(1, 2, 3, 4))), COSTS + BAND_BYTES);
}

/** The address from which a column's costs can be read as a band that starts at `base`, and a level past each edge. */
export function costsFrom(column: usize, base: i32): usize {
  const shift = base - baseOf(column);
  if (abs(shift) <= PADDING - 1) return column + COSTS + shift * WORD_BYTES;
  const moved = scratch + SCRATCH_MOVED * COLUMN_BYTES + COSTS;
  for (let index = -1; index <= BAND; index++)
    store<f32>(moved + index * WORD_BYTES, costAt(column, base + index));
  return moved;
}

/** The column at an end of the line: `level` is free, and any other is a miss. */
export function startColumn(column: usize, level: i32): void {
  store<i32>(column, level - BAND / 2, COLUMN_BASE * WORD_BYTES);
  saveReach(column, 0);
  for (let index = 0; index < BAND; index++) {
    store<f32>(column + index * WORD_BYTES, missPrice * <f32>abs(index - BAND / 2), COSTS);
  }
  padColumn(column);
}
