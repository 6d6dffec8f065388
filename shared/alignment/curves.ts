import type { Stretch } from './chainage';
import { kindOf, leastRadiusOf, type PlanCurve } from './plan';

/** All between two points of zero curvature: usually a clothoid, an arc and a clothoid. */
export interface Curve extends Stretch {
  /** The least. */
  radius: number;
  /** Radians, positive to the left. */
  turn: number;
  /** The lengths of the transitions in and out. */
  entry: number;
  exit: number;
}

export function curvesOf(plan: PlanCurve): Curve[] {
  const curves: Curve[] = [];
  let pastEntry = false;
  for (const [index, element] of plan.plan.entries()) {
    const kind = kindOf(element);
    if (kind === 'tangent') continue;
    const { from, to } = plan.stretchOf(index);
    if ((plan.plan[index - 1]?.endCurvature ?? 0) * element.startCurvature <= 0) {
      curves.push({ from, to, radius: Infinity, turn: 0, entry: 0, exit: 0 });
      pastEntry = false;
    }
    const curve = curves.at(-1)!;
    curve.to = to;
    curve.radius = Math.min(curve.radius, leastRadiusOf(element));
    curve.turn += (element.length * (element.startCurvature + element.endCurvature)) / 2;
    pastEntry ||= Math.abs(element.endCurvature) <= Math.abs(element.startCurvature);
    if (!pastEntry) curve.entry += element.length;
    else curve.exit = kind === 'arc' ? 0 : curve.exit + element.length;
  }
  return curves;
}
