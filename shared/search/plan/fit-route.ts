// Fits legal plan geometry to a polyline, by a beam search over buildable pieces: a straight, or a curve and the
// least straight after it. Part-lines compete with those that have come as far along the polyline.
import { distance, headingBetween, lerp, wrapAngle, type Point } from '../../geometry';
import type { DesignLimits } from '../design-limits';
import { bendAt, endBend, leastTurn, linkBetween, movedBend, turnOf, type Bend } from './bends';
import type { Draft } from './draft';
import { evenRoute, type Route } from './route';

const BEAM_WIDTH = 8;
const POINTS_PER_RADIUS = 4;
/** Radii as multiples of the least, each with the angles that it is tried at besides its smallest. */
const CURVES: (readonly [number, readonly number[]])[] = [
  [1, [0.3, 0.4, 0.55, 0.7, 0.9, 1.15, 1.45, 1.8, 2.2, 2.7, 3.2, 3.8, 4.5, 5.3]],
  [2.2, [0.2, 0.32, 0.5, 0.8]],
];

const SLIGHT_TURN = 0.17;

/** A part-line that ends on a straight, where a curve may begin. */
interface Tip extends Point {
  heading: number;
  /** The nearest point of the route. */
  progress: number;
  /** The square of the distance from the route, summed along the line. */
  misfit: number;
  /** The misfit with what the next stretch is bound to add. */
  outlook: number;
  last: { bend: Bend; progress: number; before: Tip['last'] | undefined };
}

class RouteFit {
  private readonly points: Route;
  private readonly spacing: number;
  private readonly tangent: number;
  private readonly curveMisfit: number;
  private readonly beams: Tip[][];
  private readonly curves: { shape: Bend; turn: number }[] = [];
  private best: { misfit: number; last: Tip['last'] };
  // The walk along a trial piece.
  private progress = 0;
  private misfit = 0;
  private offRoute = 0;

  constructor(
    route: Route,
    private readonly limits: DesignLimits,
  ) {
    this.points = evenRoute(route, limits.leastRadius / POINTS_PER_RADIUS);
    this.spacing = limits.leastRadius / POINTS_PER_RADIUS;
    this.tangent = Math.max(limits.sameWayTangent, limits.reverseTangent) + 0.01;
    this.curveMisfit = limits.leastRadius * (0.03 * limits.leastRadius) ** 2;
    this.beams = this.points.map(() => []);
    this.best = { misfit: Infinity, last: { bend: endBend(route[0]!), progress: 0, before: undefined } };
    // Where arcs and transitions must be long, only a flat curve can turn slightly.
    const flat = leastTurn(bendAt(0, 0, limits.leastRadius, limits), limits) / SLIGHT_TURN;
    for (const [multiple, turns] of flat > 3 ? [...CURVES, [flat, [0.3, 0.5]] as const] : CURVES) {
      for (const side of [1, -1]) {
        const shape = bendAt(0, 0, side * limits.allowedRadius(multiple * limits.leastRadius), limits);
        const smallest = leastTurn(shape, limits) * 1.02;
        for (const turn of [smallest, ...turns.filter((angle) => angle > 1.15 * smallest)]) {
          this.curves.push({ shape, turn });
        }
      }
    }
  }

  fit(): Draft {
    const { points, best } = this;
    const start = points[0]!;
    const ahead = headingBetween(start, points[Math.min(POINTS_PER_RADIUS, points.length - 1)]!);
    for (let swing = -3; swing <= 3; swing++) {
      const heading = ahead + 0.12 * swing;
      const [x, y] = [start.x + Math.cos(heading), start.y + Math.sin(heading)];
      this.beams[0]!.push({ x, y, heading, progress: 0, misfit: 0, outlook: 0, last: best.last });
    }
    this.walkStraight(start, headingBetween(start, points.at(-1)!), distance(start, points.at(-1)!));
    best.misfit = this.misfit + this.unfinishedMisfit();

    this.beams.forEach((beam, progress) => {
      for (const tip of beam) {
        this.extend(tip);
        if (points.length - progress < 10 * POINTS_PER_RADIUS + this.tangent / this.spacing) this.close(tip);
      }
    });
    return this.draft();
  }

  private draft(): Draft {
    const bends = [endBend(this.points.at(-1)!)];
    const levels: Float32Array[] = [];
    let end = this.points.length - 1;
    for (let last: Tip['last'] | undefined = this.best.last; last; last = last.before) {
      bends.unshift(last.bend);
      levels.unshift(Float32Array.from(this.points.slice(last.progress, end + 1), (point) => point.level));
      end = last.progress;
    }
    return { bends, levels, stations: [] };
  }

  private extend(tip: Tip): void {
    for (const length of [2 * this.spacing, 5 * this.spacing]) {
      this.startWalk(tip);
      this.offer(tip, this.walkStraight(tip, tip.heading, length), tip.heading, tip.last);
    }
    for (const { shape, turn } of this.curves) {
      const bend = this.placed(shape, tip);
      this.startWalk(tip);
      const heading = tip.heading + Math.sign(bend.radius) * turn;
      if (!this.walkArc(bend, tip.heading, turn)) continue;
      const foot = {
        x: bend.x + bend.offset * Math.sin(heading),
        y: bend.y - bend.offset * Math.cos(heading),
      };
      const end = this.walkStraight(foot, heading, bend.setback + this.tangent);
      this.offer(tip, end, heading, { bend, progress: tip.progress, before: tip.last });
    }
  }

