// The lattice's recurrence, for one move from one node. The move passes three ground samples, and may change level
// between them: by up to half its climb, rounded down, and then by the rest. With `price` that of the third of the
// move which a sample stands for,
//
//   start(level)  = the least over the headings of arrival of  cost(node, arrival, level) + the price of the turn
//                   + price(first sample, level)
//   midway(level) = the least over the levels in reach of  start(other level) + the price of the rise
//                   + price(second sample, level)
//   end(level)    = the least over the levels in reach of  midway(other level) + the price of the rise
//                   + price(third sample, level) + the surcharges of the whole move + its toll, unless deep in a tunnel
//
// and cost(next node, heading, level) becomes end(level) where that is less.
import {
  HEADINGS,
  MOVE_BYTES,
  MOVE_LENGTH,
  MOVE_NODE,
  MOVE_SAMPLES,
  NODE_BARRED,
  NODE_CROSSING,
  SAMPLE_BYTES,
  SAMPLE_PRICES,
  SAMPLE_SURCHARGE,
} from '../memory/lattice-records';
import { VECTOR_BYTES, WORD_BYTES } from '../memory/words';
import {
  barredPrice,
  columnOf,
  costsToGo,
  crossingPrice,
  highOf,
  lowOf,
  mostClimb,
  mostTurn,
  moves,
  nodeAt,
  placeOf,
  risePrice,
  tolledLevelOf,
  tollOf,
  turnPrice,
} from './lattice';
import { clearPending, markPending, pendingHigh, pendingLow, pendingRangeOf } from './pending-moves';

/** Gains under this share of a cost are too slight to choose a route by, and would only keep the relaxations going. */
const LEAST_GAIN: f32 = 4e-4;

/** In bytes. No move climbs further than the four levels of a vector. */
const FURTHEST_CLIMB = VECTOR_BYTES;
/** A stage needs the vector above its own from the stage before, so each runs one vector behind that. */
const MIDWAY_LAG = VECTOR_BYTES;
const END_LAG = 2 * VECTOR_BYTES;

// `shuffle` picks four of the eight levels of two vectors, which it numbers from 0 to 7.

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

function turned(heading: i32, turns: i32): i32 {
  return (heading + turns) & (HEADINGS - 1);
}

function sampleOf(move: usize, nodeSample: usize, which: i32): usize {
  return nodeSample + load<i32>(move + which * WORD_BYTES, MOVE_SAMPLES) * SAMPLE_BYTES;
}

/** For four levels, of which the first is so many bytes over the lowest that pays. */
function tollsFrom(over: i32, toll: f32): v128 {
  const levels = i32x4.add(i32x4.splat(over), i32x4(0, WORD_BYTES, 2 * WORD_BYTES, 3 * WORD_BYTES));
  return v128.and(f32x4.splat(toll), i32x4.ge_s(levels, i32x4.splat(0)));
}

