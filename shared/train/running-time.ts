import type { CantPoint } from '../alignment/alignment';
import type { SampledLine } from '../alignment/sampled-line';
import type { Train } from '../problem/train';
import { cantFactorOf, cantReader } from '../rules/cant';
import type { Limits } from '../rules/rules';

/** Seconds from rest to rest; null in a direction in which the train stalls. */
export interface RunningTime {
  forward: number | null;
  back: number | null;
}

const GRAVITY = 9.81;
/** Wheels and motors add this much inertia. */
const ROTATING_MASS = 1.06;
/** Cant and deficiency together, in metres, where the rules name neither. */
const USUAL_EQUILIBRIUM_CANT = 0.25;
const USUAL_CURVE_RESISTANCE = 0.7;

export function runningTime(
  line: SampledLine,
  train: Train,
  rules: Limits,
  cant: readonly CantPoint[],
): RunningTime {
  const speedLimits = speedLimitsOf(line, train, rules, cant);
  const curveResistance = rules.curveCompensation ?? USUAL_CURVE_RESISTANCE;
  return {
    forward: run(train, line.spacing, speedLimits, climbOf(line, 1, curveResistance)),
    back: run(train, line.spacing, speedLimits.toReversed(), climbOf(line, -1, curveResistance).reverse()),
  };
}

function speedLimitsOf(
  line: SampledLine,
  train: Train,
  rules: Limits,
  cant: readonly CantPoint[],
): Float64Array {
  const topSpeed = Math.min(train.maxSpeed, rules.designSpeed ?? Infinity);
  const cantAt = cantReader(cant);
  const cantFactor = cantFactorOf(rules);
  const { maxCantDeficiency } = rules;
  const limits = new Float64Array(line.count).fill(topSpeed);
  for (let index = 0; index < line.count; index++) {
    const curvature = Math.abs(line.curvature[index]!);
    if (curvature === 0) continue;
    const equilibrium =
      maxCantDeficiency === undefined || cant.length === 0
        ? USUAL_EQUILIBRIUM_CANT
        : Math.abs(cantAt(line.chainage[index]!)) + maxCantDeficiency;
    limits[index] = Math.min(topSpeed, Math.sqrt(equilibrium / (cantFactor * curvature)));
  }
  return limits;
}

/** The gradient that a train feels at each sample, with the resistance of curves. */
function climbOf(
  { count, gradient, curvature }: SampledLine,
  direction: number,
  resistance: number,
): Float64Array {
  const climb = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    climb[index] = direction * gradient[index]! + resistance * Math.abs(curvature[index]!);
  }
  return climb;
}

/** Full power, held under the braking curves that lead to each speed limit and to the stop. */
function run(train: Train, step: number, speedLimits: Float64Array, climb: Float64Array): number | null {
  const count = speedLimits.length;
  const ceiling = new Float64Array(count + 1);
  for (let index = count - 1; index > 0; index--) {
    const brakesInTime = Math.sqrt(ceiling[index + 1]! ** 2 + 2 * train.braking * step);
    ceiling[index] = Math.min(speedLimits[index - 1]!, speedLimits[index]!, brakesInTime);
  }
  let speed = 0;
  let time = 0;
  for (let index = 0; index < count; index++) {
    const pull = Math.min(train.tractiveEffort, train.power / speed) / train.mass;
    const drag = GRAVITY * (train.rollingResistance + train.airResistance * speed * speed + climb[index]!);
    const squared = speed * speed + (2 * step * (pull - drag)) / ROTATING_MASS;
    const next = Math.min(Math.sqrt(squared), ceiling[index + 1]!);
    if (squared <= 0) return null;
    // A line of one piece is both started and stopped on within that piece.
    if (count === 1) return Math.sqrt((4 * step * step) / squared + (2 * step) / train.braking);
    time += (2 * step) / (speed + next);
    speed = next;
  }
  return time;
}
