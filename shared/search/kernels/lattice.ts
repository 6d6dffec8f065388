// Least costs over a lattice of (node, heading, level), by sweeps that push improved costs along each move.
// ../corridor/lattice.ts lays out the records. Levels come in groups of four, one vector each.

const HEADINGS = 16;

// A node: its lowest level and one past its highest (16 bits each), a bit for each heading whose move touches
// barred land, the place of its levels among all, and its number.
const NODE_LOW = 0;
const NODE_HIGH = 2;
const NODE_BARRED = 4;
const NODE_PLACE = 8;
const NODE_NUMBER = 12;
const NODE_SHIFT = 4;

// A move: how far on its node and its three ground samples are, and the length that each sample stands for.
const MOVE_NODE = 0;
const MOVE_SAMPLES = 4;
const MOVE_LENGTH = 16;
const MOVE_BYTES = 20;

// A ground sample, two to a node each way: the address of its price at level 0, and its surcharge.
const SAMPLE_PRICES = 0;
const SAMPLE_SURCHARGE = 4;
const SAMPLE_SHIFT = 3;

/** Gains under this share of a cost are too slight to choose a route by, and would only keep the sweeps going. */
const LEAST_GAIN: f32 = 4e-4;

let columns = 0;
let rows = 0;
let nodes: usize = 0;
let moves: usize = 0;
let samples: usize = 0;
let firstScratch: usize = 0;
let secondScratch: usize = 0;
let reach = 0;
let turnSteps = 0;
let turnPrice: f32 = 0;
let risePrice: f32 = 0;
let barredPrice: f32 = 0;

let costs: usize = 0;
let guide: usize = 0;
let pendingHeadings: usize = 0;
let pendingLevels: usize = 0;

/**
 * A move climbs or falls up to `levelsPerMove` (four at most) and turns up to `headingsPerMove`. Each scratch
 * address is that of level 0, with room for eight levels below it and eight over the highest.
 */
export function setLatticeShape(
  nodeColumns: i32,
  nodeRows: i32,
  nodeRecords: usize,
  moveRecords: usize,
  sampleRecords: usize,
  scratchA: usize,
  scratchB: usize,
  levelsPerMove: i32,
  headingsPerMove: i32,
  perTurn: f32,
  perRise: f32,
  perBarredMetre: f32,
): void {
  columns = nodeColumns;
  rows = nodeRows;
  nodes = nodeRecords;
  moves = moveRecords;
  samples = sampleRecords;
  firstScratch = scratchA;
  secondScratch = scratchB;
  reach = levelsPerMove;
  turnSteps = headingsPerMove;
  turnPrice = perTurn;
  risePrice = perRise;
  barredPrice = perBarredMetre;
}

/**
 * `stateCosts` holds, node by node, a column of levels for each heading of arrival. `costsToGo` holds a lower
 * bound for each node and level. The moves still to be pushed are a 16-bit mask for each node of the grid, and
 * a range of levels (two 16-bit values) for each heading of each numbered node.
 */
export function setLatticeField(stateCosts: usize, costsToGo: usize, masks: usize, ranges: usize): void {
  costs = stateCosts;
  guide = costsToGo;
  pendingHeadings = masks;
  pendingLevels = ranges;
}

/** The address that level 0 would have in a node's column for this heading. */
function columnOf(node: usize, heading: i32): usize {
  const low = <i32>load<u16>(node, NODE_LOW);
  const levels = <i32>load<u16>(node, NODE_HIGH) - low;
  return costs + ((HEADINGS * load<i32>(node, NODE_PLACE) + heading * levels - low) << 2);
}

function rangeOf(node: usize, heading: i32): usize {
  return pendingLevels + ((HEADINGS * load<i32>(node, NODE_NUMBER) + heading) << 2);
}

function markPending(index: i32, arrival: i32, low: i32, high: i32): void {
  const node = nodes + (index << NODE_SHIFT);
  let mask = <i32>load<u16>(pendingHeadings + (index << 1));
  for (let turn = -turnSteps; turn <= turnSteps; turn++) {
    const heading = (arrival + turn) & (HEADINGS - 1);
    const range = rangeOf(node, heading);
    const pending = mask & (1 << heading);
    store<u16>(range, pending ? min<i32>(low, load<u16>(range)) : low);
    store<u16>(range, pending ? max<i32>(high, load<u16>(range, 2)) : high, 2);
    mask |= 1 << heading;
  }
  store<u16>(pendingHeadings + (index << 1), mask);
}

function afterClimb(column: usize, levels: i32): v128 {
  let least = v128.load(column);
  for (let climb = 1; climb <= levels; climb++) {
    const either = f32x4.pmin(v128.load(column - (climb << 2)), v128.load(column + (climb << 2)));
    least = f32x4.pmin(least, f32x4.add(either, f32x4.splat(risePrice * <f32>climb)));
  }
  return least;
}

