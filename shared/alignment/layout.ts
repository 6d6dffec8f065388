// A plan as a designer holds it: corners, each with its curve, joined by straights. This is the one place
// where elements are grouped into curves, for the editor, the tables, the drawings and the search alike.
import { headingBetween, type Point, wrapAngle } from '../base/geometry';
import type { Stretch } from './chainage';
import { centreFrom, type CurveForm, formOf, NO_CURVE, tangentLengths, turnOfParts } from './curve-form';
import {
  endOf,
  kindOf,
  type Plan,
  type PlanElement,
  planLength,
  type Pose,
  splitAtInflection,
  PLAN_TOLERANCE,
} from './plan';
import { seenFrom, shifted } from './pose';

/**
 * What a curve is held by. That is its intersection point, but for a hairpin or loop, whose straights meet far off,
 * never or behind it: that is held by the centre of its main arc. An end of the line has no curve.
 */
export interface Corner extends Point {
  kind: 'end' | 'intersection' | 'centre';
  form: CurveForm;
  /** Its place in the layout that it was read from. A new corner has none. */
  index?: number;
}

export interface LaidCorner extends Corner, Stretch {
  index: number;
  /** Radians, positive to the left. */
  turn: number;
  elements: Plan;
}

/** It may have no length. */
export interface Straight extends Stretch {
  start: Pose;
  elements: Plan;
}

/** Straight `i` runs from corner `i` to the next. */
export interface Layout {
  corners: LaidCorner[];
  straights: Straight[];
}

/** At this turn the intersection point is already 2.4 radii from each end of the curve. */
const HAIRPIN_TURN = (135 * Math.PI) / 180;
/** Straights that are closer to parallel cross where a file's rounding puts it. */
const LEAST_CROSSING_TURN = 0.01;

/** Straights and curves by turns, with a straight first and last. Either may be empty. */
function runsOf(plan: Plan): PlanElement[][] {
  const runs: PlanElement[][] = [[]];
  let before: PlanElement | undefined;
  for (const element of plan.filter(({ length }) => length > 0).flatMap(splitAtInflection)) {
    const isStraight = kindOf(element) === 'tangent';
    if (isStraight !== (runs.length % 2 === 1)) runs.push([]);
    else if (before) {
      const breaks = isStraight
        ? Math.abs(wrapAngle(element.start.heading - before.start.heading)) > PLAN_TOLERANCE.heading
        : before.endCurvature * element.startCurvature <= 0;
      if (breaks) runs.push([], []);
    }
    runs.at(-1)!.push(element);
    before = element;
  }
  return runs.length % 2 === 1 ? runs : [...runs, []];
}

function startOfStraight(elements: Plan, otherwise: Pose): Pose {
  const start = elements[0]?.start ?? otherwise;
  return elements.length > 1 ? { ...start, heading: headingBetween(start, endOf(elements.at(-1)!)) } : start;
}

function holdOf(elements: Plan, before: Pose, after: Pose): Corner & { turn: number } {
  const bend = wrapAngle(after.heading - before.heading);
  if (elements.length === 0)
    return { x: after.x, y: after.y, kind: 'intersection', form: NO_CURVE, turn: bend };
  const form = formOf(elements);
  const turn = turnOfParts(form.parts);
  const { start } = elements[0]!;
  const heldAt = (kind: Corner['kind'], { x, y }: Point) => ({ x, y, kind, form, turn });
  if (Math.abs(turn) > HAIRPIN_TURN) {
    const { setback, offset } = centreFrom(form, 'entry');
    return heldAt('centre', shifted(start, setback, offset));
  }
  if (Math.abs(bend) < LEAST_CROSSING_TURN)
    return heldAt('intersection', shifted(start, tangentLengths(form).entry));
  return heldAt('intersection', shifted(before, seenFrom(after, before).left / Math.sin(bend)));
}

function readLayout(plan: Plan): Layout {
  const runs = runsOf(plan);
  const finish = endOf(plan.at(-1)!);
  let chainage = 0;
  const pieces = runs.map((elements) => ({
    elements,
    from: chainage,
    to: (chainage += planLength(elements)),
  }));
  const straights = pieces.flatMap((piece, index) =>
    index % 2 === 0
      ? { ...piece, start: startOfStraight(piece.elements, runs[index + 1]?.[0]?.start ?? finish) }
      : [],
  );
  const end = ({ x, y }: Point, at: number) =>
    ({ x, y, kind: 'end', form: NO_CURVE, turn: 0, from: at, to: at, elements: [] }) as const;
  const curves = pieces
    .filter((_, index) => index % 2 === 1)
    .map((piece, index) => ({
      ...piece,
      ...holdOf(piece.elements, straights[index]!.start, straights[index + 1]!.start),
    }));
  const corners = [end(plan[0]!.start, 0), ...curves, end(finish, chainage)];
  return { corners: corners.map((corner, index) => ({ ...corner, index })), straights };
}

const layouts = new WeakMap<Plan, Layout>();

/** A plan is never changed in place, so it is read once, and not for each step of a drag. */
export function layoutOf(plan: Plan): Layout {
  if (!layouts.has(plan)) layouts.set(plan, readLayout(plan));
  return layouts.get(plan)!;
}

/** The corners that have a curve: neither the ends of the line, nor the angle points of an imported one. */
export function curvedCorners(plan: Plan): LaidCorner[] {
  return layoutOf(plan).corners.filter(({ elements }) => elements.length > 0);
}
