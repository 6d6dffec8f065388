// The cheapest profile along a plan, by dynamic programming over a band of levels that follows the line.
// The plan is a row of steps. A column holds, for each level of a step's band, the least cost of getting there.
// ../refine/band-layout.ts describes the same records to the caller.

const BAND = 64;
const PHASE_BITS = 3;

// A step: where its band starts, the ground in eighths of a level, its price table, its length, a price that no
// level avoids, and how much of a level the gradient lets it climb (at most one).
const STEP_BASE = 0;
const STEP_GROUND = 4;
const STEP_TABLE = 8;
const STEP_LENGTH = 12;
const STEP_SURCHARGE = 16;
const STEP_REACH = 20;
const STEP_BYTES = 24;

// A column: where its band starts, the reach saved up towards the next whole level, whether its step could
// climb, and the costs with four spare values on either side.
const COLUMN_BASE = 0;
const COLUMN_SAVED = 4;
const COLUMN_CLIMBED = 8;
const COLUMN_COSTS = 32;
const COLUMN_BYTES = COLUMN_COSTS + 4 * BAND + 16;

let scratch: usize = 0;
let tableHalfLength = 0;
let risePrice: f32 = 0;
let missPrice: f32 = 0;

/**
 * `scratchColumns` has room for four columns. A table has a row per phase, each for the levels within
 * `halfLength` of the ground. `perRise` prices one level of rise or fall, `perMiss` one level out of reach.
 */
export function setBandPrices(scratchColumns: usize, halfLength: i32, perRise: f32, perMiss: f32): void {
  scratch = scratchColumns;
  tableHalfLength = halfLength;
  risePrice = perRise;
  missPrice = perMiss;
}

/** Beyond its band a column grows by the price of a miss, so that every cost stays finite. */
function costAt(column: usize, level: i32): f32 {
  const index = level - load<i32>(column, COLUMN_BASE);
  const inside = max(0, min(BAND - 1, index));
  return load<f32>(column + (inside << 2), COLUMN_COSTS) + missPrice * <f32>abs(index - inside);
}

function padColumn(column: usize): void {
  const miss = f32x4.splat(missPrice);
  const below = f32x4.add(v128.load32_splat(column, COLUMN_COSTS), f32x4.mul(miss, f32x4(4, 3, 2, 1)));
  const top = v128.load32_splat(column, COLUMN_COSTS + 4 * (BAND - 1));
  v128.store(column, below, COLUMN_COSTS - 16);
  v128.store(column, f32x4.add(top, f32x4.mul(miss, f32x4(1, 2, 3, 4))), COLUMN_COSTS + 4 * BAND);
}

/** The address from which the column's costs can be read as a band that starts at `base`. */
function costsFrom(column: usize, base: i32): usize {
  const shift = base - load<i32>(column, COLUMN_BASE);
  if (abs(shift) <= 3) return column + COLUMN_COSTS + (shift << 2);
  const moved = scratch + 2 * COLUMN_BYTES + COLUMN_COSTS;
  for (let index = -1; index <= BAND; index++) store<f32>(moved + (index << 2), costAt(column, base + index));
  return moved;
}

/** The least cost of four levels when each may be reached from the level above or below as well. */
function afterClimb(costs: usize, rise: v128): v128 {
  return f32x4.pmin(
    v128.load(costs),
    f32x4.add(f32x4.pmin(v128.load(costs - 4), v128.load(costs + 4)), rise),
  );
}

function advance(from: usize, to: usize, step: usize, climbs: bool): void {
  const base = load<i32>(step, STEP_BASE);
  const ground = load<i32>(step, STEP_GROUND);
  const overGround = max(-tableHalfLength, min(tableHalfLength - BAND, base - (ground >> PHASE_BITS)));
  const phase = ground & ((1 << PHASE_BITS) - 1);
  const prices = load<usize>(step, STEP_TABLE) + (((2 * phase + 1) * tableHalfLength + overGround) << 2);
  const length = v128.load32_splat(step, STEP_LENGTH);
  const surcharge = v128.load32_splat(step, STEP_SURCHARGE);
  const rise = f32x4.splat(risePrice);
  const costs = costsFrom(from, base);
  if (climbs) {
    for (let at: usize = 0; at < 4 * BAND; at += 16) {
      const price = f32x4.add(f32x4.mul(v128.load(prices + at), length), surcharge);
      v128.store(to + at, f32x4.add(afterClimb(costs + at, rise), price), COLUMN_COSTS);
    }
  } else {
    for (let at: usize = 0; at < 4 * BAND; at += 16) {
      const price = f32x4.add(f32x4.mul(v128.load(prices + at), length), surcharge);
      v128.store(to + at, f32x4.add(v128.load(costs + at), price), COLUMN_COSTS);
    }
  }
  store<i32>(to, base, COLUMN_BASE);
  store<i32>(to, climbs ? 1 : 0, COLUMN_CLIMBED);
  padColumn(to);
}

