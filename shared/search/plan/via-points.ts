import { clamp } from '../../base/geometry';
import type { Via } from '../../problem/problem';
import type { DesignLimits } from '../request/design-limits';
import { turnOf, type Bend, type Link } from './bends';

const SPARE_TOLERANCE = 0.95;

/** A via point's level is met where the line is nearest, so only one part of the line may be near it. */
export function aimedTolerance({ tolerance, level }: Via, limits: DesignLimits): number {
  return Math.min(SPARE_TOLERANCE * tolerance - 0.5, level === undefined ? Infinity : limits.leastRadius / 2);
}

/** The foot of the perpendicular from a point to a bend's arc or the straight after it, if it has one there. */
export function footOn(
  { x, y }: Via,
  bend: Bend,
  turn: number,
  link: Link,
): { along: number; away: number } | undefined {
  const radius = Math.abs(bend.radius);
  const along = (x - link.x) * link.east + (y - link.y) * link.north;
  const away = Math.abs((y - link.y) * link.east - (x - link.x) * link.north);
  const onStraight = along >= 0 && along < link.span ? { along: radius * turn + along, away } : undefined;
  const offArc = Math.abs(Math.sqrt((x - bend.x) ** 2 + (y - bend.y) ** 2) - radius);
  if (radius === 0 || (onStraight && away <= offArc)) return onStraight;
  const heading = Math.atan2(y - bend.y, x - bend.x) + (Math.sign(bend.radius) * Math.PI) / 2;
  const toGo = turnOf(bend, heading, link.heading);
  return toGo <= turn ? { along: radius * (turn - toGo), away: offArc } : onStraight;
}

/** The metres by which a plan passes too far from a via point. */
export function missOfVia(
  via: Via,
  bends: readonly Bend[],
  links: readonly Link[],
  limits: DesignLimits,
): number {
  const distanceTo = ({ x, y }: Bend): number => Math.sqrt((via.x - x) ** 2 + (via.y - y) ** 2);
  let nearest = Math.min(distanceTo(bends[0]!), distanceTo(bends.at(-1)!));
  for (let piece = 0; piece < links.length; piece++) {
    const [bend, link] = [bends[piece]!, links[piece]!];
    if (distanceTo(bend) - Math.abs(bend.offset) - link.span > nearest) continue;
    const turn = piece && turnOf(bend, links[piece - 1]!.heading, link.heading);
    const foot = footOn(via, bend, turn, link);
    if (!foot) continue;
    // Arcs and straights alone miss a transition by up to half its shift.
    const arc = Math.abs(bend.radius) * turn;
    const next = bends[piece + 1]!;
    const onTransition = (distance: number, { offset, radius, setback }: Bend): number =>
      (Math.abs(offset - radius) / 2) * clamp(1 - distance / (setback || 1), 0, 1);
    const error = Math.max(
      onTransition(Math.min(foot.along, Math.abs(foot.along - arc)), bend),
      onTransition(arc + link.span - foot.along, next),
    );
    nearest = Math.min(nearest, foot.away + error);
  }
  return Math.max(0, nearest - aimedTolerance(via, limits));
}
