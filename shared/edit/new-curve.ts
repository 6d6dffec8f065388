import { arcFor, type CurveForm, simpleForm, tangentLengths, withArc } from '../alignment/curve-form';
import { leastRadius, leastTransition } from '../rules/least-geometry';
import { type Limits, MAX_RADIUS } from '../rules/rules';

/** A smaller radius is no railway's. */
export const SMALLEST_RADIUS = 10;
/** Where the rules name no least radius. */
const USUAL_LEAST_RADIUS = 400;
/** A new curve is this much flatter than the least, where it has room. */
const COMFORT = 2;
const TRANSITION_STEP = 10;
const ROUND_RADII = [10, 100, 1000, 10_000]
  .flatMap((decade) =>
    [10, 12, 15, 18, 20, 25, 30, 35, 40, 50, 60, 70, 80].map((step) => (step * decade) / 10),
  )
  .filter((radius) => radius <= MAX_RADIUS);

function turned(radius: number, transition: number, turn: number): CurveForm {
  const form = simpleForm(radius, Math.min(transition, radius * turn));
  return withArc(form, Math.max(0, arcFor(form, turn)));
}

/** The curves that a new corner may have: the legal ones, best first, and then ever sharper ones. */
function candidates(turn: number, rules: Limits): CurveForm[] {
  const least = Math.ceil(leastRadius(rules)) || USUAL_LEAST_RADIUS;
  const transitionFor = (radius: number): number =>
    Math.ceil(leastTransition(rules, Math.max(radius, least)) / TRANSITION_STEP - 1e-9) * TRANSITION_STEP;
  const isLegal = (radius: number): boolean =>
    radius >= least - 1 && radius * turn >= transitionFor(radius) + (rules.minArc ?? 0);
  const legal = (rules.radiusSeries ?? [least, ...ROUND_RADII]).filter(isLegal).sort((a, b) => a - b);
  const preferred = legal.filter((radius, index) => index === 0 || radius <= COMFORT * least).reverse();
  const sharper = ROUND_RADII.filter((radius) => radius < (legal[0] ?? Infinity)).reverse();
  return [...preferred, ...sharper].map((radius) => turned(radius, transitionFor(radius), turn));
}

/** The tangent length of the sharpest legal curve for this turn. */
export function roomNeeded(turn: number, rules: Limits): number {
  const radius = leastRadius(rules) || USUAL_LEAST_RADIUS;
  const transition = leastTransition(rules, radius);
  const flatEnough = Math.max(radius, (transition + (rules.minArc ?? 0)) / Math.abs(turn));
  return flatEnough * Math.tan(Math.abs(turn) / 2) + transition / 2;
}

/** A curve of a round radius whose tangent length is within `room`: a legal one, if any fits. */
export function newCurve(turn: number, room: number, rules: Limits): CurveForm {
  const forms = candidates(Math.abs(turn), rules);
  return forms.find((form) => tangentLengths(form).entry <= room) ?? forms.at(-1)!;
}
