// Random local changes to a plan, for the annealer.
import { clamp, distance, headingBetween, lerp, type Point } from '../../base/geometry';
import type { Random } from '../../base/random';
import { bendAt, bendThrough, leastSpan, movedBend, turnAt, type Bend } from '../plan/bends';
import { between, straightAt } from '../plan/joins';
import type { DesignLimits } from '../request/design-limits';
import type { ChangingPlan, PlanChange } from './piece-change';

type Move = (at: number) => PlanChange | undefined;

/** How many neighbours on each side a change may push out of its way. */
const MOST_PUSHED = 2;

export class PlanMoves {
  private readonly moves: Move[];

  constructor(
    private readonly line: ChangingPlan,
    private readonly limits: DesignLimits,
    private readonly random: Random,
    /** The shortest shift that is worth trying at the present temperature, in metres. */
    private readonly finest = 1,
  ) {
    const shares: [Move, number][] = [
      [(at) => this.shift(at, 1), 6],
      [(at) => this.shift(at, 2 + random.below(3)), 3],
      [(at) => this.slide(at), 4],
      [(at) => this.resize(at), 4],
      [(at) => this.insert(at), 3],
      [(at) => this.remove(at), 1],
      [(at) => this.merge(at), 1],
      [(at) => this.roundOff(at), 1],
      [(at) => this.split(at), 2],
    ];
    this.moves = shares.flatMap(([move, share]) => Array<Move>(share).fill(move));
  }

  /** A change at bend `at` or on the straight before it; `at` runs from 1 to the far end. */
  propose(at: number): PlanChange | undefined {
    const change = this.moves[this.random.below(this.moves.length)]!(at);
    return change && this.keepHeadings(this.makeRoom(change));
  }

  private isCurve(first: number, count = 1): boolean {
    return first + count < this.line.bends.length;
  }

  private length(largest = 0.6): number {
    const longest = largest * this.limits.leastRadius;
    return this.random.sign() * this.random.logBetween(Math.min(this.finest, longest / 4), longest);
  }

  private radiusNear(radius: number, spread: number): number {
    const factor = Math.exp(this.random.between(-spread, spread));
    return Math.sign(radius) * this.limits.allowedRadius(Math.abs(radius) * factor);
  }

  /** The point of a curve, and the heading there, at this share of its turn. */
  private onCurve(at: number, share: number): { point: Point; heading: number } {
    const { x, y, radius } = this.line.bends[at]!;
    const heading = this.line.links[at - 1]!.heading + Math.sign(radius) * turnAt(this.line, at) * share;
    return { point: { x: x + radius * Math.sin(heading), y: y - radius * Math.cos(heading) }, heading };
  }

  private shift(first: number, count: number): PlanChange | undefined {
    if (!this.isCurve(first, count)) return undefined;
    const direction = this.random.between(0, Math.PI);
    const length = this.length();
    const [east, north] = [length * Math.cos(direction), length * Math.sin(direction)];
    const bends = this.line.bends.slice(first, first + count).map((bend) => movedBend(bend, east, north));
    return { first, end: first + count, bends };
  }

  /** Along the straight before or after the curve, which so stays where it is. */
  private slide(at: number): PlanChange | undefined {
    if (!this.isCurve(at)) return undefined;
    const { east, north } = this.line.links[at - this.random.below(2)]!;
    const length = this.length(1.2);
    return {
      first: at,
      end: at + 1,
      bends: [movedBend(this.line.bends[at]!, length * east, length * north)],
    };
  }

  /** Keeps one point of the curve where it is, or else both of its straights. */
  private resize(at: number): PlanChange | undefined {
    if (!this.isCurve(at)) return undefined;
    const old = this.line.bends[at]!;
    const radius = this.radiusNear(old.radius, this.random.logBetween(0.04, 0.9));
    if (radius === old.radius) return undefined;
    const turn = turnAt(this.line, at);
    if (turn > 2 || this.random.next() < 0.6) {
      const { point, heading } = this.onCurve(at, this.random.below(3) / 2);
      return { first: at, end: at + 1, bends: [bendThrough(point, heading, radius, this.limits)] };
    }
    const { heading } = this.onCurve(at, 0.5);
    const resized = bendAt(old.x, old.y, radius, this.limits);
    const inwards = (resized.offset - old.offset) / Math.cos(turn / 2);
    const bend = movedBend(resized, -inwards * Math.sin(heading), inwards * Math.cos(heading));
    return { first: at, end: at + 1, bends: [bend] };
  }

