// Fits legal plan geometry to a polyline, by a beam search over buildable pieces: a straight, or a curve and the
// least straight after it. Part-lines compete with those that have come as far along the polyline.
import type { Pose } from '../../alignment/plan';
import { distance, headingBetween, lerp, wrapAngle, type Point } from '../../geometry';
import type { DesignLimits } from '../design-limits';
import { bendAt, endBend, leastSpan, leastTurn, linkBetween, movedBend, turnOf, type Bend } from './bends';
import type { Draft } from './draft';
import { straightAt, touchingBoth } from './joins';
import { evenRoute, type Route } from './route';

const BEAM_WIDTH = 8;
const POINTS_PER_RADIUS = 4;
/** An arc that leaves the route by this many least radii is not worth finishing. */
const STRAYING = 1.2;
const TURNS = [0.3, 0.4, 0.55, 0.7, 0.9, 1.15, 1.45, 1.8, 2.2, 2.7, 3.2, 3.8, 4.5, 5.3];

/** Radii as multiples of the least, each with the angles that it is tried at besides its smallest. */
type CurveChoice = readonly (readonly [number, readonly number[]])[];
const FEW_CURVES: CurveChoice = [
  [1, TURNS],
  [2.2, [0.2, 0.32, 0.5, 0.8]],
];
/** A lattice's route is only an idea. One that is to be kept to may have a long curve of any radius. */
export const MANY_CURVES: CurveChoice = [1, 1.08, 1.17, 1.27, 1.4, 1.6, 1.85, 2.2, 2.7, 3.4, 4.5, 7].map(
  (multiple) => [multiple, [0.12, 0.2, ...TURNS].filter((turn) => turn * multiple < 9)],
);

const SLIGHT_TURN = 0.17;
/** Towards an end whose heading is fixed, the last curve is tried this many least radii back from it. */
const LAST_CURVE_SETBACKS = [0, 0.4, 1, 2, 5];

/** A part-line that ends on a straight, where a curve may begin. */
interface Tip extends Pose {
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
  private readonly shapes: Bend[] = [];
  private best: { misfit: number; last: Tip['last'] };
  // The walk along a trial piece.
  private progress = 0;
  private misfit = 0;
  private offRoute = 0;

  constructor(
    route: Route,
    private readonly limits: DesignLimits,
    private readonly start: Bend,
    private readonly end: Bend,
    choice: CurveChoice,
  ) {
    this.points = evenRoute(route, limits.leastRadius / POINTS_PER_RADIUS);
    this.spacing = limits.leastRadius / POINTS_PER_RADIUS;
    this.tangent = Math.max(limits.sameWayTangent, limits.reverseTangent) + 0.01;
    this.curveMisfit = limits.leastRadius * (0.03 * limits.leastRadius) ** 2;
    this.beams = this.points.map(() => []);
    this.best = { misfit: Infinity, last: { bend: start, progress: 0, before: undefined } };
    // Where arcs and transitions must be long, only a flat curve can turn slightly.
    const flat = leastTurn(bendAt(0, 0, limits.leastRadius, limits), limits) / SLIGHT_TURN;
    for (const [multiple, turns] of flat > 3 ? [...choice, [flat, [0.3, 0.5]] as const] : choice) {
      for (const side of [1, -1]) {
        const shape = bendAt(0, 0, side * limits.allowedRadius(multiple * limits.leastRadius), limits);
        this.shapes.push(shape);
        const smallest = leastTurn(shape, limits) * 1.02;
        for (const turn of [smallest, ...turns.filter((angle) => angle > 1.15 * smallest)]) {
          this.curves.push({ shape, turn });
        }
      }
    }
  }

  fit(): Draft {
    const { points } = this;
    const tips = this.firstTips();
    this.beams[0]!.push(...tips);
    this.tryEnding({ ...tips[0]!, ...points[0]! }, [], Infinity);
    // However far these stray, they make sure of a plan.
    if (this.best.misfit === Infinity) for (const tip of tips) this.close(tip, Infinity);

    this.beams.forEach((beam, progress) => {
      for (const tip of beam) {
        this.extend(tip);
        if (points.length - progress < 10 * POINTS_PER_RADIUS + this.tangent / this.spacing)
          this.close(tip, STRAYING);
      }
    });
    if (this.best.misfit === Infinity) throw new Error('No plan joins the ends');
    return this.draft();
  }

  private firstTips(): Tip[] {
    const { points, start, limits } = this;
    const tipAt = (heading: number, along: number): Tip => {
      const [x, y] = [start.x + along * Math.cos(heading), start.y + along * Math.sin(heading)];
      return { x, y, heading, progress: 0, misfit: 0, outlook: 0, last: this.best.last };
    };
    const ahead = headingBetween(start, points[Math.min(POINTS_PER_RADIUS, points.length - 1)]!);
    const fixed = straightAt(start);
    const headings = fixed ? [fixed.heading] : [-3, -2, -1, 0, 1, 2, 3].map((swing) => ahead + 0.12 * swing);
    const leads = new Set(
      this.shapes.map((shape) => Math.round(leastSpan(start, shape, limits) - shape.setback + 0.51)),
    );
    return headings.flatMap((heading) => [...leads].map((lead) => tipAt(heading, lead)));
  }

