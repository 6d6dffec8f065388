// Least costs over a lattice of (node, heading, level), by relaxations that push improved costs along each move.
// ../corridor/lattice.ts lays out the records. Levels come in groups of four, one vector each.

const HEADINGS = 16;
const LAST_HEADING = HEADINGS - 1;
/** In bytes. */
const GROUP = 16;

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

// A node's pending levels, in 16 bits for each heading: the lowest with its bits inverted, then one past the
// highest. So zeros mean none, and a maximum widens both.
const RANGES_HIGH = 2 * HEADINGS;
const RANGES_BYTES = 4 * HEADINGS;

/** Gains under this share of a cost are too slight to choose a route by, and would only keep the relaxations going. */
const LEAST_GAIN: f32 = 4e-4;

let columns = 0;
let rows = 0;
let nodes: usize = 0;
let moves: usize = 0;
let samples: usize = 0;
let reach = 0;
let turnSteps = 0;
/** The headings that may follow heading 0, twice over, so that a rotation suits any other. */
let turnMask = 0;
let turnPrice: f32 = 0;
let risePrice: f32 = 0;
let barredPrice: f32 = 0;

let costs: usize = 0;
let guide: usize = 0;
let pendingHeadings: usize = 0;
let pendingLevels: usize = 0;

/** A move climbs or falls up to `levelsPerMove` (four at most) and turns up to `headingsPerMove` (three). */
export function setLatticeShape(
  nodeColumns: i32,
  nodeRows: i32,
  nodeRecords: usize,
  moveRecords: usize,
  sampleRecords: usize,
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
  reach = levelsPerMove;
  turnSteps = headingsPerMove;
  turnMask = rotr<i32>(0x10001 * ((2 << (2 * turnSteps)) - 1), turnSteps);
  turnPrice = perTurn;
  risePrice = perRise;
  barredPrice = perBarredMetre;
}

/**
 * `stateCosts` holds, node by node, a column of levels for each heading of arrival. `costsToGo` holds a lower
 * bound for each node and level. The moves still to be pushed are a 16-bit mask for each node of the grid, and
 * the pending levels of each numbered node.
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

function pendingRangesOf(node: usize): usize {
  return pendingLevels + load<i32>(node, NODE_NUMBER) * RANGES_BYTES;
}

function widenRanges(bounds: usize, chosen: v128, bound: v128): void {
  v128.store(bounds, i16x8.max_u(v128.load(bounds), v128.and(chosen, bound)));
}

/** Every heading that may follow the arrival must be pushed again at these levels. */
function markPending(index: i32, arrival: i32, low: i32, high: i32): void {
  const ranges = pendingRangesOf(nodes + (index << NODE_SHIFT));
  const departures = rotl<i32>(turnMask, arrival);
  store<u16>(pendingHeadings + (index << 1), load<u16>(pendingHeadings + (index << 1)) | departures);
  const bits = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  const firstEight = i16x8.eq(v128.and(i16x8.splat(<i16>departures), bits), bits);
  const lastEight = i16x8.eq(v128.and(i16x8.splat(<i16>(departures >> 8)), bits), bits);
  widenRanges(ranges, firstEight, i16x8.splat(<i16>~low));
  widenRanges(ranges + 16, lastEight, i16x8.splat(<i16>~low));
  widenRanges(ranges + RANGES_HIGH, firstEight, i16x8.splat(<i16>high));
  widenRanges(ranges + RANGES_HIGH + 16, lastEight, i16x8.splat(<i16>high));
}

/** The lesser cost one level down or up from each of four, given the four below and the four above. */
function oneLevelOff(below: v128, here: v128, above: v128): v128 {
  return f32x4.pmin(f32x4.shuffle(below, here, 3, 4, 5, 6), f32x4.shuffle(here, above, 1, 2, 3, 4));
}