  /** A curve that turns by about `turn` at this point, no sharper than its transitions allow. */
  private curveAt(point: Point, heading: number, turn: number): Bend {
    const { leastRadius, leastArc } = this.limits;
    const needed = (1.15 * (this.limits.transitionFor(leastRadius) + leastArc)) / Math.abs(turn);
    const radius = Math.max(needed, leastRadius * this.random.logBetween(0.6, 2.5));
    return bendThrough(point, heading, Math.sign(turn) * this.limits.allowedRadius(radius), this.limits);
  }

  /** Bends the straight before bend `at` aside with one curve, an S, or a bump of three. */
  private insert(at: number): PlanChange | undefined {
    const link = this.line.links[at - 1]!;
    const count = 1 + this.random.below(3);
    const room =
      leastSpan(this.line.bends[at - 1]!, this.line.bends[at]!, this.limits) + this.limits.leastArc;
    if (link.span < count * room) return undefined;
    const longestGap = link.span / (count + 0.5);
    const gap = this.random.logBetween(Math.min(longestGap, room), longestGap);
    const start = this.random.between(0.1, 0.9) * (link.span - (count - 1) * gap);
    const aside = this.random.sign() * Math.min(gap, link.span / 2) * this.random.logBetween(0.03, 0.7);
    const offsets = [[aside], [aside / 2, -aside / 2], [0, aside, 0]][count - 1]!;
    const corners = [0, ...offsets, 0].map((offset, index) => {
      const along = index === 0 ? 0 : index > count ? link.span : start + (index - 1) * gap;
      return {
        x: link.x + along * link.east - offset * link.north,
        y: link.y + along * link.north + offset * link.east,
      };
    });
    const bends = offsets.map((_, index) => {
      const [before, corner, after] = [corners[index]!, corners[index + 1]!, corners[index + 2]!];
      const heading = headingBetween(before, corner);
      const swing = headingBetween(corner, after) - heading;
      const turn = Math.atan2(Math.sin(swing), Math.cos(swing));
      return this.curveAt(corner, heading + turn / 2, turn);
    });
    return { first: at, end: at, bends };
  }

  private remove(first: number): PlanChange | undefined {
    const count = 1 + this.random.below(3);
    return this.isCurve(first, count) ? { first, end: first + count, bends: [] } : undefined;
  }

  /** One curve in place of two or three. */
  private merge(first: number): PlanChange | undefined {
    const count = 2 + this.random.below(2);
    if (!this.isCurve(first, count)) return undefined;
    const last = first + count - 1;
    let turn = 0;
    for (let at = first; at <= last; at++)
      turn += Math.sign(this.line.bends[at]!.radius) * turnAt(this.line, at);
    const [entry, exit] = [this.line.links[first - 1]!, this.line.links[last]!];
    const [from, to] = [this.onCurve(first, 0).point, this.onCurve(last, 1).point];
    const chord = Math.hypot(to.x - from.x, to.y - from.y);
    const filling = chord / (2 * Math.max(0.01, Math.abs(Math.sin(turn / 2))));
    const radius = Math.sign(turn) * this.limits.allowedRadius(filling * this.random.logBetween(0.4, 1.2));
    if (!radius) return undefined;
    // Between the circle that keeps the straight before and the one that keeps the straight after.
    const early = bendThrough(from, entry.heading, radius, this.limits);
    const late = bendThrough(to, exit.heading, radius, this.limits);
    const share = clamp(this.random.between(-0.2, 1.2), 0, 1);
    const bend = movedBend(early, lerp(0, late.x - early.x, share), lerp(0, late.y - early.y, share));
    return { first, end: last + 1, bends: [bend] };
  }

  /** The circle through the outer curves of a few, and through the middle of them all. */
  private roundOff(first: number): PlanChange | undefined {
    const count = 2 + this.random.below(3);
    if (!this.isCurve(first, count)) return undefined;
    const inset = this.random.between(0.1, 0.7);
    const [from, to] = [this.onCurve(first, inset).point, this.onCurve(first + count - 1, 1 - inset).point];
    const { point } = this.onCurve(first + (count >> 1), this.random.between(0, 0.5));
    const [before, after] = [headingBetween(from, point), headingBetween(point, to)];
    const exact = distance(from, to) / (2 * Math.sin(after - before));
    const radius = Math.sign(exact) * this.limits.allowedRadius(Math.abs(exact));
    if (!Number.isFinite(exact)) return undefined;
    const heading = before + Math.asin(clamp(distance(from, point) / (2 * exact), -1, 1));
    return { first, end: first + count, bends: [bendThrough(point, heading, radius, this.limits)] };
  }

