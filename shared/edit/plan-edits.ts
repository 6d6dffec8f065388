// Each edit names a corner or a straight by its place in `layoutOf(plan)`, and throws a `Refusal` if it is impossible.
import { lengthOf } from '../alignment/chainage';
import {
  type CurveForm,
  NO_CURVE,
  type Side,
  simpleForm,
  withRadius,
  withTransition,
} from '../alignment/curve-form';
import { type Corner, type Layout, layoutOf } from '../alignment/layout';
import type { Plan } from '../alignment/plan';
import { distance, headingBetween, type Point, wrapAngle } from '../base/geometry';
import { leastTangent } from '../rules/least-geometry';
import { type Limits, TOLERANCE } from '../rules/rules';
import { carriedProfile } from './carried-profile';
import { carriedLocks, carriedOver, type Design } from './carry-over';
import { type Relaid, layOut } from './lay-out';
import { newCurve, roomNeeded, SMALLEST_RADIUS } from './new-curve';
import { Refusal } from './refusal';
import { replanningOfEdit } from './replanning-of-edit';
import { layOutTightened } from './tighten';

const GREATEST_RADIUS = 1e6;
/** A shorter transition is none. */
const LEAST_TRANSITION = 0.01;

function onNewPlan(design: Design, before: Layout, after: Relaid, rules: Limits): Design {
  const { alignment, locks } = design;
  const replanning = replanningOfEdit(before, after);
  const profile = carriedProfile(design, replanning, rules);
  return {
    alignment: { plan: after.plan, profile, ...carriedOver(alignment, replanning, rules) },
    ...(locks && { locks: carriedLocks(locks, replanning) }),
  };
}

function edited(
  design: Design,
  rules: Limits,
  change: (corners: Corner[], layout: Layout) => Corner[],
): Design {
  const layout = layoutOf(design.alignment.plan);
  return onNewPlan(design, layout, layOut(change(layout.corners, layout), rules, layout), rules);
}

function reshaped(
  design: Design,
  index: number,
  rules: Limits,
  change: (form: CurveForm) => CurveForm,
): Design {
  return edited(design, rules, (corners) => {
    const corner = corners[index]!;
    if (corner.kind === 'end') throw new Refusal('refusal.end');
    return corners.with(index, { ...corner, form: change(corner.form) });
  });
}

const bareCorner = ({ x, y }: Point, kind: Corner['kind'] = 'intersection'): Corner => ({
  x,
  y,
  kind,
  form: NO_CURVE,
});

/** Whichever way the next curve turns. */
const straightWanted = (rules: Limits): number =>
  Math.max(leastTangent(rules, 'reverse'), leastTangent(rules, 'sameWay'));

/** The neighbouring corners stay, and their curves keep their radii and transitions where turn and room allow. */
export function moveCorner(design: Design, index: number, { x, y }: Point, rules: Limits): Design {
  const layout = layoutOf(design.alignment.plan);
  const corners = (layout.corners as Corner[]).with(index, { ...layout.corners[index]!, x, y });
  return onNewPlan(design, layout, layOutTightened(corners, index, rules, layout), rules);
}

/** Leads a straight through a new intersection point, which becomes corner `straight` + 1. */
export function insertCorner(design: Design, straight: number, point: Point, rules: Limits): Design {
  return edited(design, rules, (corners, layout) => {
    const withForm = (form: CurveForm): Corner[] =>
      corners.toSpliced(straight + 1, 0, { ...bareCorner(point), form });
    const [entry, exit] = layOut(withForm(NO_CURVE), rules, layout).straights.slice(straight);
    const turn = wrapAngle(exit!.start.heading - entry!.start.heading);
    if (Math.abs(turn) < TOLERANCE.heading) throw new Refusal('refusal.inLine');
    const room = Math.min(lengthOf(entry!), lengthOf(exit!));
    return withForm(newCurve(turn, Math.max(room - straightWanted(rules), room / 2), rules));
  });
}

export function removeCorner(design: Design, index: number, rules: Limits): Design {
  return edited(design, rules, (corners) => {
    if (corners[index]!.kind === 'end') throw new Refusal('refusal.end');
    return corners.toSpliced(index, 1);
  });
}

/** Of the main arc, unless `part` names another of a compound curve. An angle point gains an arc. */
export function setRadius(
  design: Design,
  index: number,
  radius: number,
  rules: Limits,
  part?: number,
): Design {
  if (!(radius >= SMALLEST_RADIUS && radius <= GREATEST_RADIUS))
    throw new Refusal('refusal.radius', { metres: SMALLEST_RADIUS });
  return reshaped(design, index, rules, (form) =>
    form.parts.length === 0 ? simpleForm(radius, 0) : withRadius(form, radius, part),
  );
}

export function setTransition(
  design: Design,
  index: number,
  side: Side,
  length: number,
  rules: Limits,
): Design {
  if (!(length >= 0)) throw new Refusal('refusal.negative');
  return reshaped(design, index, rules, (form) => {
    if (form.parts.length === 0) throw new Refusal('refusal.noRadius');
    return withTransition(form, side, length < LEAST_TRANSITION ? 0 : length);
  });
}

/** A plan from its two ends and the intersection points between, each with a curve that is legal if it has room. */
export function planThrough(drawn: readonly Point[], rules: Limits): Plan {
  const turnAt = (points: readonly Point[], index: number): number => {
    const [before, point, after] = [points[index - 1], points[index]!, points[index + 1]];
    return before && after ? wrapAngle(headingBetween(point, after) - headingBetween(before, point)) : NaN;
  };
  const distinct = drawn.filter((point, index) => index === 0 || distance(drawn[index - 1]!, point) > 0);
  const points = distinct.filter((_, index) => !(Math.abs(turnAt(distinct, index)) < TOLERANCE.heading));
  if (points.length < 2) throw new Refusal('refusal.length');
  const turns = points.map((_, index) => turnAt(points, index));
  const needs = turns.map((turn) => roomNeeded(turn, rules) || 0);
  // Two curves share the leg between them in proportion to what each needs.
  const roomToward = (index: number, other: number): number => {
    const leg = distance(points[index]!, points[other]!);
    const free = Math.max(leg - (needs[other] ? straightWanted(rules) : 1), leg / 2);
    return (free * needs[index]!) / (needs[index]! + needs[other]!);
  };
  const corners = points.map((point, index): Corner => {
    if (Number.isNaN(turns[index])) return bareCorner(point, 'end');
    const room = Math.min(roomToward(index, index - 1), roomToward(index, index + 1));
    return { ...bareCorner(point), form: newCurve(turns[index]!, room, rules) };
  });
  try {
    return layOut(corners, rules).plan;
  } catch (error) {
    // A line that does not exist yet has no chainage to name.
    throw error instanceof Refusal && error.reason !== 'refusal.length'
      ? new Refusal('refusal.tooSharp')
      : error;
  }
}
