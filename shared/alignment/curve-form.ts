import { lerp } from '../base/geometry';
import {
  chainElements,
  type ElementShape,
  endOf,
  kindOf,
  type Plan,
  type Pose,
  PLAN_TOLERANCE,
} from './plan';

/** An arc, or a transition: one clothoid, or the short ones that stand for a spiral of another kind. */
export type Part = readonly ElementShape[];

/** A simple or compound curve, wherever it lies. An angle point of an imported line has no parts. */
export interface CurveForm {
  parts: readonly Part[];
  /** The arc whose length takes up any change of the turn. It may have no length. */
  main: number;
}

export type Side = 'entry' | 'exit';

export const NO_CURVE: CurveForm = { parts: [], main: 0 };
const ORIGIN = { x: 0, y: 0, heading: 0 };

const partOf = (length: number, startCurvature: number, endCurvature = startCurvature): Part => [
  { length, startCurvature, endCurvature },
];
const isArc = (part: Part): boolean => kindOf(part[0]!) === 'arc';

export const lengthOfPart = (part: Part): number => part.reduce((sum, { length }) => sum + length, 0);

export function turnOfParts(parts: readonly Part[]): number {
  return parts
    .flat()
    .reduce((sum, shape) => sum + (shape.length * (shape.startCurvature + shape.endCurvature)) / 2, 0);
}

/** Of the elements of one curve. Where transitions meet without an arc, the main arc has no length. */
export function formOf(elements: Plan): CurveForm {
  const parts: ElementShape[][] = [];
  for (const { length, startCurvature, endCurvature, continues } of elements) {
    if (!continues || parts.length === 0) parts.push([]);
    parts.at(-1)!.push({ length, startCurvature, endCurvature });
  }
  const turns = parts.map((part) => (isArc(part) ? Math.abs(turnOfParts([part])) : -1));
  const main = turns.indexOf(Math.max(...turns));
  if (isArc(parts[main]!)) return { parts, main };
  const joints = [parts[0]![0]!.startCurvature, ...parts.map((part) => part.at(-1)!.endCurvature)];
  const apex = joints.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return {
    parts: parts.toSpliced(joints.indexOf(apex), 0, [...partOf(0, apex)]),
    main: joints.indexOf(apex),
  };
}

/** An arc of no length yet, between equal transitions. A positive radius turns left. */
export function simpleForm(radius: number, transition: number): CurveForm {
  const arc = { parts: [partOf(0, 1 / radius)], main: 0 };
  return withTransition(withTransition(arc, 'entry', transition), 'exit', transition);
}

export function elementsOf({ parts }: CurveForm, start: Pose): Plan {
  const shapes = parts.flatMap((part) => part.map((shape, index) => ({ ...shape, continues: index > 0 })));
  return chainElements(start, shapes)
    .map((element, index) => (shapes[index]!.continues ? { ...element, continues: true } : element))
    .filter(({ length }) => length > 0);
}

/** Signed, of the main arc unless another part is named; 0 at an angle point. */
export function curvatureOf({ parts, main }: CurveForm, part = main): number {
  return parts[part]?.[0]!.startCurvature ?? 0;
}

/** From the curve's start. */
export function middleOfMainArc({ parts, main }: CurveForm): number {
  return lengthOfPart(parts.slice(0, main).flat()) + lengthOfPart(parts[main] ?? []) / 2;
}

/** The same curve, travelled the other way and seen in a mirror. */
function reversed({ parts, main }: CurveForm): CurveForm {
  const back = (part: Part): Part =>
    part.toReversed().flatMap((shape) => partOf(shape.length, shape.endCurvature, shape.startCurvature));
  return { parts: parts.toReversed().map(back), main: parts.length - 1 - main };
}

/** The length of the transition that joins the straight on this side; 0 for none. */
export function transitionOf(form: CurveForm, side: Side): number {
  const [first] = (side === 'entry' ? form : reversed(form)).parts;
  return first?.[0]!.startCurvature === 0 ? lengthOfPart(first) : 0;
}

