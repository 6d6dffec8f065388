// The curves of a layout in figures, as a table or a drawing gives them.
import type { Stretch } from './chainage';
import { lengthBeyondArcs } from './curve-form';
import { curvedCorners, type LaidCorner } from './layout';
import { leastRadiusOf, type PlanCurve } from './plan';

export interface Curve extends Stretch {
  /** The least. */
  radius: number;
  /** Radians, positive to the left. */
  turn: number;
  /** The lengths of the transitions in and out. */
  entry: number;
  exit: number;
}

export function curveOf({ from, to, turn, form, elements }: LaidCorner): Curve {
  return {
    from,
    to,
    radius: Math.min(...elements.map(leastRadiusOf)),
    turn,
    entry: lengthBeyondArcs(form, 'entry'),
    exit: lengthBeyondArcs(form, 'exit'),
  };
}

export function curvesOf({ plan }: PlanCurve): Curve[] {
  return curvedCorners(plan).map(curveOf);
}