  private draft(): Draft {
    const bends = [this.end];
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
      if (!tip.last.before && !linkBetween(this.start, bend, this.limits)) continue;
      this.startWalk(tip);
      const heading = tip.heading + Math.sign(bend.radius) * turn;
      if (!this.walkArc(bend, tip.heading, turn, STRAYING)) continue;
      const foot = {
        x: bend.x + bend.offset * Math.sin(heading),
        y: bend.y - bend.offset * Math.cos(heading),
      };
      const end = this.walkStraight(foot, heading, bend.setback + this.tangent);
      this.offer(tip, end, heading, { bend, progress: tip.progress, before: tip.last });
    }
  }

  /** Tries a last curve and a straight to the end; or, to reach a fixed heading, one that fits both ways or two. */
  private close(tip: Tip, straying: number): void {
    const { limits, end } = this;
    const fixed = straightAt(end);
    for (const shape of this.shapes) {
      const bend = this.placed(shape, tip);
      this.tryEnding(tip, [fixed ? touchingBoth(shape, tip, fixed) : bend], straying);
      if (!fixed) continue;
      for (const last of this.shapes) {
        for (const radii of LAST_CURVE_SETBACKS) {
          const back = leastSpan(last, end, limits) + last.setback + 0.01 + radii * limits.leastRadius;
          const [x, y] = [end.x - back * Math.cos(fixed.heading), end.y - back * Math.sin(fixed.heading)];
          this.tryEnding(tip, [bend, this.placed(last, { x, y, heading: fixed.heading })], straying);
        }
      }
    }
  }

  private tryEnding(tip: Tip, curves: Bend[], straying: number): void {
    const { limits } = this;
    const bends = [tip.last.bend, ...curves, this.end];
    const links = bends.slice(1).map((bend, index) => linkBetween(bends[index]!, bend, limits));
    // A curve behind the tip would be reached on another heading.
    if (
      links.includes(undefined) ||
      (tip.last.before && Math.abs(wrapAngle(links[0]!.heading - tip.heading)) > 1e-6)
    )
      return;
    const turns = curves.map((curve, index) =>
      turnOf(curve, links[index]!.heading, links[index + 1]!.heading),
    );
    if (curves.some((curve, index) => turns[index]! < leastTurn(curve, limits) * 1.001)) return;
    const first = links[0]!;
    const toFirstCurve =
      first.span - (tip.x - first.x) * first.east - (tip.y - first.y) * first.north - bends[1]!.setback;
    this.startWalk(tip);
    if (toFirstCurve > 1) this.walkStraight(tip, first.heading, toFirstCurve);
    let { last } = tip;
    for (const [index, bend] of curves.entries()) {
      last = { bend, progress: this.progress, before: last };
      if (!this.walkArc(bend, links[index]!.heading, turns[index]!, straying)) return;
      const link = links[index + 1]!;
      this.walkStraight(link, link.heading, link.span);
    }
    const misfit = this.misfit + this.unfinishedMisfit();
    if (misfit < this.best.misfit) this.best = { misfit, last };
  }

  /** A line that reaches the end early has skipped some of the route. */
  private unfinishedMisfit(): number {
    return ((this.points.length - 1 - this.progress) * this.spacing) ** 3 / 12;
  }

  private placed(shape: Bend, tip: Pose): Bend {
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

  /** False if the arc strays from the route by more than so many least radii. */
  private walkArc(bend: Bend, headingIn: number, turn: number, straying: number): boolean {
    const length = Math.abs(bend.radius) * turn;
    const steps = Math.ceil(length / this.spacing);
    this.misfit += this.curveMisfit;
    let furthest = Infinity;
    for (let step = 1; step <= steps; step++) {
      const heading = headingIn + (length * step) / steps / bend.radius;
      const [x, y] = [bend.x + bend.radius * Math.sin(heading), bend.y - bend.radius * Math.cos(heading)];
      this.visit(x, y, (length + bend.setback) / steps);
      if (step === 1) furthest = (Math.sqrt(this.offRoute) + straying * this.limits.leastRadius) ** 2;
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

/** A legal plan close to the route, with the route's levels; at worst, the simplest one between its ends. */
export function fitRoute(
  route: Route,
  limits: DesignLimits,
  [start, end]: readonly [Bend, Bend] = [endBend(route[0]!), endBend(route.at(-1)!)],
  choice = FEW_CURVES,
): Draft {
  return new RouteFit(route, limits, start, end, choice).fit();
}