/** From this end of the curve to its nearest arc. It is the transition, unless that is in parts or is cut short. */
export function lengthBeyondArcs(form: CurveForm, side: Side): number {
  const { parts } = side === 'entry' ? form : reversed(form);
  return lengthOfPart(parts.slice(0, parts.findIndex(isArc)).flat());
}

/** Whether it has arcs of more than one radius. */
export function isCompound(form: CurveForm): boolean {
  const main = curvatureOf(form);
  return form.parts.some(
    (part, index) => isArc(part) && Math.abs(curvatureOf(form, index) - main) > PLAN_TOLERANCE.curvature,
  );
}

export function withTransition(form: CurveForm, side: Side, length: number): CurveForm {
  if (side === 'exit') return reversed(withTransition(reversed(form), 'entry', length));
  const present = transitionOf(form, side);
  const [first, ...rest] = form.parts as [Part, ...Part[]];
  if (length === 0) return present > 0 ? { parts: rest, main: form.main - 1 } : form;
  if (present === 0)
    return { parts: [partOf(length, 0, curvatureOf(form, 0)), ...form.parts], main: form.main + 1 };
  const stretched = first.map((shape) => ({ ...shape, length: length * (shape.length / present) }));
  return { ...form, parts: [stretched, ...rest] };
}

function mapCurvature(part: Part, change: (curvature: number) => number): Part {
  // Adding 0 turns −0 into 0, which is what a file gives back.
  return part.flatMap((shape) =>
    partOf(shape.length, change(shape.startCurvature) + 0, change(shape.endCurvature) + 0),
  );
}

/** One arc at a new radius. The transitions that lead to it keep their lengths. */
export function withRadius(form: CurveForm, radius: number, arc = form.main): CurveForm {
  const old = curvatureOf(form, arc);
  const next = Math.sign(old) / radius;
  const parts = form.parts.map((part, index) => {
    if (index === arc) return mapCurvature(part, () => next);
    if (Math.abs(index - arc) > 1 || isArc(part)) return part;
    const [start, end] = [part[0]!.startCurvature, part.at(-1)!.endCurvature];
    const [far, near] = index < arc ? [start, end] : [end, start];
    if (Math.abs(near - old) > PLAN_TOLERANCE.curvature) return part;
    return mapCurvature(part, (curvature) => lerp(far, next, (curvature - far) / (near - far)));
  });
  return { ...form, parts };
}

/** Every curvature multiplied: a negative factor changes the hand. */
export function scaled(form: CurveForm, factor: number): CurveForm {
  return { ...form, parts: form.parts.map((part) => mapCurvature(part, (curvature) => curvature * factor)) };
}

/** The length that the main arc needs for this turn; negative if the other parts alone turn further. */
export function arcFor(form: CurveForm, turn: number): number {
  return (turn - turnOfParts(form.parts.toSpliced(form.main, 1))) / curvatureOf(form);
}

export function withArc(form: CurveForm, length: number): CurveForm {
  return { ...form, parts: form.parts.with(form.main, partOf(length, curvatureOf(form))) };
}

/** From the intersection point back to the curve's start, and on to its end. */
export function tangentLengths(form: CurveForm): Record<Side, number> {
  const last = elementsOf(form, ORIGIN).at(-1);
  if (!last) return { entry: 0, exit: 0 };
  const { x, y, heading } = endOf(last);
  const exit = y / Math.sin(heading);
  return { entry: x - exit * Math.cos(heading), exit };
}

/** The main arc's centre from this end of the curve: `setback` along the straight, and `offset` to its left. */
export function centreFrom(form: CurveForm, side: Side): { setback: number; offset: number } {
  const { parts, main } = side === 'entry' ? form : reversed(form);
  const last = chainElements(ORIGIN, parts.slice(0, main).flat()).at(-1);
  const { x, y, heading } = last ? endOf(last) : ORIGIN;
  const radius = 1 / curvatureOf(form);
  return { setback: x - radius * Math.sin(heading), offset: y + radius * Math.cos(heading) };
}
