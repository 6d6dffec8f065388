// A plan held as signed circles joined by common tangents. Unlike intersection points this copes with hairpins
// and loops, and moving one circle changes only its neighbours. It is the search's own fast form of a layout of simple
// curves: ../part/draft-of-line.ts makes it from one, and `planOf` goes back.
import { simpleForm, withArc } from '../../alignment/curve-form';
import { chainElements, type ElementShape, type Plan } from '../../alignment/plan';
import { FULL_TURN, wrapAngle, type Point } from '../../base/geometry';
import type { DesignLimits } from '../request/design-limits';

/** What the track beyond an end of the line asks of it. */
export interface Join {
  /** In the direction of travel; NaN if it is free. */
  heading: number;
  /** The least straight from the end to a left-hand curve, and to a right-hand one. */
  beforeLeft: number;
  beforeRight: number;
  /** The track's gradient runs on for `held` metres, and is too steep for a curve sharper than `sharpest`. */
  held: number;
  sharpest: number;
}

/** The centre of a curve, or an end of the line, which is a circle of no radius. */
export interface Bend extends Point {
  /** Positive for a left-hand curve. */
  radius: number;
  transition: number;
  /** From the centre to the two straights, signed like the radius: the transitions shift the circle inwards. */
  offset: number;
  /** From the foot of that perpendicular back to the start of the transition. */
  setback: number;
  join: Join | undefined;
}

/** The common tangent of two bends. It starts at the foot of the perpendicular from the first. */
export interface Link extends Point {
  heading: number;
  east: number;
  north: number;
  /** From foot to foot. */
  span: number;
  /** What the transitions leave of the span. */
  straight: number;
  joinsOneHand: boolean;
}

export const END_STRAIGHT = 0.5;
/** Between straights that are all but parallel, a curve lies further off than any line goes. */
const LONGEST_SPAN = 2e6;
const HEADING_ROUNDING = 1e-8;

export function endBend({ x, y }: Point, join?: Join): Bend {
  return { x, y, radius: 0, transition: 0, offset: 0, setback: 0, join };
}

/** The clothoid's series, good to a micrometre a metre while the transition is no longer than the radius. */
export function bendAt(x: number, y: number, radius: number, limits: DesignLimits): Bend {
  const transition = limits.transitionFor(Math.abs(radius));
  const angle = transition / (2 * radius);
  const square = angle * angle;
  const shift = transition * angle * (1 / 12 - square * (1 / 336 - square / 15_840));
  const setback = transition * (1 / 2 - square * (1 / 60 - square * (1 / 2160 - square / 131_040)));
  return { x, y, radius, transition, offset: radius + shift, setback, join: undefined };
}

export function movedBend(bend: Bend, east: number, north: number): Bend {
  const { radius, transition, offset, setback } = bend;
  return { x: bend.x + east, y: bend.y + north, radius, transition, offset, setback, join: undefined };
}

/** The bend that a line at this point and heading would be on the middle of. */
export function bendThrough(point: Point, heading: number, radius: number, limits: DesignLimits): Bend {
  return bendAt(point.x - radius * Math.sin(heading), point.y + radius * Math.cos(heading), radius, limits);
}

/** The least distance from foot to foot. Next to an end of the line, the straight may be a token one. */
export function leastSpan(from: Bend, to: Bend, limits: DesignLimits): number {
  const sides = from.radius * to.radius;
  const setbacks = from.setback + to.setback;
  if (sides !== 0) return setbacks + (sides > 0 ? limits.sameWayTangent : limits.reverseTangent);
  const [radius, join] = [from.radius || to.radius, from.join ?? to.join];
  if (!radius || !join) return radius && setbacks + END_STRAIGHT;
  const straight = radius > 0 ? join.beforeLeft : join.beforeRight;
  return setbacks + Math.max(straight, Math.abs(radius) < join.sharpest ? join.held : 0);
}

function leaves({ join }: Bend, heading: number): boolean {
  return join !== undefined && Math.abs(wrapAngle(heading - join.heading)) > HEADING_ROUNDING;
}

/** Undefined if the circles are too close for a legal straight, or if it would leave the heading of a join. */
export function linkBetween(from: Bend, to: Bend, limits: DesignLimits): Link | undefined {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const squared = dx * dx + dy * dy;
  const sideways = to.offset - from.offset;
  const span = Math.sqrt(squared - sideways * sideways);
  if (!(span >= leastSpan(from, to, limits) && span < LONGEST_SPAN)) return undefined;
  const east = (span * dx + sideways * dy) / squared;
  const north = (span * dy - sideways * dx) / squared;
  const heading = Math.atan2(north, east);
  if (leaves(from, heading) || leaves(to, heading)) return undefined;
  return {
    x: from.x + from.offset * north,
    y: from.y - from.offset * east,
    heading,
    east,
    north,
    span,
    straight: span - from.setback - to.setback,
    joinsOneHand: from.radius * to.radius > 0,
  };
}

/** The angle that a bend turns through from one heading to the other, from 0 to a full turn. */
export function turnOf(bend: Bend, headingIn: number, headingOut: number): number {
  const turn = bend.radius > 0 ? headingOut - headingIn : headingIn - headingOut;
  return turn - FULL_TURN * Math.floor(turn / FULL_TURN);
}

/** The turn of a plan's bend; none at its start. */
export function turnAt(
  { bends, links }: { bends: readonly Bend[]; links: readonly Link[] },
  at: number,
): number {
  return at && turnOf(bends[at]!, links[at - 1]!.heading, links[at]!.heading);
}

/** A piece of plan is a bend and the straight after it. */
export function pieceLength(bends: readonly Bend[], links: readonly Link[], piece: number): number {
  const [bend, link] = [bends[piece]!, links[piece]!];
  return link.span + (piece && Math.abs(bend.radius) * turnOf(bend, links[piece - 1]!.heading, link.heading));
}

export function leastTurn(bend: Bend, limits: DesignLimits): number {
  return (bend.transition + limits.leastArc) / Math.abs(bend.radius);
}

/** The links between the bends, or undefined if a straight or an arc would be too short. */
export function linkBends(bends: readonly Bend[], limits: DesignLimits): Link[] | undefined {
  const links: Link[] = [];
  for (let index = 0; index + 1 < bends.length; index++) {
    const bend = bends[index]!;
    const link = linkBetween(bend, bends[index + 1]!, limits);
    if (!link) return undefined;
    if (index > 0 && turnOf(bend, links[index - 1]!.heading, link.heading) < leastTurn(bend, limits)) {
      return undefined;
    }
    links.push(link);
  }
  return links;
}

/** The tangents, clothoids and arcs of legal bends. */
export function planOf(bends: readonly Bend[], limits: DesignLimits): Plan {
  const links = linkBends(bends, limits);
  if (!links) throw new Error('The bends do not make a legal plan');
  const shapes = links.flatMap((link, index): ElementShape[] => {
    const straight = { length: link.straight, startCurvature: 0, endCurvature: 0 };
    if (index === 0) return [straight];
    const bend = bends[index]!;
    const arc =
      Math.abs(bend.radius) * turnOf(bend, links[index - 1]!.heading, link.heading) - bend.transition;
    const { parts } = withArc(simpleForm(bend.radius, bend.transition), arc);
    return [...parts.flat(), straight].filter((shape) => shape.length > 0);
  });
  const { x, y, heading } = links[0]!;
  return chainElements({ x, y, heading }, shapes);
}