/** Fills the first scratch column with the cost of leaving on this heading, up to the first sample. */
function depart(node: usize, heading: i32, low: i32, high: i32, prices: usize, length: v128): void {
  const ahead = columnOf(node, heading);
  const from = (<usize>low) << 2;
  const to = (<usize>high) << 2;
  for (let turn = 1; turn <= turnSteps; turn++) {
    const straighter = turn === 1 ? ahead : firstScratch;
    const left = columnOf(node, (heading + turn) & (HEADINGS - 1));
    const right = columnOf(node, (heading - turn) & (HEADINGS - 1));
    const price = f32x4.splat(turnPrice * <f32>turn);
    const weight = turn === turnSteps ? length : f32x4.splat(0);
    for (let at = from; at < to; at += 16) {
      const turned = f32x4.add(f32x4.pmin(v128.load(left + at), v128.load(right + at)), price);
      const least = f32x4.pmin(v128.load(straighter + at), turned);
      v128.store(firstScratch + at, f32x4.add(least, f32x4.mul(v128.load(prices + at), weight)));
    }
  }
  const unreached = f32x4.splat(Infinity);
  v128.store(firstScratch + from - 32, unreached);
  v128.store(firstScratch + from - 16, unreached);
  v128.store(firstScratch + to, unreached);
  v128.store(firstScratch + to + 16, unreached);
  v128.store(secondScratch + from - 32, unreached);
  v128.store(secondScratch + to + 16, unreached);
}

/** Prices a move at its first sample, climbs half its reach, prices the second, climbs the rest, prices the third. */
function pushMove(index: i32, sample: usize, heading: i32, bound: v128): void {
  const move = moves + heading * MOVE_BYTES;
  const node = nodes + (index << NODE_SHIFT);
  const targetIndex = index + load<i32>(move, MOVE_NODE);
  const target = nodes + (targetIndex << NODE_SHIFT);
  const targetLow = <i32>load<u16>(target, NODE_LOW);
  const targetHigh = <i32>load<u16>(target, NODE_HIGH);
  const range = rangeOf(node, heading);
  const low = max<i32>(load<u16>(range), targetLow - 4);
  const high = min<i32>(load<u16>(range, 2), targetHigh + 4);
  if (targetLow === targetHigh || low >= high) return;

  const first = sample + (load<i32>(move, MOVE_SAMPLES) << SAMPLE_SHIFT);
  const second = sample + (load<i32>(move, MOVE_SAMPLES + 4) << SAMPLE_SHIFT);
  const third = sample + (load<i32>(move, MOVE_SAMPLES + 8) << SAMPLE_SHIFT);
  const length = v128.load32_splat(move, MOVE_LENGTH);
  depart(node, heading, low, high, load<usize>(first, SAMPLE_PRICES), length);

  const secondPrices = load<usize>(second, SAMPLE_PRICES);
  for (let level = low - 4; level < high + 4; level += 4) {
    const at = level << 2;
    const price = f32x4.mul(v128.load(secondPrices + at), length);
    v128.store(secondScratch + at, f32x4.add(afterClimb(firstScratch + at, reach >> 1), price));
  }

  const thirdPrices = load<usize>(third, SAMPLE_PRICES);
  const surcharge = f32x4.splat(
    load<f32>(first, SAMPLE_SURCHARGE) +
      load<f32>(second, SAMPLE_SURCHARGE) +
      load<f32>(third, SAMPLE_SURCHARGE) +
      (load<i32>(node, NODE_BARRED) & (1 << heading) ? barredPrice : 0),
  );
  const column = columnOf(target, heading);
  const toGo = guide + ((load<i32>(target, NODE_PLACE) - targetLow) << 2);
  const end = min(high + 4, targetHigh);
  let improvedLow = end;
  let improvedHigh = 0;
  for (let level = max(low - 4, targetLow); level < end; level += 4) {
    const at = level << 2;
    const price = f32x4.mul(f32x4.add(v128.load(thirdPrices + at), surcharge), length);
    const cost = f32x4.add(afterClimb(secondScratch + at, reach - (reach >> 1)), price);
    const known = v128.load(column + at);
    const gains = f32x4.lt(cost, f32x4.mul(known, f32x4.splat(1 - LEAST_GAIN)));
    if (!v128.any_true(v128.and(gains, f32x4.le(f32x4.add(cost, v128.load(toGo + at)), bound)))) continue;
    v128.store(column + at, f32x4.pmin(known, cost));
    improvedLow = min(improvedLow, level);
    improvedHigh = level + 4;
  }
  if (improvedHigh) markPending(targetIndex, heading, improvedLow, improvedHigh);
}

/**
 * Pushes the pending moves that lead the way of the sweep (0 to 3: along the columns, along the rows, and
 * against each), dropping any that cannot end within `bound`. Returns how many it pushed.
 */
export function sweepLattice(direction: i32, bound: f32): i32 {
  // The seven headings centred on the direction, which is four headings from the next.
  const leading = (<i32>rotl<u32>(0xe00fe00f, 4 * direction)) & 0xffff;
  const byColumn = (direction & 1) === 0;
  const lines = byColumn ? columns : rows;
  const across = byColumn ? rows : columns;
  let pushed = 0;
  for (let count = 0; count < lines; count++) {
    const line = direction < 2 ? count : lines - 1 - count;
    for (let place = 0; place < across; place++) {
      const column = byColumn ? line : place;
      const row = byColumn ? place : line;
      const index = row * columns + column;
      const mask = <i32>load<u16>(pendingHeadings + (index << 1));
      if (!(mask & leading)) continue;
      store<u16>(pendingHeadings + (index << 1), mask & ~leading);
      const sample = samples + ((4 * row * columns + 2 * column) << SAMPLE_SHIFT);
      for (let left = mask & leading; left; left &= left - 1, pushed++) {
        pushMove(index, sample, ctz(left), f32x4.splat(bound));
      }
    }
  }
  return pushed;
}
