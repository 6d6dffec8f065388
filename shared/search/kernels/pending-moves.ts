// The list of work: which moves must be pushed again, and at which levels, because the costs before them have fallen.
import {
  NODE_NUMBER,
  PENDING_BYTES,
  PENDING_DEPTHS,
  PENDING_HIGHS,
  TOP_LEVEL,
} from '../memory/lattice-records';
import { HALF_WORD_BYTES, VECTOR_BYTES, WORD_BYTES } from '../memory/words';
import { followingHeadings, nodeAt, pendingHeadings, pendingLevels } from './lattice';

const HEADINGS_PER_VECTOR = VECTOR_BYTES / HALF_WORD_BYTES;

export function pendingHeadingsAt(index: i32): i32 {
  return <i32>load<u16>(pendingHeadings + index * HALF_WORD_BYTES);
}

export function setPendingHeadings(index: i32, headings: i32): void {
  store<u16>(pendingHeadings + index * HALF_WORD_BYTES, headings);
}

/** The pending levels of one move, to be read by the next three functions. */
export function pendingRangeOf(node: usize, heading: i32): usize {
  return pendingLevels + load<i32>(node, NODE_NUMBER) * PENDING_BYTES + heading * HALF_WORD_BYTES;
}

export function pendingLow(range: usize): i32 {
  return (TOP_LEVEL - <i32>load<u16>(range, PENDING_DEPTHS)) * WORD_BYTES;
}

export function pendingHigh(range: usize): i32 {
  return <i32>load<u16>(range, PENDING_HIGHS) * WORD_BYTES;
}

export function clearPending(range: usize): void {
  store<u16>(range, 0, PENDING_DEPTHS);
  store<u16>(range, 0, PENDING_HIGHS);
}

/** A lane for each of the first eight headings: all ones if it is in the set, and zeros if not. */
function lanesOf(headings: i32): v128 {
  const bits = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  return i16x8.eq(v128.and(i16x8.splat(<i16>headings), bits), bits);
}

/** Raises the chosen ones of eight half-words to `least`. */
function raise(halfWords: usize, chosen: v128, least: v128): void {
  v128.store(halfWords, i16x8.max_u(v128.load(halfWords), v128.and(chosen, least)));
}

/** A node has become cheaper to reach on one heading, so every move that may follow is pending at these levels. */
export function markPending(index: i32, arrival: i32, low: u32, high: u32): void {
  const departures = rotl<i32>(followingHeadings, arrival);
  setPendingHeadings(index, pendingHeadingsAt(index) | departures);
  const ranges = pendingRangeOf(nodeAt(index), 0);
  const firstEight = lanesOf(departures);
  const lastEight = lanesOf(departures >> HEADINGS_PER_VECTOR);
  const depths = i16x8.splat(<i16>(TOP_LEVEL - low / WORD_BYTES));
  const highs = i16x8.splat(<i16>(high / WORD_BYTES));
  raise(ranges + PENDING_DEPTHS, firstEight, depths);
  raise(ranges + PENDING_DEPTHS + VECTOR_BYTES, lastEight, depths);
  raise(ranges + PENDING_HIGHS, firstEight, highs);
  raise(ranges + PENDING_HIGHS + VECTOR_BYTES, lastEight, highs);
}
