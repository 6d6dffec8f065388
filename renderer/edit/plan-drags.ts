// What a drag of each handle of the plan does to the line. Alt switches snapping off.
import { endOf, PlanCurve, type Pose } from '../../shared/alignment/plan';
import { seenFrom, shifted } from '../../shared/alignment/pose';
import { distance, type Point } from '../../shared/base/geometry';
import type { Design } from '../../shared/edit/carry-over';
import { curvatureOf, middleOfMainArc, type Side, transitionOf } from '../../shared/alignment/curve-form';
import { type LaidCorner, layoutOf } from '../../shared/alignment/layout';
import { insertCorner, moveCorner, setRadius, setTransition } from '../../shared/edit/plan-edits';
import { moveVertex } from '../../shared/edit/profile-edits';
import { snapRadius, snapTransition } from '../../shared/edit/snap';
import { useEnds } from '../lines/ends-store';
import { metres, number, t } from '../preferences/wording';
import { toCentimetre } from '../project/places';
import { type DragStep, useEditing } from './editing-store';
import type { Screen } from './use-screen';

/** The radius grip keeps this far from the intersection point, on a stalk if the curve itself is nearer. */
const STALK_PIXELS = 24;
/** On a stalk, a drag of this length doubles the radius. */
const DOUBLING_PIXELS = 50;

export const turnText = (turn: number): string =>
  `${number((Math.abs(turn) * 180) / Math.PI, 1)}° ${t(turn > 0 ? 'table.left' : 'table.right')}`;

export const radiusText = ({ form }: LaidCorner): string => `R ${metres(1 / Math.abs(curvatureOf(form)))}`;

function withNoteOn(index: number, design: Design): DragStep {
  const corner = layoutOf(design.alignment.plan).corners[index];
  return { design, note: corner?.elements[0] && `${radiusText(corner)}, ${turnText(corner.turn)}` };
}

/** Where a curve's three grips are. That of the radius faces along the line. */
export function gripsOf(corner: LaidCorner, screen: Screen) {
  const { elements, form, turn } = corner;
  const middle = new PlanCurve(elements).poseAt(middleOfMainArc(form));
  const metresPerPixel = 1 / distance(screen.pixelOf(middle), screen.pixelOf(shifted(middle, 1)));
  const stalk =
    corner.kind === 'centre' ? 0 : Math.max(0, STALK_PIXELS * metresPerPixel - distance(corner, middle));
  return {
    ...{ middle, stalk, metresPerPixel },
    radius: shifted(middle, 0, Math.sign(turn) * stalk),
    entry: elements[0]!.start,
    exit: endOf(elements.at(-1)!),
  };
}

export function planDrags(screen: Screen) {
  const editing = useEditing();
  const ends = useEnds();

  /** `step` is given the place to which the pointer has carried `held`. */
  function drag(
    down: PointerEvent,
    index: number,
    held: Point,
    step: (design: Design, place: Point, snaps: boolean) => DragStep,
  ): void {
    const grasp = screen.pointUnder(down);
    editing.drag(down, 'step.plan', { in: 'plan', index }, (design, event) => {
      const { x, y } = screen.pointUnder(event);
      return step(design, { x: held.x + x - grasp.x, y: held.y + y - grasp.y }, !event.altKey);
    });
  }

  function corner(down: PointerEvent, held: LaidCorner): void {
    const { index, kind } = held;
    editing.select({ in: 'plan', index });
    drag(down, index, held, (design, place, snaps) => {
      const name = index === 0 ? 'from' : 'to';
      const end = kind === 'end' && snaps ? ends[name] : undefined;
      if (!end || !screen.isNear(end, place))
        return withNoteOn(index, moveCorner(design, index, toCentimetre(place), editing.rules));
      const moved = moveCorner(design, index, end, editing.rules);
      const vertex = index === 0 ? 0 : moved.alignment.profile.length - 1;
      const alignment = moveVertex(moved.alignment, vertex, { level: ends.levelAt(end) }, editing.rules);
      return { design: { ...moved, alignment }, note: t(`end.${name}`) };
    });
  }

  function straight(down: PointerEvent, index: number): void {
    drag(down, index + 1, screen.pointUnder(down), (design, place) =>
      withNoteOn(index + 1, insertCorner(design, index, toCentimetre(place), editing.rules)),
    );
  }

  /** The arc's middle follows the pointer, wherever it is far enough from the intersection point to be seen to. */
  function radius(down: PointerEvent, held: LaidCorner): void {
    const { middle, stalk, metresPerPixel } = gripsOf(held, screen);
    const old = 1 / Math.abs(curvatureOf(held.form));
    const radiusAt = (inward: number): number => {
      if (held.kind === 'centre') return old - inward;
      if (stalk > 0) return old * 2 ** (inward / metresPerPixel / DOUBLING_PIXELS);
      return old + inward / (1 / Math.cos(held.turn / 2) - 1);
    };
    drag(down, held.index, middle, (design, place, snaps) => {
      const wanted = radiusAt(Math.sign(held.turn) * seenFrom(middle, place).left);
      const chosen = snaps ? snapRadius(wanted, editing.rules) : Math.round(wanted);
      return withNoteOn(held.index, setRadius(design, held.index, chosen, editing.rules));
    });
  }

  /** Half of a transition lies on what would be straight without it. */
  function transition(down: PointerEvent, held: LaidCorner, side: Side): void {
    const end: Pose = gripsOf(held, screen)[side];
    drag(down, held.index, end, (design, place, snaps) => {
      const outward = (side === 'entry' ? -1 : 1) * seenFrom(end, place).ahead;
      const wanted = Math.max(0, transitionOf(held.form, side) + 2 * outward);
      const length = snaps
        ? snapTransition(wanted, 1 / Math.abs(curvatureOf(held.form)), editing.rules)
        : Math.round(wanted);
      return {
        design: setTransition(design, held.index, side, length, editing.rules),
        note: `${t(`curve.${side}`)} ${metres(length)}`,
      };
    });
  }

  return { corner, straight, radius, transition };
}