  /** Tries a last curve and a straight to the end. */
  private close(tip: Tip): void {
    const end = endBend(this.points.at(-1)!);
    for (const shape of new Set(this.curves.map((curve) => curve.shape))) {
      const bend = this.placed(shape, tip);
      const link = linkBetween(bend, end, this.limits);
      const turn = link ? turnOf(bend, tip.heading, link.heading) : 0;
      if (!link || turn < leastTurn(bend, this.limits) * 1.001) continue;
      this.startWalk(tip);
      if (!this.walkArc(bend, tip.heading, turn)) continue;
      this.walkStraight(link, link.heading, link.span);
      const misfit = this.misfit + this.unfinishedMisfit();
      if (misfit < this.best.misfit)
        this.best = { misfit, last: { bend, progress: tip.progress, before: tip.last } };
    }
  }

  /** A line that reaches the end early has skipped some of the route. */
  private unfinishedMisfit(): number {
    return ((this.points.length - 1 - this.progress) * this.spacing) ** 3 / 12;
  }

  private placed(shape: Bend, tip: Tip): Bend {
    const [east, north] = [Math.cos(tip.heading), Math.sin(tip.heading)];
    const { setback, offset } = shape;
    return movedBend(shape, tip.x + setback * east - offset * north, tip.y + setback * north + offset * east);
  }

  private offer(from: Tip, { x, y }: Point, heading: number, last: Tip['last']): void {
    const { points, progress, misfit } = this;
    if (progress <= from.progress) return;
    const { leastRadius } = this.limits;
    const aim = points[Math.min(points.length - 1, progress + POINTS_PER_RADIUS / 2)]!;
    const swing = wrapAngle(headingBetween({ x, y }, aim) - heading);
    const outlook = misfit + leastRadius * (this.offRoute + (0.3 * leastRadius * swing) ** 2);
    const beam = this.beams[progress]!;
    // A tip competes with its twin if it has one, so that the beam stays varied.
    let rival = beam.findIndex(
      (tip) =>
        Math.abs(wrapAngle(tip.heading - heading)) < 0.05 && distance(tip, { x, y }) < this.spacing / 3,
    );
    if (rival < 0 && beam.length < BEAM_WIDTH) rival = beam.length;
    if (rival < 0)
      rival = beam.reduce((worst, tip, index) => (tip.outlook > beam[worst]!.outlook ? index : worst), 0);
    if (outlook < (beam[rival]?.outlook ?? Infinity))
      beam[rival] = { x, y, heading, progress, misfit, outlook, last };
  }

  private startWalk(tip: Tip): void {
    this.progress = tip.progress;
    this.misfit = tip.misfit;
  }

  private walkStraight(from: Point, heading: number, length: number): Point {
    const end = { x: from.x + length * Math.cos(heading), y: from.y + length * Math.sin(heading) };
    const steps = Math.ceil(length / this.spacing);
    for (let step = 1; step <= steps; step++) {
      this.visit(lerp(from.x, end.x, step / steps), lerp(from.y, end.y, step / steps), length / steps);
    }
    return end;
  }

  /** False if the arc strays too far to be worth finishing. */
  private walkArc(bend: Bend, headingIn: number, turn: number): boolean {
    const length = Math.abs(bend.radius) * turn;
    const steps = Math.ceil(length / this.spacing);
    this.misfit += this.curveMisfit;
    let furthest = Infinity;
    for (let step = 1; step <= steps; step++) {
      const heading = headingIn + (length * step) / steps / bend.radius;
      const [x, y] = [bend.x + bend.radius * Math.sin(heading), bend.y - bend.radius * Math.cos(heading)];
      this.visit(x, y, (length + bend.setback) / steps);
      if (step === 1) furthest = (Math.sqrt(this.offRoute) + 1.2 * this.limits.leastRadius) ** 2;
      if (this.offRoute > furthest) return false;
    }
    return true;
  }

  private visit(x: number, y: number, length: number): void {
    const { points } = this;
    const squaredTo = (point: Point): number => (point.x - x) ** 2 + (point.y - y) ** 2;
    let nearest = squaredTo(points[this.progress]!);
    // Looking a few points ahead carries the walk past a corner that it cuts.
    for (let ahead = this.progress + 1; ahead < Math.min(points.length, this.progress + 4); ahead++) {
      const squared = squaredTo(points[ahead]!);
      if (squared < nearest) [nearest, this.progress] = [squared, ahead];
    }
    const before = points[Math.max(0, this.progress - 1)]!;
    const after = points[Math.min(points.length - 1, this.progress + 1)]!;
    const here = points[this.progress]!;
    const along = (x - here.x) * (after.x - before.x) + (y - here.y) * (after.y - before.y);
    const chord = (after.x - before.x) ** 2 + (after.y - before.y) ** 2;
    this.offRoute = nearest - Math.min((along * along) / (chord || 1), this.spacing ** 2 / 4);
    this.misfit += this.offRoute * length;
  }
}

/** A legal plan close to the route, with the route's levels; at worst, the straight line between its ends. */
export function fitRoute(route: Route, limits: DesignLimits): Draft {
  return new RouteFit(route, limits).fit();
}
