import { lastAtOrBefore } from '../alignment/chainage';
import { clamp, lerp } from '../base/geometry';
import type { Train } from '../problem/train';

export const GRAVITY = 9.81;
/** In metres: a curve resists as a gradient of this over its radius, where the rules name no other. */
export const USUAL_CURVE_RESISTANCE = 0.7;
/** What roller bearings add at the moment of starting, as a share of the weight. */
const STARTING_RESISTANCE = 0.001;

export function pullAt({ power, tractiveEffort, effortCurve }: Train, speed: number): number {
  const pull = Math.min(tractiveEffort, power / speed);
  if (!effortCurve) return pull;
  const { speeds, forces } = effortCurve;
  const at = Math.min(lastAtOrBefore(speeds, speed), speeds.length - 2);
  const share = (speed - speeds[at]!) / (speeds[at + 1]! - speeds[at]!);
  // Past its last point, a curve goes on at that point's power.
  const drawn =
    share > 1
      ? (forces[at + 1]! * speeds[at + 1]!) / speed
      : lerp(forces[at]!, forces[at + 1]!, clamp(share, 0, 1));
  return Math.min(pull, drawn);
}

/** As a share of the weight. */
export function resistanceAt(
  { rollingResistance, speedResistance, airResistance }: Train,
  speed: number,
): number {
  return rollingResistance + speedResistance * speed + airResistance * speed * speed;
}

/** The gradient, curves included, on which the train holds a speed at full power. */
export function gradientHeldAt(train: Train, speed: number): number {
  return pullAt(train, speed) / (train.mass * GRAVITY) - resistanceAt(train, speed);
}

export function startingGradient(train: Train): number {
  return gradientHeldAt(train, 0) - STARTING_RESISTANCE;
}

/** The speed that it settles at on a long gradient, up to `most`; 0 if it stalls. */
export function steadySpeedOn(train: Train, gradient: number, most: number): number {
  if (gradientHeldAt(train, most) >= gradient) return most;
  let [slow, fast] = [0, most];
  for (let halving = 0; halving < 30; halving++) {
    const middle = (slow + fast) / 2;
    if (gradientHeldAt(train, middle) >= gradient) slow = middle;
    else fast = middle;
  }
  return slow;
}

/** The mass that its locomotives can haul up a gradient at the rated speed, and start on the level. */
export function trailingLoadOn(train: Train, gradient: number): number {
  const { ratedSpeed, locomotiveMass } = train;
  const climbing = pullAt(train, ratedSpeed) / (resistanceAt(train, ratedSpeed) + Math.max(0, gradient));
  const starting = pullAt(train, 0) / (resistanceAt(train, 0) + STARTING_RESISTANCE);
  return Math.max(0, Math.min(climbing, starting) / GRAVITY - locomotiveMass);
}
