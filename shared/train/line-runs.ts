import type { CantPoint } from '../alignment/alignment';
import type { SampledLine } from '../alignment/sampled-line';
import { JOULES_IN_KWH } from '../problem/traffic';
import type { Train } from '../problem/train';
import { cantFactorOf, cantReader } from '../rules/cant';
import type { Limits } from '../rules/rules';
import { trailingLoadOn, USUAL_CURVE_RESISTANCE } from './forces';
import { runTrain, type Run, type Work } from './run';

export const DIRECTIONS = ['forward', 'back'] as const;
export type Direction = (typeof DIRECTIONS)[number];
export type BothWays<Value> = Record<Direction, Value>;

/** Each in its own direction of travel, so the run back counts its pieces from the line's end. */
export type Runs = BothWays<Run>;

/** Seconds from rest to rest; null in a direction in which the train stalls. */
export type RunningTime = BothWays<number | null>;

/** In kWh: the work at the wheel, and what is `drawn` from the wire or the tank, less what comes back. */
export type Energy = Work & { drawn: number };

export function bothWays<Value>(valueOf: (direction: Direction) => Value): BothWays<Value> {
  return { forward: valueOf('forward'), back: valueOf('back') };
}

/** Cant and deficiency together, in metres, where the rules name neither. */
const USUAL_EQUILIBRIUM_CANT = 0.25;
/** A curve whose cant is all against it is still passed, at a walk. */
const LEAST_SPEED = 1;

function speedLimitsOf(line: SampledLine, rules: Limits, cant: readonly CantPoint[]): Float64Array {
  const cantAt = cantReader(cant);
  const cantFactor = cantFactorOf(rules);
  const { maxCantDeficiency, designSpeed = Infinity } = rules;
  const limits = new Float64Array(line.count).fill(designSpeed);
  for (let index = 0; index < line.count; index++) {
    const curvature = line.curvature[index]!;
    if (curvature === 0) continue;
    // Cant is signed like the curvature that it suits.
    const helping = cant.length > 0 ? Math.sign(curvature) * cantAt(line.chainage[index]!) : 0;
    const equilibrium =
      maxCantDeficiency === undefined || cant.length === 0
        ? USUAL_EQUILIBRIUM_CANT + (helping < 0 ? 2 * helping : 0)
        : helping + maxCantDeficiency;
    const speed = Math.sqrt(Math.max(0, equilibrium) / (cantFactor * Math.abs(curvature)));
    limits[index] = Math.min(designSpeed, Math.max(LEAST_SPEED, speed));
  }
  return limits;
}

/** The train calls with its middle at each of the `stops`, which are chainages. */
export function runLine(
  line: SampledLine,
  train: Train,
  rules: Limits,
  cant: readonly CantPoint[],
  stops: readonly number[] = [],
): Runs {
  const { count, spacing: step, length } = line;
  const speedLimit = speedLimitsOf(line, rules, cant);
  const compensation = rules.curveCompensation ?? USUAL_CURVE_RESISTANCE;
  const curveResistance = new Float64Array(count);
  const backGradient = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    curveResistance[index] = compensation * Math.abs(line.curvature[index]!);
    backGradient[index] = -line.gradient[count - 1 - index]!;
  }
  const headAt = (middle: number): number => Math.round((middle + train.length / 2) / step);
  return {
    forward: runTrain(train, {
      step,
      speedLimit,
      gradient: line.gradient,
      curveResistance,
      stops: stops.map(headAt),
    }),
    back: runTrain(train, {
      step,
      speedLimit: speedLimit.toReversed(),
      gradient: backGradient,
      curveResistance: curveResistance.toReversed(),
      stops: stops.map((stop) => headAt(length - stop)),
    }),
  };
}

export function runningTimeOf({ elapsed, stalls }: Run): number | null {
  return stalls.length > 0 ? null : elapsed.at(-1)!;
}

export function energyOf({ work, drawn }: Run): Energy {
  const joules = Object.entries({ ...work, drawn: drawn.at(-1)! });
  return Object.fromEntries(
    joules.map(([name, value]) => [name, value / JOULES_IN_KWH]),
  ) as unknown as Energy;
}

/** In tonnes: on the steepest gradient that the train feels, with no help from its momentum. */
export function trailingLoadOf({ climb }: Run, train: Train): number {
  let steepest = 0;
  for (let index = 0; index < climb.length; index++) steepest = Math.max(steepest, climb[index]!);
  return trailingLoadOn(train, steepest) / 1000;
}

/** The seconds that the train takes over a stretch, in each direction. */
export function timesOver(
  { forward, back }: Runs,
  line: SampledLine,
  from: number,
  to: number,
): BothWays<number> {
  const [first, last] = [Math.round(from / line.spacing), Math.round(to / line.spacing)];
  return {
    forward: forward.elapsed[last]! - forward.elapsed[first]!,
    back: back.elapsed[line.count - first]! - back.elapsed[line.count - last]!,
  };
}
