// The cheapest profile along a plan, by dynamic programming. The plan is a row of steps, and each considers a band of
// levels round the last profile found. The least cost of getting to a level at a step is
//
//   cost(step, level) = the least of  cost(step − 1, level)
//                                     cost(step − 1, level ± 1) + the price of a rise,  if the step may climb
//                       + the step's length × the price of a metre at that height over the ground
//                       + the step's surcharge, and its toll unless the level is deep in a tunnel
//
// The ruling gradient climbs a level in a step at most. Where it allows less, as on a curve, each step adds its reach
// to what is saved up, and the step that makes it a whole level may climb.
import {
  BAND,
  COLUMN_BASE,
  COLUMN_CLIMBED,
  PHASE_BITS,
  PHASES,
  STEP_BASE,
  STEP_BYTES,
  STEP_GROUND,
  STEP_LENGTH,
  STEP_REACH,
  STEP_SURCHARGE,
  STEP_TABLE,
  STEP_TOLL,
  STEP_TOLLED_LEVEL,
} from '../memory/band-records';
import { LANES, VECTOR_BYTES, WORD_BYTES } from '../memory/words';
import {
  BAND_BYTES,
  baseOf,
  COSTS,
  costsFrom,
  padColumn,
  risePrice,
  savedReachOf,
  saveReach,
  scratchColumn,
  tableHalfLength,
} from './band-column';

function reachOf(step: usize): f32 {
  return load<f32>(step, STEP_REACH * WORD_BYTES);
}

/** The address of the price of a metre at level `base` of a step. A band beyond its table takes the table's end. */
function pricesFrom(step: usize, base: i32): usize {
  const ground = load<i32>(step, STEP_GROUND * WORD_BYTES);
  const overGround = max(-tableHalfLength, min(tableHalfLength - BAND, base - (ground >> PHASE_BITS)));
  const middleOfRow = (2 * (ground & (PHASES - 1)) + 1) * tableHalfLength;
  return load<usize>(step, STEP_TABLE * WORD_BYTES) + (middleOfRow + overGround) * WORD_BYTES;
}

/** The least cost of four levels when each may be reached from the level above or below as well. */
function afterClimb(costs: usize, rise: v128): v128 {
  return f32x4.pmin(
    v128.load(costs),
    f32x4.add(f32x4.pmin(v128.load(costs - WORD_BYTES), v128.load(costs + WORD_BYTES)), rise),
  );
}

/** Adds a toll to a column's levels from the `first` of its band up. */
function addToll(column: usize, toll: f32, first: i32): void {
  const tolls = f32x4.splat(toll);
  let overFirst = i32x4.sub(i32x4(0, 1, 2, 3), i32x4.splat(first));
  for (let at: usize = 0; at < <usize>BAND_BYTES; at += VECTOR_BYTES) {
    const paid = v128.and(tolls, i32x4.ge_s(overFirst, i32x4.splat(0)));
    v128.store(column + at, f32x4.add(v128.load(column + at, COSTS), paid), COSTS);
    overFirst = i32x4.add(overFirst, i32x4.splat(LANES));
  }
}

/** The recurrence, for one step. */
function advance(from: usize, to: usize, step: usize, climbs: bool): void {
  const base = load<i32>(step, STEP_BASE * WORD_BYTES);
  const prices = pricesFrom(step, base);
  const length = v128.load32_splat(step, STEP_LENGTH * WORD_BYTES);
  const surcharge = v128.load32_splat(step, STEP_SURCHARGE * WORD_BYTES);
  const rise = f32x4.splat(risePrice);
  const costs = costsFrom(from, base);
  if (climbs) {
    for (let at: usize = 0; at < <usize>BAND_BYTES; at += VECTOR_BYTES) {
      const price = f32x4.add(f32x4.mul(v128.load(prices + at), length), surcharge);
      v128.store(to + at, f32x4.add(afterClimb(costs + at, rise), price), COSTS);
    }
  } else {
    for (let at: usize = 0; at < <usize>BAND_BYTES; at += VECTOR_BYTES) {
      const price = f32x4.add(f32x4.mul(v128.load(prices + at), length), surcharge);
      v128.store(to + at, f32x4.add(v128.load(costs + at), price), COSTS);
    }
  }
  const toll = load<f32>(step, STEP_TOLL * WORD_BYTES);
  if (toll > 0) addToll(to, toll, load<i32>(step, STEP_TOLLED_LEVEL * WORD_BYTES) - base);
  store<i32>(to, base, COLUMN_BASE * WORD_BYTES);
  store<i32>(to, climbs ? 1 : 0, COLUMN_CLIMBED * WORD_BYTES);
  padColumn(to);
}

export function stepForward(from: usize, to: usize, step: usize): void {
  const saved = savedReachOf(from) + reachOf(step);
  advance(from, to, step, saved >= 1);
  saveReach(to, saved >= 1 ? saved - 1 : saved);
}

/** Carries the column `from` over `count` steps into the column `to`. */
export function runForward(steps: usize, count: i32, from: usize, to: usize): void {
  for (let index = 0; index < count; index++) {
    const next = index === count - 1 ? to : scratchColumn(index);
    stepForward(from, next, steps + index * STEP_BYTES);
    from = next;
  }
}

/** The same from the last step to the first. A step's climb lies before its price, so its reach is left saved up. */
export function runBackward(steps: usize, count: i32, from: usize, to: usize): void {
  for (let index = count - 1; index >= 0; index--) {
    const step = steps + index * STEP_BYTES;
    const next = index === 0 ? to : scratchColumn(index);
    const saved = savedReachOf(from);
    advance(from, next, step, saved >= 1);
    saveReach(next, (saved >= 1 ? saved - 1 : saved) + reachOf(step));
    from = next;
  }
}

/** The least, over the band, of a column's cost plus the other cost at the same level. */
function leastSum(column: usize, otherCosts: usize): f32 {
  let least = f32x4.splat(Infinity);
  for (let at: usize = 0; at < <usize>BAND_BYTES; at += VECTOR_BYTES) {
    least = f32x4.pmin(least, f32x4.add(v128.load(column + at, COSTS), v128.load(otherCosts + at)));
  }
  return min(
    min(f32x4.extract_lane(least, 0), f32x4.extract_lane(least, 1)),
    min(f32x4.extract_lane(least, 2), f32x4.extract_lane(least, 3)),
  );
}

/**
 * The cost of the whole line, from the two columns that meet at a point of it. The reach that both have saved up is
 * spent there: each whole level allows one more climb, and a part of a level gains that part of what a climb would.
 */
export function joinColumns(forward: usize, backward: usize): f32 {
  const otherCosts = costsFrom(backward, baseOf(forward));
  const rise = f32x4.splat(risePrice);
  let reach = savedReachOf(forward) + savedReachOf(backward);
  let cost = leastSum(forward, otherCosts);
  for (let climb = 0; reach > 0; climb++, reach -= 1) {
    const next = scratchColumn(climb);
    for (let at: usize = 0; at < <usize>BAND_BYTES; at += VECTOR_BYTES) {
      v128.store(next + at, afterClimb(forward + COSTS + at, rise), COSTS);
    }
    padColumn(next);
    cost += min<f32>(reach, 1) * (leastSum(next, otherCosts) - cost);
    forward = next;
  }
  return cost;
}
