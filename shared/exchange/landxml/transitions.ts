import { chainElements, type ElementShape, type PlanElement } from '../../alignment/plan';
import { FULL_TURN, lerp } from '../../base/geometry';

/** How a transition shares out its change of curvature, from 0 to 1, along its length from 0 to 1. */
type Law = (along: number) => number;

const PIECE_LENGTH = 4;
const PARABOLA_STEPS = 200;
/** The share of a parabola's length over which its curvature is brought up to the arc's. */
const BLEND = 0.15;

const biquadratic: Law = (t) => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2);

/**
 * A parabola applies its law to the second derivative of its offset from the straight, so its true curvature ends
 * a little short of the arc's. A cubic that adds neither turn nor offset makes up the rest.
 */
function parabolaOf(law: Law, { length, startCurvature, endCurvature }: PlanElement): Law {
  if (startCurvature !== 0 && endCurvature !== 0) return law;
  const bend = length * (startCurvature + endCurvature);
  const exact: Law = (along) => {
    let [x, slope] = [0, 0];
    for (let step = 0; step < PARABOLA_STEPS; step++) {
      const run = along / PARABOLA_STEPS / Math.hypot(1, slope);
      slope += bend * law(x + run / 2) * run;
      x += run;
    }
    return law(x) / Math.hypot(1, slope) ** 3;
  };
  const shortfall = 1 - exact(1);
  const fromStraight: Law = (along) => {
    const t = Math.max(0, 1 - (1 - along) / BLEND);
    return exact(along) + shortfall * t * (3 - 12 * t + 10 * t * t);
  };
  return startCurvature === 0 ? fromStraight : (along) => 1 - fromStraight(1 - along);
}

/** By LandXML's `spiType`. */
const LAWS = new Map<string, (whole: PlanElement) => Law>([
  ['bloss', () => (t) => t * t * (3 - 2 * t)],
  ['biquadratic', () => biquadratic],
  ['biquadraticParabola', (whole) => parabolaOf(biquadratic, whole)],
  ['cosine', () => (t) => (1 - Math.cos(Math.PI * t)) / 2],
  ['sinusoid', () => (t) => t - Math.sin(FULL_TURN * t) / FULL_TURN],
]);

/** Short clothoids that follow a type of transition to about a millimetre; nothing for an unknown type. */
export function piecesOf(whole: PlanElement, type: string): PlanElement[] | undefined {
  const law = LAWS.get(type)?.(whole);
  if (!law) return undefined;
  const count = 2 * Math.max(25, Math.ceil(whole.length / PIECE_LENGTH / 2));
  const shares = Array.from({ length: count + 1 }, (_, joint) => law(joint / count));
  const curvatureAt = (joint: number): number => {
    if (joint % count === 0) return joint === 0 ? whole.startCurvature : whole.endCurvature;
    // A twelfth of the second difference makes each chord enclose the same turn as the law.
    const correction = (shares[joint - 1]! - 2 * shares[joint]! + shares[joint + 1]!) / 12;
    return lerp(whole.startCurvature, whole.endCurvature, shares[joint]! - correction);
  };
  const shapes = Array.from({ length: count }, (_, piece): ElementShape => ({
    length: whole.length / count,
    startCurvature: curvatureAt(piece),
    endCurvature: curvatureAt(piece + 1),
  }));
  return chainElements(whole.start, shapes).map((piece, index) =>
    index > 0 ? { ...piece, continues: true } : piece,
  );
}
