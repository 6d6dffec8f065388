import {
  arcFor,
  centreFrom,
  curvatureOf,
  type CurveForm,
  elementsOf,
  lengthOfPart,
  NO_CURVE,
  scaled,
  type Side,
  tangentLengths,
  turnOfParts,
  withArc,
} from '../alignment/curve-form';
import type { Corner, LaidCorner, Layout, Straight } from '../alignment/layout';
import { endOf, type Plan, planLength, type Pose } from '../alignment/plan';
import { seenFrom, shifted } from '../alignment/pose';
import { distance, headingBetween, wrapAngle } from '../base/geometry';
import type { Limits } from '../rules/rules';
import { Refusal } from './refusal';

/** A plan after an edit. Each curve's `index` is that of the corner that it comes from. */
export interface Relaid {
  plan: Plan;
  curves: (Corner & Pick<LaidCorner, 'from' | 'to' | 'elements'>)[];
  straights: Straight[];
}

/** An element shorter than this is rounding, and is left out. */
const LEAST_LENGTH = 1e-6;
/** A corner that turns less is in line with its neighbours, and loses its curve. */
const LEAST_TURN = 1e-9;
const LONGEST_LINE = 1e6;
const RADIUS_STEP = 10;

const NEW_LINE: Layout = { corners: [], straights: [] };

/** The heading of the common tangent from one corner to the next; NaN if one lies within the other's circle. */
function headingOfLink(from: Corner, to: Corner): number {
  const offset = (corner: Corner, side: Side): number =>
    corner.kind === 'centre' ? centreFrom(corner.form, side).offset : 0;
  return (
    headingBetween(from, to) - Math.asin((offset(to, 'entry') - offset(from, 'exit')) / distance(from, to))
  );
}

/** A curve that turns too little for its transitions and the shortest arc takes the next radius that has room. */
function flattened(form: CurveForm, turn: number, rules: Limits): CurveForm {
  const leastArc = Math.min(lengthOfPart(form.parts[form.main]!), rules.minArc ?? 0);
  if (arcFor(form, turn) >= leastArc - LEAST_LENGTH) return form;
  const radius = 1 / Math.abs(curvatureOf(form));
  const needed = (radius * turnOfParts(withArc(form, leastArc).parts)) / turn;
  const standard = rules.radiusSeries?.filter((candidate) => candidate >= needed) ?? [];
  const chosen = standard.length > 0 ? Math.min(...standard) : Math.ceil(needed / RADIUS_STEP) * RADIUS_STEP;
  return scaled(form, radius / chosen);
}

function formBetween(corner: Corner, old: LaidCorner | undefined, bend: number, rules: Limits): CurveForm {
  let { form } = corner;
  const isLoop = old && corner.kind === 'centre';
  const turn = isLoop ? old.turn + wrapAngle(bend - old.turn) : wrapAngle(bend);
  if (!isLoop) {
    if (form.parts.length === 0 || Math.abs(turn) < LEAST_TURN) return NO_CURVE;
    if (turn * curvatureOf(form) < 0) form = scaled(form, -1);
    // A radius or a transition that was asked for is never changed.
    if (corner.form === old?.form) form = flattened(form, turn, rules);
  }
  const arc = arcFor(form, turn);
  if (arc < -LEAST_LENGTH) throw new Refusal('refusal.noArc', { at: old?.from, metres: -arc });
  return withArc(form, arc < LEAST_LENGTH ? 0 : arc);
}

function startOfCurve({ x, y, kind }: Corner, form: CurveForm, heading: number): Pose {
  if (kind !== 'centre') return shifted({ x, y, heading }, -tangentLengths(form).entry);
  const { setback, offset } = centreFrom(form, 'entry');
  return shifted({ x, y, heading }, -setback, -offset);
}

/** Joins the corners by straights and fits their curves. What the edit does not reach keeps its very elements. */
export function layOut(corners: readonly Corner[], rules: Limits, before = NEW_LINE): Relaid {
  const olds = corners.map(({ index }) => (index === undefined ? undefined : before.corners[index]));
  const stays = corners.map(({ x, y, kind, form }, index) => {
    const old = olds[index];
    return old?.x === x && old.y === y && (kind !== 'centre' || form === old.form);
  });
  const links = corners.slice(1).map((to, index) => {
    const from = corners[index]!;
    const at =
      ((olds[index] ?? olds[index + 1])?.to ?? 0) / 2 + ((olds[index + 1] ?? olds[index])?.from ?? 0) / 2;
    const kept =
      stays[index] && stays[index + 1] && from.index! + 1 === to.index
        ? before.straights[from.index!]
        : undefined;
    const heading = kept?.start.heading ?? headingOfLink(from, to);
    if (Number.isNaN(heading)) throw new Refusal('refusal.noStraight', { at });
    return { kept, heading, at };
  });

  const placed = corners.map((corner, index) => {
    const [entry, exit, old] = [links[index - 1], links[index], olds[index]];
    const isKept = corner.form === old?.form && [entry, exit].every((link) => !link || link.kept);
    const heading = (entry ?? exit)!.heading;
    const form =
      isKept || !entry || !exit ? corner.form : formBetween(corner, old, exit.heading - heading, rules);
    const elements = isKept ? old.elements : elementsOf(form, startOfCurve(corner, form, heading));
    const last = elements.at(-1);
    return {
      curve: { ...corner, form, elements },
      isKept,
      start: elements[0]?.start ?? corner,
      end: last ? endOf(last) : corner,
    };
  });

  const runs = links.map(({ kept, heading, at }, index) => {
    const [from, to] = [placed[index]!, placed[index + 1]!];
    if (kept && from.isKept && to.isKept) return kept;
    const start = kept && from.isKept ? kept.start : { x: from.end.x, y: from.end.y, heading };
    const length = seenFrom(start, to.start).ahead;
    if (length < -LEAST_LENGTH) {
      const isAtEnd = from.curve.kind === 'end' || to.curve.kind === 'end';
      throw new Refusal(isAtEnd ? 'refusal.pastEnd' : 'refusal.overlap', {
        at,
        metres: -length,
        straight: index,
      });
    }
    return {
      start,
      elements: length < LEAST_LENGTH ? [] : [{ start, length, startCurvature: 0, endCurvature: 0 }],
    };
  });

  const laid: Relaid = { plan: [], curves: [], straights: [] };
  let chainage = 0;
  const measured = <Piece extends { elements: Plan }>(piece: Piece) => ({
    ...piece,
    from: chainage,
    to: (chainage += planLength(piece.elements)),
  });
  for (const [index, { curve }] of placed.entries()) {
    laid.curves.push(measured(curve));
    if (runs[index]) laid.straights.push(measured(runs[index]));
  }
  if (!(chainage >= 1 && chainage <= LONGEST_LINE)) throw new Refusal('refusal.length');
  laid.plan = laid.curves.flatMap(({ elements }, index) => [...elements, ...(runs[index]?.elements ?? [])]);
  return laid;
}