  /** Two curves in place of one, sometimes with a reverse curve between them. */
  private split(at: number): PlanChange | undefined {
    if (!this.isCurve(at)) return undefined;
    const old = this.line.bends[at]!;
    const halves = [this.random.between(0, 0.35), this.random.between(0.65, 1)].map((share) => {
      const { point, heading } = this.onCurve(at, share);
      return bendThrough(point, heading, this.radiusNear(0.65 * old.radius, 0.6), this.limits);
    });
    const [early, late] = halves as [Bend, Bend];
    const { point, heading } = this.onCurve(at, 0.5);
    const [east, north] = [Math.cos(heading), Math.sin(heading)];
    const reverse = this.random.next() < 0.3;
    const least = Math.hypot(leastSpan(early, late, this.limits), late.offset - early.offset);
    const apart = (late.x - early.x) * east + (late.y - early.y) * north;
    const wanted = reverse ? least * 2 + this.limits.leastRadius * this.random.between(0.5, 2) : least * 1.02;
    const spread = Math.max(0, wanted - apart);
    const back = spread * this.random.next();
    const bends = [
      movedBend(early, -back * east, -back * north),
      movedBend(late, (spread - back) * east, (spread - back) * north),
    ];
    if (reverse) {
      const inwards = Math.sign(old.radius) * wanted * this.random.logBetween(0.05, 0.4);
      const along = spread / 2 - back;
      const dip = {
        x: point.x + along * east - inwards * north,
        y: point.y + along * north + inwards * east,
      };
      bends.splice(1, 0, this.curveAt(dip, heading, -Math.sign(old.radius)));
    }
    return { first: at, end: at + 1, bends };
  }

  /** The bend moved straight away from `from` until a legal straight fits between them, if it must be. */
  private pushed(bend: Bend, from: Bend): Bend {
    const [dx, dy] = [bend.x - from.x, bend.y - from.y];
    const least = (leastSpan(from, bend, this.limits) + 0.01) ** 2 + (bend.offset - from.offset) ** 2;
    const squared = dx * dx + dy * dy;
    if (squared >= least - 0.1 || squared === 0) return bend;
    const growth = Math.sqrt(least / squared) - 1;
    return movedBend(bend, growth * dx, growth * dy);
  }

  private keepHeadings(change: PlanChange): PlanChange {
    const old = this.line.bends;
    const before = change.first === 1 ? straightAt(old[0]!) : undefined;
    const after = this.isCurve(change.end) ? undefined : straightAt(old.at(-1)!);
    if (!before && !after) return change;
    let { first, end, bends } = change;
    if (bends.length === 0 && this.isCurve(end)) bends = [old[end++]!];
    else if (bends.length === 0 && first > 1) bends = [old[--first]!];
    else return { first, end, bends: between(bends, before, after) };
    return this.keepHeadings({ first, end, bends });
  }

  /** Good lines have many straights of just the least length, so most changes need a neighbour to give way. */
  private makeRoom(change: PlanChange): PlanChange {
    const { bends } = change;
    const old = this.line.bends;
    if (bends.length === 0) return change;
    if (this.random.next() < 0.3 || change.first === 1)
      bends[0] = this.pushed(bends[0]!, old[change.first - 1]!);
    for (let index = 1; index < bends.length; index++)
      bends[index] = this.pushed(bends[index]!, bends[index - 1]!);
    if (this.random.next() < 0.3 || !this.isCurve(change.end))
      bends.push(this.pushed(bends.pop()!, old[change.end]!));
    for (let pushes = 0; pushes < MOST_PUSHED && change.first > 1; pushes++) {
      const neighbour = this.pushed(old[change.first - 1]!, bends[0]!);
      if (neighbour === old[change.first - 1]) break;
      bends.unshift(neighbour);
      change.first--;
    }
    for (let pushes = 0; pushes < MOST_PUSHED && this.isCurve(change.end); pushes++) {
      const neighbour = this.pushed(old[change.end]!, bends.at(-1)!);
      if (neighbour === old[change.end]) break;
      bends.push(neighbour);
      change.end++;
    }
    return change;
  }
}
