// One run of a train from rest to rest: at full power, under the braking curves that lead to each limit and each stop.
import type { Train } from '../problem/train';
import { GRAVITY, pullAt, resistanceAt } from './forces';

/** A line in equal pieces, in the direction of travel. */
export interface RunningPath {
  step: number;
  speedLimit: Float64Array;
  gradient: Float64Array;
  /** As a gradient. */
  curveResistance: Float64Array;
  /** The train calls after so many pieces. */
  stops: readonly number[];
  /** Whether the whole train feels the gradient at its head, as running paths in the railtoolkit schema assume. */
  isPointMass?: boolean;
}

/** Joules at the wheel. Traction equals the other four together. */
export interface Work {
  traction: number;
  braking: number;
  resistance: number;
  curves: number;
  /** Of lifting the train; negative if it ends lower. */
  height: number;
}

export interface Run {
  /** Of the train's head, at both ends of every piece. `drawn` is the energy so far, less what the brakes gave back. */
  speed: Float64Array;
  elapsed: Float64Array;
  drawn: Float64Array;
  /** By piece: the limit in force, and the gradient that the train feels, curves included. */
  limit: Float64Array;
  climb: Float64Array;
  work: Work;
  /** The pieces in which it comes to a stand. It is then taken to crawl on, so that every figure stays finite. */
  stalls: number[];
}

const CRAWL = 1;

/** Under a train whose head is on each piece. The track before the start is level and straight. */
function meanUnder(values: Float64Array, pieces: number): Float64Array {
  if (pieces <= 1) return values;
  const means = new Float64Array(values.length);
  for (let index = 0, sum = 0; index < values.length; index++) {
    sum += values[index]! - (index >= pieces ? values[index - pieces]! : 0);
    means[index] = sum / pieces;
  }
  return means;
}

/** A limit holds until the tail has passed it. */
function limitsInForce({ speedLimit, step }: RunningPath, { length, maxSpeed }: Train): Float64Array {
  const behind = Math.round(length / step);
  const limits = new Float64Array(speedLimit.length);
  // The pieces under the train that are lower than all after them.
  const lowest = new Int32Array(speedLimit.length);
  for (let index = 0, first = 0, end = 0; index < speedLimit.length; index++) {
    while (end > first && speedLimit[lowest[end - 1]!]! >= speedLimit[index]!) end--;
    lowest[end++] = index;
    if (lowest[first]! < index - behind) first++;
    limits[index] = Math.min(maxSpeed, speedLimit[lowest[first]!]!);
  }
  return limits;
}

function ceilingOf(
  limits: Float64Array,
  step: number,
  braking: number,
  calls: ReadonlySet<number>,
): Float64Array {
  const ceiling = new Float64Array(limits.length + 1);
  for (let index = limits.length - 1; index > 0; index--) {
    if (calls.size > 0 && calls.has(index)) continue;
    const brakesInTime = Math.sqrt(ceiling[index + 1]! ** 2 + 2 * braking * step);
    ceiling[index] = Math.min(limits[index - 1]!, limits[index]!, brakesInTime);
  }
  return ceiling;
}

export function runTrain(train: Train, path: RunningPath): Run {
  const { step } = path;
  const { mass, rotatingMass, braking, efficiency, regeneration, dwell = 0 } = train;
  const count = path.gradient.length;
  const pieces = path.isPointMass ? 1 : Math.round(train.length / step);
  const [gradient, curves] = [meanUnder(path.gradient, pieces), meanUnder(path.curveResistance, pieces)];
  const limit = limitsInForce(path, train);
  // A train needs a piece to start in, and another to stop in.
  const calls = new Set(
    path.stops.filter((stop) => stop > 1 && stop < count - 1 && !path.stops.includes(stop - 1)),
  );
  const ceiling = ceilingOf(limit, step, braking, calls);
  const speed = new Float64Array(count + 1);
  const elapsed = new Float64Array(count + 1);
  const drawn = new Float64Array(count + 1);
  const climb = new Float64Array(count);
  const work: Work = { traction: 0, braking: 0, resistance: 0, curves: 0, height: 0 };
  const stalls: number[] = [];
  const weight = mass * GRAVITY;
  for (let index = 0; index < count; index++) {
    const now = speed[index]!;
    const resistance = resistanceAt(train, now);
    climb[index] = gradient[index]! + curves[index]!;
    const drag = GRAVITY * (resistance + climb[index]!);
    const squared = now * now + (2 * step * (pullAt(train, now) / mass - drag)) / rotatingMass;
    if (squared <= 0) stalls.push(index);
    const next = Math.min(squared > 0 ? Math.sqrt(squared) : CRAWL, ceiling[index + 1]!);
    // A line of one piece is both started and stopped on within that piece.
    const time =
      count === 1
        ? Math.sqrt((4 * step * step) / (squared > 0 ? squared : CRAWL) + (2 * step) / braking)
        : (2 * step) / (now + next);
    const done = mass * ((rotatingMass * (next * next - now * now)) / 2 + drag * step);
    if (done > 0) work.traction += done;
    else work.braking -= done;
    work.resistance += weight * resistance * step;
    work.curves += weight * curves[index]! * step;
    work.height += weight * gradient[index]! * step;
    speed[index + 1] = next;
    elapsed[index + 1] = elapsed[index]! + time + (now === 0 && index > 0 ? dwell : 0);
    drawn[index + 1] = drawn[index]! + (done > 0 ? done / efficiency : done * regeneration);
  }
  return { speed, elapsed, drawn, limit, climb, work, stalls };
}