function twoLevelsOff(below: v128, here: v128, above: v128): v128 {
  return f32x4.pmin(f32x4.shuffle(below, here, 2, 3, 4, 5), f32x4.shuffle(here, above, 2, 3, 4, 5));
}

function eitherColumn(left: usize, right: usize, at: i32): v128 {
  return f32x4.pmin(v128.load(left + at), v128.load(right + at));
}

/**
 * Prices a move at its first sample, climbs half its reach, prices the second, climbs the rest, prices the third.
 * The three stages run in one pass up the levels, each a group behind the last, so that all stays in registers.
 */
function pushMove(index: i32, sample: usize, heading: i32, bound: f32): void {
  const move = moves + heading * MOVE_BYTES;
  const node = nodes + (index << NODE_SHIFT);
  const targetIndex = index + load<i32>(move, MOVE_NODE);
  const target = nodes + (targetIndex << NODE_SHIFT);
  // From here on, levels are counted in bytes.
  const targetLow = (<i32>load<u16>(target, NODE_LOW)) << 2;
  const targetHigh = (<i32>load<u16>(target, NODE_HIGH)) << 2;
  const range = pendingRangesOf(node) + (heading << 1);
  const low = max<i32>((0xffff - <i32>load<u16>(range)) << 2, targetLow - GROUP);
  const high = min<i32>((<i32>load<u16>(range, RANGES_HIGH)) << 2, targetHigh + GROUP);
  store<u16>(range, 0);
  store<u16>(range, 0, RANGES_HIGH);
  if (targetLow === targetHigh || low >= high) return;

  const first = sample + (load<i32>(move, MOVE_SAMPLES) << SAMPLE_SHIFT);
  const second = sample + (load<i32>(move, MOVE_SAMPLES + 4) << SAMPLE_SHIFT);
  const third = sample + (load<i32>(move, MOVE_SAMPLES + 8) << SAMPLE_SHIFT);
  const firstPrices = load<usize>(first, SAMPLE_PRICES);
  const secondPrices = load<usize>(second, SAMPLE_PRICES) - GROUP;
  const thirdPrices = load<usize>(third, SAMPLE_PRICES);
  const length = v128.load32_splat(move, MOVE_LENGTH);
  const surcharge = f32x4.splat(
    load<f32>(first, SAMPLE_SURCHARGE) +
      load<f32>(second, SAMPLE_SURCHARGE) +
      load<f32>(third, SAMPLE_SURCHARGE) +
      (load<i32>(node, NODE_BARRED) & (1 << heading) ? barredPrice : 0),
  );
  const firstColumn = columnOf(node, 0);
  const columnBytes = (<i32>load<u16>(node, NODE_HIGH) - <i32>load<u16>(node, NODE_LOW)) << 2;
  const ahead = firstColumn + heading * columnBytes;
  const left1 = firstColumn + ((heading + 1) & LAST_HEADING) * columnBytes;
  const right1 = firstColumn + ((heading - 1) & LAST_HEADING) * columnBytes;
  const left2 = firstColumn + ((heading + 2) & LAST_HEADING) * columnBytes;
  const right2 = firstColumn + ((heading - 2) & LAST_HEADING) * columnBytes;
  const left3 = firstColumn + ((heading + 3) & LAST_HEADING) * columnBytes;
  const right3 = firstColumn + ((heading - 3) & LAST_HEADING) * columnBytes;
  const column = columnOf(target, heading);
  const toGo = guide + (load<i32>(target, NODE_PLACE) << 2) - targetLow;

  const turns = turnSteps;
  const climbs = reach;
  const turn = f32x4.splat(turnPrice);
  const rise = f32x4.splat(risePrice);
  const twoRises = f32x4.add(rise, rise);
  const limit = f32x4.splat(bound);
  const share = f32x4.splat(1 - LEAST_GAIN);
  const unreached = f32x4.splat(Infinity);
  let leftBelow = unreached;
  let leftHere = unreached;
  let midwayBelow = unreached;
  let midwayHere = unreached;
  let improvedLow = i32.MAX_VALUE;
  let improvedHigh = 0;
  const begin = max(low - GROUP, targetLow);
  const end = min(high + GROUP, targetHigh) + 2 * GROUP;
  for (let at = low; at < end; at += GROUP) {
    let leftAbove = unreached;
    if (at < high) {
      let turned = eitherColumn(left1, right1, at);
      if (turns > 1) {
        let sharper = eitherColumn(left2, right2, at);
        if (turns > 2) sharper = f32x4.pmin(sharper, f32x4.add(eitherColumn(left3, right3, at), turn));
        turned = f32x4.pmin(turned, f32x4.add(sharper, turn));
      }
      const least = f32x4.pmin(v128.load(ahead + at), f32x4.add(turned, turn));
      leftAbove = f32x4.add(least, f32x4.mul(v128.load(firstPrices + at), length));
    }

    let midwayAbove = leftHere;
    if (climbs > 1)
      midwayAbove = f32x4.pmin(midwayAbove, f32x4.add(oneLevelOff(leftBelow, leftHere, leftAbove), rise));
    if (climbs > 3)
      midwayAbove = f32x4.pmin(
        midwayAbove,
        f32x4.add(twoLevelsOff(leftBelow, leftHere, leftAbove), twoRises),
      );
    midwayAbove = f32x4.add(midwayAbove, f32x4.mul(v128.load(secondPrices + at), length));

    const level = at - 2 * GROUP;
    if (level >= begin) {
      let cost = f32x4.pmin(midwayHere, f32x4.add(oneLevelOff(midwayBelow, midwayHere, midwayAbove), rise));
      if (climbs > 2)
        cost = f32x4.pmin(cost, f32x4.add(twoLevelsOff(midwayBelow, midwayHere, midwayAbove), twoRises));
      cost = f32x4.add(cost, f32x4.mul(f32x4.add(v128.load(thirdPrices + level), surcharge), length));
      const known = v128.load(column + level);
      const gains = v128.and(
        f32x4.lt(cost, f32x4.mul(known, share)),
        f32x4.le(f32x4.add(cost, v128.load(toGo + level)), limit),
      );
      v128.store(column + level, v128.bitselect(cost, known, gains));
      const improved = v128.any_true(gains);
      improvedLow = select(min(improvedLow, level), improvedLow, improved);
      improvedHigh = select(level + GROUP, improvedHigh, improved);
    }
    leftBelow = leftHere;
    leftHere = leftAbove;
    midwayBelow = midwayHere;
    midwayHere = midwayAbove;
  }
  if (improvedHigh) markPending(targetIndex, heading, improvedLow >> 2, improvedHigh >> 2);
}

/** Writes, for each level of each node, the least cost on any heading. */
export function leastByPlace(least: usize): void {
  for (let index = 0; index < columns * rows; index++) {
    const node = nodes + (index << NODE_SHIFT);
    const place = load<i32>(node, NODE_PLACE) << 2;
    const columnBytes = (<i32>load<u16>(node, NODE_HIGH) - <i32>load<u16>(node, NODE_LOW)) << 2;
    for (let at = 0; at < columnBytes; at += GROUP) {
      let cost = f32x4.splat(Infinity);
      for (let heading = 0; heading < HEADINGS; heading++) {
        cost = f32x4.pmin(cost, v128.load(costs + HEADINGS * place + heading * columnBytes + at));
      }
      v128.store(least + place + at, cost);
    }
  }
}

/**
 * Pushes the pending moves that lead the way of the relaxation (0 to 3: along the columns, along the rows, and
 * against each), dropping any that cannot end within `bound`. Returns how many it pushed.
 */
export function relaxLattice(direction: i32, bound: f32): i32 {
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
        pushMove(index, sample, ctz(left), bound);
      }
    }
  }
  return pushed;
}
