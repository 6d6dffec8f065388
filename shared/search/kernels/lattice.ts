// The lattice and the field that the kernel is at work on. ../memory/lattice-records.ts describes the records.
// A level is counted here in bytes, as its distance from level 0 in a column of costs or prices.
import {
  HEADINGS,
  NODE_BYTES,
  NODE_HIGH,
  NODE_LOW,
  NODE_NUMBER,
  NODE_PLACE,
  TOLL_BYTES,
  TOLL_LEVEL,
  TOLL_PRICES,
} from '../memory/lattice-records';
import { VECTOR_BYTES, WORD_BYTES } from '../memory/words';

export let columns = 0;
export let rows = 0;
let nodes: usize = 0;
export let moves: usize = 0;
export let samples: usize = 0;
/** The most levels that a move climbs or falls, from 1 to 4; and the most headings that it turns, from 1 to 3. */
export let mostClimb = 0;
export let mostTurn = 0;
/** The headings that may follow heading 0, as `headingsWithin` gives them. */
export let followingHeadings = 0;
export let turnPrice: f32 = 0;
export let risePrice: f32 = 0;
export let barredPrice: f32 = 0;
export let crossingPrice: f32 = 0;
/** 0 if there are none. */
let tolls: usize = 0;

let costs: usize = 0;
/** For each place, a cost that no route from there to the far end can beat. */
export let costsToGo: usize = 0;
export let pendingHeadings: usize = 0;
export let pendingLevels: usize = 0;

/** The set of headings within `turns` of heading 0, in both halves of a word: rotated, it suits any other heading. */
export function headingsWithin(turns: i32): i32 {
  const set = (1 << (2 * turns + 1)) - 1;
  return rotr<i32>(set | (set << HEADINGS), turns);
}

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
  perCrossingMetre: f32,
  tollRecords: usize,
): void {
  columns = nodeColumns;
  rows = nodeRows;
  nodes = nodeRecords;
  moves = moveRecords;
  samples = sampleRecords;
  mostClimb = levelsPerMove;
  mostTurn = headingsPerMove;
  followingHeadings = headingsWithin(headingsPerMove);
  turnPrice = perTurn;
  risePrice = perRise;
  barredPrice = perBarredMetre;
  crossingPrice = perCrossingMetre;
  tolls = tollRecords;
}

export function setLatticeField(field: usize, guide: usize, headingSets: usize, levelRanges: usize): void {
  costs = field;
  costsToGo = guide;
  pendingHeadings = headingSets;
  pendingLevels = levelRanges;
}

export function nodeAt(index: i32): usize {
  return nodes + index * NODE_BYTES;
}

export function lowOf(node: usize): i32 {
  return <i32>load<u16>(node, NODE_LOW) * WORD_BYTES;
}

export function highOf(node: usize): i32 {
  return <i32>load<u16>(node, NODE_HIGH) * WORD_BYTES;
}

export function tollOf(node: usize, heading: i32): f32 {
  return tolls
    ? load<f32>(tolls + load<i32>(node, NODE_NUMBER) * TOLL_BYTES + heading * WORD_BYTES, TOLL_PRICES)
    : 0;
}

export function tolledLevelOf(node: usize): i32 {
  return load<i32>(tolls + load<i32>(node, NODE_NUMBER) * TOLL_BYTES, TOLL_LEVEL) * WORD_BYTES;
}

/** Where the node's lowest level lies in a row that has a cost for each place. */
export function placeOf(node: usize): i32 {
  return load<i32>(node, NODE_PLACE) * WORD_BYTES;
}

/** The address that level 0 would have in a node's column for this heading. */
export function columnOf(node: usize, heading: i32): usize {
  const low = lowOf(node);
  return costs + HEADINGS * placeOf(node) + heading * (highOf(node) - low) - low;
}

/** Writes, for each place, the least cost on any heading. */
export function leastByPlace(least: usize): void {
  for (let index = 0; index < columns * rows; index++) {
    const node = nodeAt(index);
    const place = placeOf(node);
    const columnBytes = highOf(node) - lowOf(node);
    for (let at = 0; at < columnBytes; at += VECTOR_BYTES) {
      let cost = f32x4.splat(Infinity);
      for (let heading = 0; heading < HEADINGS; heading++) {
        cost = f32x4.pmin(cost, v128.load(costs + HEADINGS * place + heading * columnBytes + at));
      }
      v128.store(least + place + at, cost);
    }
  }
}
