// Fits legal plan geometry to a polyline, by a beam search over buildable pieces: a straight, or a curve and the
// least straight after it. Part-lines compete with those that have come as far along the polyline.
import type { Pose } from '../../alignment/plan';
import { distance, headingBetween, wrapAngle, type Point } from '../../base/geometry';
import type { DesignLimits } from '../request/design-limits';
import { bendAt, endBend, leastSpan, leastTurn, linkBetween, movedBend, turnOf, type Bend } from './bends';
import type { Draft } from './draft';
import { straightAt, touchingBoth } from './joins';
import { evenRoute, type Route } from './route';
import { RouteWalk } from './route-walk';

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
  /** As the walk along it left them. */
  progress: number;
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
  private readonly curves: { shape: Bend; turns: number[] }[] = [];
  private readonly shapes: Bend[] = [];
  private best: { misfit: number; last: Tip['last'] };
  private readonly walk: RouteWalk;

  constructor(
    route: Route,
    private readonly limits: DesignLimits,
    private readonly start: Bend,
    private readonly end: Bend,
    choice: CurveChoice,
  ) {
    this.points = evenRoute(route, limits.leastRadius / POINTS_PER_RADIUS);
    this.spacing = limits.leastRadius / POINTS_PER_RADIUS;
    this.walk = new RouteWalk(this.points, this.spacing);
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
        this.curves.push({ shape, turns: [smallest, ...turns.filter((angle) => angle > 1.15 * smallest)] });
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
    const { walk } = this;
    for (const length of [2 * this.spacing, 5 * this.spacing]) {
      walk.resume(tip.progress, tip.misfit);
      this.offer(tip, walk.straight(tip, tip.heading, length), tip.heading, tip.last);
    }
    for (const { shape, turns } of this.curves) {
      const bend = this.placed(shape, tip);
      if (tip.last.before || linkBetween(this.start, bend, this.limits)) this.offerTurns(tip, bend, turns);
    }
  }

  /** Walks round the curve once, and leaves it at each of the angles. */
  private offerTurns(tip: Tip, bend: Bend, turns: readonly number[]): void {
    const { walk } = this;
    const side = Math.sign(bend.radius);
    const last = { bend, progress: tip.progress, before: tip.last };
    walk.resume(tip.progress, tip.misfit);
    const furthest = this.enter(bend, tip.heading, STRAYING);
    let turned = 0;
    for (const turn of turns) {
      if (!walk.arc(bend, tip.heading + side * turned, turn - turned, furthest)) return;
      turned = turn;
      const { progress, misfit } = walk;
      const heading = tip.heading + side * turn;
      const foot = {
        x: bend.x + bend.offset * Math.sin(heading),
        y: bend.y - bend.offset * Math.cos(heading),
      };
      this.offer(tip, walk.straight(foot, heading, bend.setback + this.tangent), heading, last);
      walk.resume(progress, misfit);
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
    const { limits, walk } = this;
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
    walk.resume(tip.progress, tip.misfit);
    if (toFirstCurve > 1) walk.straight(tip, first.heading, toFirstCurve);
    let { last } = tip;
    for (const [index, bend] of curves.entries()) {
      last = { bend, progress: walk.progress, before: last };
      const { heading } = links[index]!;
      if (!walk.arc(bend, heading, turns[index]!, this.enter(bend, heading, straying))) return;
      const link = links[index + 1]!;
      walk.straight(link, link.heading, link.span);
    }
    const misfit = walk.misfit + this.unfinishedMisfit();
    if (misfit < this.best.misfit) this.best = { misfit, last };
  }

  /** A line that reaches the end early has skipped some of the route. */
  private unfinishedMisfit(): number {
    return ((this.points.length - 1 - this.walk.progress) * this.spacing) ** 3 / 12;
  }

  private placed(shape: Bend, tip: Pose): Bend {
    const [east, north] = [Math.cos(tip.heading), Math.sin(tip.heading)];
    const { setback, offset } = shape;
    return movedBend(shape, tip.x + setback * east - offset * north, tip.y + setback * north + offset * east);
  }

  private offer(from: Tip, end: Point, heading: number, last: Tip['last']): void {
    const { points } = this;
    const { progress, misfit, offRoute } = this.walk;
    if (progress <= from.progress) return;
    const { leastRadius } = this.limits;
    const beam = this.beams[progress]!;
    let worst = 0;
    for (let index = 1; index < beam.length; index++)
      if (beam[index]!.outlook > beam[worst]!.outlook) worst = index;
    const toBeat = beam.length < BEAM_WIDTH ? Infinity : beam[worst]!.outlook;
    let outlook = misfit + leastRadius * offRoute;
    if (outlook >= toBeat) return;
    const aim = points[Math.min(points.length - 1, progress + POINTS_PER_RADIUS / 2)]!;
    outlook += leastRadius * (0.3 * leastRadius * wrapAngle(headingBetween(end, aim) - heading)) ** 2;
    if (outlook >= toBeat) return;
    // A tip competes with its twin if it has one, so that the beam stays varied.
    const twin = beam.findIndex(
      (tip) => Math.abs(wrapAngle(tip.heading - heading)) < 0.05 && distance(tip, end) < this.spacing / 3,
    );
    if (twin >= 0 && outlook >= beam[twin]!.outlook) return;
    const place = twin >= 0 ? twin : beam.length < BEAM_WIDTH ? beam.length : worst;
    beam[place] = { x: end.x, y: end.y, heading, progress, misfit, outlook, last };
  }

  /** Walks the way into a curve, and gives how far from the route its arc may then stray. */
  private enter(bend: Bend, headingIn: number, straying: number): number {
    const { walk } = this;
    walk.misfit += this.curveMisfit;
    walk.visit(
      bend.x + bend.offset * Math.sin(headingIn),
      bend.y - bend.offset * Math.cos(headingIn),
      bend.setback,
    );
    return Math.sqrt(Math.max(0, walk.offRoute)) + straying * this.limits.leastRadius;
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