/** Works out the move at its pending levels. It keeps no cost from which the far end is out of `bound`. */
export function pushMove(index: i32, nodeSample: usize, heading: i32, bound: f32): void {
  const move = moves + heading * MOVE_BYTES;
  const node = nodeAt(index);
  const targetIndex = index + load<i32>(move, MOVE_NODE);
  const target = nodeAt(targetIndex);
  const targetLow = lowOf(target);
  const targetHigh = highOf(target);
  const pending = pendingRangeOf(node, heading);
  const low = max(pendingLow(pending), targetLow - FURTHEST_CLIMB);
  const high = min(pendingHigh(pending), targetHigh + FURTHEST_CLIMB);
  clearPending(pending);
  if (targetLow === targetHigh || low >= high) return;

  const first = sampleOf(move, nodeSample, 0);
  const second = sampleOf(move, nodeSample, 1);
  const third = sampleOf(move, nodeSample, 2);
  const firstPrices = load<usize>(first, SAMPLE_PRICES);
  const secondPrices = load<usize>(second, SAMPLE_PRICES) - MIDWAY_LAG;
  const thirdPrices = load<usize>(third, SAMPLE_PRICES);
  const length = v128.load32_splat(move, MOVE_LENGTH);
  const surcharge = f32x4.splat(
    load<f32>(first, SAMPLE_SURCHARGE) +
      load<f32>(second, SAMPLE_SURCHARGE) +
      load<f32>(third, SAMPLE_SURCHARGE) +
      ((<i32>load<u16>(node, NODE_BARRED)) & (1 << heading) ? barredPrice : 0) +
      ((<i32>load<u16>(node, NODE_CROSSING)) & (1 << heading) ? crossingPrice : 0),
  );
  const toll = tollOf(node, heading);
  const tolledLevel = toll > 0 ? tolledLevelOf(target) : 0;

  // The node's costs for an arrival on this heading, and on those one, two and three to either side.
  const firstColumn = columnOf(node, 0);
  const columnBytes = highOf(node) - lowOf(node);
  const ahead = firstColumn + heading * columnBytes;
  const left1 = firstColumn + turned(heading, 1) * columnBytes;
  const right1 = firstColumn + turned(heading, -1) * columnBytes;
  const left2 = firstColumn + turned(heading, 2) * columnBytes;
  const right2 = firstColumn + turned(heading, -2) * columnBytes;
  const left3 = firstColumn + turned(heading, 3) * columnBytes;
  const right3 = firstColumn + turned(heading, -3) * columnBytes;
  const targetColumn = columnOf(target, heading);
  const toGo = costsToGo + placeOf(target) - targetLow;

  // The three stages run in one pass up the levels, with all that they need in locals, so that it stays in registers.
  const turns = mostTurn;
  const climbs = mostClimb;
  const turn = f32x4.splat(turnPrice);
  const rise = f32x4.splat(risePrice);
  const twoRises = f32x4.add(rise, rise);
  const limit = f32x4.splat(bound);
  const worthwhile = f32x4.splat(1 - LEAST_GAIN);
  const unreached = f32x4.splat(Infinity);
  let startBelow = unreached;
  let startHere = unreached;
  let midwayBelow = unreached;
  let midwayHere = unreached;
  let improvedLow = i32.MAX_VALUE;
  let improvedHigh = 0;
  const lowestEnd = max(low - FURTHEST_CLIMB, targetLow);
  const stop = min(high + FURTHEST_CLIMB, targetHigh) + END_LAG;
  for (let at = low; at < stop; at += VECTOR_BYTES) {
    // start(level). Each heading of turn adds its price once more.
    let startAbove = unreached;
    if (at < high) {
      let turning = eitherColumn(left1, right1, at);
      if (turns > 1) {
        let sharper = eitherColumn(left2, right2, at);
        if (turns > 2) sharper = f32x4.pmin(sharper, f32x4.add(eitherColumn(left3, right3, at), turn));
        turning = f32x4.pmin(turning, f32x4.add(sharper, turn));
      }
      const least = f32x4.pmin(v128.load(ahead + at), f32x4.add(turning, turn));
      startAbove = f32x4.add(least, f32x4.mul(v128.load(firstPrices + at), length));
    }

    // midway(level). A move of two or three levels may have climbed one by here, and a move of four two.
    let midwayAbove = startHere;
    if (climbs > 1)
      midwayAbove = f32x4.pmin(midwayAbove, f32x4.add(oneLevelOff(startBelow, startHere, startAbove), rise));
    if (climbs > 3)
      midwayAbove = f32x4.pmin(
        midwayAbove,
        f32x4.add(twoLevelsOff(startBelow, startHere, startAbove), twoRises),
      );
    midwayAbove = f32x4.add(midwayAbove, f32x4.mul(v128.load(secondPrices + at), length));

    // end(level). Any move may climb one level more, and a move of three or four two.
    const level = at - END_LAG;
    if (level >= lowestEnd) {
      let cost = f32x4.pmin(midwayHere, f32x4.add(oneLevelOff(midwayBelow, midwayHere, midwayAbove), rise));
      if (climbs > 2)
        cost = f32x4.pmin(cost, f32x4.add(twoLevelsOff(midwayBelow, midwayHere, midwayAbove), twoRises));
      cost = f32x4.add(cost, f32x4.mul(f32x4.add(v128.load(thirdPrices + level), surcharge), length));
      if (toll > 0) cost = f32x4.add(cost, tollsFrom(level - tolledLevel, toll));

      const known = v128.load(targetColumn + level);
      const gains = v128.and(
        f32x4.lt(cost, f32x4.mul(known, worthwhile)),
        f32x4.le(f32x4.add(cost, v128.load(toGo + level)), limit),
      );
      v128.store(targetColumn + level, v128.bitselect(cost, known, gains));
      const improved = v128.any_true(gains);
      improvedLow = select(min(improvedLow, level), improvedLow, improved);
      improvedHigh = select(level + VECTOR_BYTES, improvedHigh, improved);
    }
    startBelow = startHere;
    startHere = startAbove;
    midwayBelow = midwayHere;
    midwayHere = midwayAbove;
  }
  if (improvedHigh) markPending(targetIndex, heading, improvedLow, improvedHigh);
}