/** The column at an end of the line, which should be at `level`. */
export function startColumn(column: usize, level: i32): void {
  store<i32>(column, level - BAND / 2, COLUMN_BASE);
  store<f32>(column, 0, COLUMN_SAVED);
  for (let index = 0; index < BAND; index++) {
    store<f32>(column + (index << 2), missPrice * <f32>abs(index - BAND / 2), COLUMN_COSTS);
  }
  padColumn(column);
}

function stepForward(from: usize, to: usize, step: usize): void {
  const saved = load<f32>(from, COLUMN_SAVED) + load<f32>(step, STEP_REACH);
  advance(from, to, step, saved >= 1);
  store<f32>(to, saved >= 1 ? saved - 1 : saved, COLUMN_SAVED);
}

/** Carries the column `from` over `count` steps into the column `to`. */
export function runForward(steps: usize, count: i32, from: usize, to: usize): void {
  for (let index = 0; index < count; index++) {
    const next = index === count - 1 ? to : scratch + (index & 1) * COLUMN_BYTES;
    stepForward(from, next, steps + index * STEP_BYTES);
    from = next;
  }
}

/** The same from the last step to the first. A step's climb lies before its price, so it is left in hand. */
export function runBackward(steps: usize, count: i32, from: usize, to: usize): void {
  for (let index = count - 1; index >= 0; index--) {
    const step = steps + index * STEP_BYTES;
    const next = index === 0 ? to : scratch + (index & 1) * COLUMN_BYTES;
    const saved = load<f32>(from, COLUMN_SAVED);
    advance(from, next, step, saved >= 1);
    store<f32>(next, (saved >= 1 ? saved - 1 : saved) + load<f32>(step, STEP_REACH), COLUMN_SAVED);
    from = next;
  }
}

function leastSum(column: usize, other: usize): f32 {
  let least = f32x4.splat(Infinity);
  for (let at: usize = 0; at < 4 * BAND; at += 16) {
    least = f32x4.pmin(least, f32x4.add(v128.load(column + at, COLUMN_COSTS), v128.load(other + at)));
  }
  return min(
    min(f32x4.extract_lane(least, 0), f32x4.extract_lane(least, 1)),
    min(f32x4.extract_lane(least, 2), f32x4.extract_lane(least, 3)),
  );
}

/** The cost of the whole line, from the two columns that meet at a point of it. Reach in hand counts pro rata. */
export function joinColumns(forward: usize, backward: usize): f32 {
  const other = costsFrom(backward, load<i32>(forward, COLUMN_BASE));
  const rise = f32x4.splat(risePrice);
  let reach = load<f32>(forward, COLUMN_SAVED) + load<f32>(backward, COLUMN_SAVED);
  let cost = leastSum(forward, other);
  for (let climb = 0; reach > 0; climb++, reach -= 1) {
    const next = scratch + (climb & 1) * COLUMN_BYTES;
    for (let at: usize = 0; at < 4 * BAND; at += 16) {
      v128.store(next + at, afterClimb(forward + COLUMN_COSTS + at, rise), COLUMN_COSTS);
    }
    padColumn(next);
    cost += min<f32>(reach, 1) * (leastSum(next, other) - cost);
    forward = next;
  }
  return cost;
}

/** Moves every step's band to centre on the cheapest profile. `columns` has room for one column a step. */
export function recentreBands(steps: usize, count: i32, start: usize, end: usize, columns: usize): void {
  let column = start;
  for (let index = 0; index < count; index++) {
    stepForward(column, columns + index * COLUMN_BYTES, steps + index * STEP_BYTES);
    column = columns + index * COLUMN_BYTES;
  }
  const lastBase = load<i32>(column, COLUMN_BASE);
  let level = lastBase;
  for (let other = lastBase + 1; other < lastBase + BAND; other++) {
    if (costAt(column, other) + costAt(end, other) < costAt(column, level) + costAt(end, level))
      level = other;
  }
  for (let index = count - 1; index >= 0; index--) {
    column = columns + index * COLUMN_BYTES;
    const base = load<i32>(column, COLUMN_BASE);
    level = max(base, min(base + BAND - 1, level));
    store<i32>(steps + index * STEP_BYTES, level - BAND / 2, STEP_BASE);
    if (index === 0 || !load<i32>(column, COLUMN_CLIMBED)) continue;
    const before = column - COLUMN_BYTES;
    const below = costAt(before, level - 1) + risePrice;
    const above = costAt(before, level + 1) + risePrice;
    if (min(below, above) < costAt(before, level)) level += below <= above ? -1 : 1;
  }
}
