import { clamp, distance } from '../../base/geometry';
import { groundLimitsFor, stationLimitsOf, terminusLength } from '../../works/station-sites';
import { STATION_LEVEL_TOLERANCE, type Via } from '../../problem/problem';
import type { BandTables, Steps } from '../memory/band-memory';
import { BAND, PHASES } from '../memory/band-records';
import type { Bend, Link } from '../plan/bends';
import { middleOn, missOn, stretchAround, type StationPlace } from '../plan/station-places';
import { aimedTolerance, footOn } from '../plan/via-points';
import { CourseProbe, isHeldClose } from '../space/course';
import { curvePriceIn, type CurvePrice } from '../space/element-prices';
import { stationPassages } from '../space/passages';
import { PriceProbe } from '../space/price-probe';
import {
  floodPassageOf,
  plainTableOf,
  priceAt,
  tableCount,
  tableFor,
  tableForVia,
  TABULATED_HEIGHT,
  type SearchPrices,
} from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';

/** How finely a line is priced. The ruling gradient climbs at most one level in a step. */
export interface Resolution {
  step: number;
  level: number;
}

/** Along a rough course, a curve must save this many metres of the dearest line. */
const ROUGH_CURVE_PRICE_IN_METRES = 30;

/** A step is no longer than so many raster cells, nor than a share of the least radius; but within bounds in metres. */
const STEP = { cells: 1.6, perRadius: 6, shortest: 20, longest: 36 };
const LEAST_LEVEL = 0.25;
/** In least radii: a line that misses a via point by this much more than it may still has its level pinned. */
const PINNED_BEYOND = 1 / 4;
/** A straight begins to count as a grade line at this share of the least length, and `slope` brings it to 1 at all of it. */
const NEARLY_A_GRADE = { share: 0.9, slope: 10 };

export function resolutionFor({ limits, raster }: SearchSpace): Resolution {
  const wanted = Math.min(STEP.cells * raster.frame.cellSize, limits.leastRadius / STEP.perRadius);
  const step = clamp(wanted, STEP.shortest, STEP.longest);
  return { step, level: Math.max(LEAST_LEVEL, step * limits.gradient) };
}

/** The search's price tables, at levels of this height. */
export function bandTables(prices: SearchPrices, levelHeight: number): BandTables {
  return {
    count: tableCount(prices),
    halfLength: Math.ceil(TABULATED_HEIGHT / levelHeight) + BAND,
    priceAt: (table, levels) => priceAt(prices, table, levels * levelHeight),
  };
}

/** Samples a piece of plan, one bend and the straight after it, into the steps that the kernel prices. */
export class StepWriter {
  private readonly probe: PriceProbe;
  private readonly curvePrice: CurvePrice;
  private readonly course: CourseProbe | undefined;
  private readonly stationTables: { dry: number; wet: number } | undefined;

  /** `gradient` may be under the ruling one, to leave the exact profile some room. */
  constructor(
    private readonly space: SearchSpace,
    private readonly resolution: Resolution,
    private readonly gradient: number,
    private readonly stations: readonly StationPlace[],
  ) {
    this.probe = new PriceProbe(space);
    const passages = stations.length > 0 ? stationPassages(space.problem) : undefined;
    this.stationTables = passages && {
      dry: tableFor(space.prices, passages.dry),
      wet: tableFor(space.prices, passages.wet),
    };
    const isRough = space.course?.hold === 'sketch';
    this.curvePrice = curvePriceIn(space, isRough ? ROUGH_CURVE_PRICE_IN_METRES * space.prices.dearest : 0);
    this.course = isHeldClose(space.course) ? new CourseProbe(space.course) : undefined;
  }

  countFor(bend: Bend, turn: number, link: Link): number {
    return Math.ceil((Math.abs(bend.radius) * turn + link.span) / this.resolution.step);
  }

  /** Writes all but the steps' bands, from step `first` on. */
  write(steps: Steps, first: number, bend: Bend, turn: number, link: Link): void {
    const count = this.countFor(bend, turn, link);
    const length = (Math.abs(bend.radius) * turn + link.span) / count;
    this.sample(steps, first, count, bend, turn, link);
    for (const station of this.stations) this.holdLevel(steps, first, count, length, station, bend, link);
    this.holdTermini(steps, first, count, length, bend, turn, link);
    for (const via of this.space.problem.vias)
      this.pinLevel(steps, first, count, length, via, bend, turn, link);
    if (turn > 0)
      steps.addSurcharge(first, this.curvePrice(bend, turn, link) + turn * this.space.prices.perRadian);
  }

  /**
   * The line is taken as arcs and straights alone: the transitions depart from those by less than their shift, about
   * half a metre. Nothing follows the loop, since V8 compiles it while it runs and would discard that code there.
   */
  private sample(steps: Steps, first: number, count: number, bend: Bend, turn: number, link: Link): void {
    const { prices } = this.space;
    const { probe, course } = this;
    const arc = Math.abs(bend.radius) * turn;
    const length = (arc + link.span) / count;
    const reach = this.riseOver(bend, arc, link) / count / this.resolution.level;
    const phasesPerMetre = PHASES / this.resolution.level;

    // On the arc the heading is turned by the same swing at each step, which saves a sine and a cosine.
    const onArc = Math.min(count, Math.round(arc / length));
    const swing = onArc && length / bend.radius;
    const [swingCos, swingSin] = [Math.cos(swing), Math.sin(swing)];
    const firstHeading = link.heading - Math.sign(bend.radius) * turn + swing / 2;
    let east = Math.cos(firstHeading);
    let north = Math.sin(firstHeading);
    for (let index = 0; index < count; index++) {
      if (index >= onArc) [east, north] = [link.east, link.north];
      const along = (index + 0.5) * length - arc;
      const x = index < onArc ? bend.x + bend.radius * north : link.x + along * east;
      const y = index < onArc ? bend.y - bend.radius * east : link.y + along * north;
      probe.read(x, y, east, north, length);
      const surcharge = probe.surcharge + (course ? prices.dearest * course.strayingAt(x, y) : 0);
      steps.setGround(first + index, Math.floor(probe.ground * phasesPerMetre + 0.5), probe.table);
      steps.setRun(first + index, length, surcharge * length, reach);
      if (probe.toll > 0)
        steps.setToll(
          first + index,
          probe.toll * length,
          (probe.ground - prices.tollDepth) / this.resolution.level,
        );
      const turnedEast = east * swingCos - north * swingSin;
      north = north * swingCos + east * swingSin;
      east = turnedEast;
    }
  }

  /** The step nearest to the via point is priced by its level alone. */
  private pinLevel(
    steps: Steps,
    first: number,
    count: number,
    step: number,
    via: Via,
    bend: Bend,
    turn: number,
    link: Link,
  ): void {
    const { limits, prices } = this.space;
    const foot = via.level === undefined ? undefined : footOn(via, bend, turn, link);
    if (!foot || foot.away > aimedTolerance(via, limits) + PINNED_BEYOND * limits.leastRadius) return;
    const nearest = first + Math.min(count - 1, Math.floor(foot.along / step));
    steps.setGround(
      nearest,
      Math.round((via.level! * PHASES) / this.resolution.level),
      tableForVia(prices, via),
    );
  }

  /** Holds the climb back wherever the straight could be the station's, approaches included. */
  private holdLevel(
    steps: Steps,
    first: number,
    count: number,
    step: number,
    station: StationPlace,
    bend: Bend,
    link: Link,
  ): void {
    if (missOn(station, bend, link) > station.length) return;
    const { limits, problem, prices } = this.space;
    const tables = groundLimitsFor(problem, station) && this.stationTables;
    const middle = count * step - link.span + middleOn(station, bend, link);
    const { from, to } = stretchAround(middle, station.length + limits.gradeLength);
    const reach = (stationLimitsOf(problem.rules).gradient * step) / this.resolution.level;
    for (let index = Math.max(0, Math.round(from / step)); index < Math.min(count, to / step); index++) {
      steps.limitReach(first + index, reach);
      const isInside = Math.abs((index + 0.5) * step - middle) <= station.length / 2;
      if (isInside && tables) this.keepNearGround(steps, first + index, tables);
    }
    if (station.level === undefined) return;
    const level = Math.round((station.level * PHASES) / this.resolution.level);
    const nearest = first + clamp(Math.floor(middle / step), 0, count - 1);
    steps.setGround(nearest, level, tableForVia(prices, { levelTolerance: STATION_LEVEL_TOLERANCE }));
  }

  /** A river or a road has demands of its own, which come first. */
  private keepNearGround(steps: Steps, step: number, { dry, wet }: { dry: number; wet: number }): void {
    const { prices } = this.space;
    const table = plainTableOf(prices, steps.tableOf(step));
    if (table < prices.openTables) steps.setTable(step, dry);
    else if (floodPassageOf(prices, table)?.overWater === false) steps.setTable(step, wet);
  }

  /** Holds the climb back near each end. A curve is taken along the straight that follows it. */
  private holdTermini(
    steps: Steps,
    first: number,
    count: number,
    step: number,
    bend: Bend,
    turn: number,
    link: Link,
  ): void {
    const whole = this.space.part?.whole ?? this.space.problem;
    if (!whole.stationWorks?.termini) return;
    const length = terminusLength(whole) + this.space.limits.gradeLength / 2;
    const reach = (stationLimitsOf(whole.rules).gradient * step) / this.resolution.level;
    for (const end of [whole.from, whole.to]) {
      if (end.gradient !== undefined || distance(end, link) > count * step + length) continue;
      for (let index = 0; index < count; index++) {
        const along = (index + 0.5) * step - Math.abs(bend.radius) * turn;
        const place = { x: link.x + along * link.east, y: link.y + along * link.north };
        if (distance(end, place) < length) steps.limitReach(first + index, reach);
      }
    }
  }

  /** A grade line takes the compensation of the sharpest curve on it, and is too long to fit a short straight. */
  private riseOver(bend: Bend, arc: number, link: Link): number {
    const { compensation, gradeLength } = this.space.limits;
    const length = arc + link.span;
    if (arc === 0) return this.gradient * length;
    const curve = arc + bend.transition;
    const free = link.straight - Math.max(0, gradeLength - curve);
    const usable = free * clamp((free / gradeLength - NEARLY_A_GRADE.share) * NEARLY_A_GRADE.slope, 0, 1);
    const eased = ((curve + link.straight - usable) * compensation) / Math.abs(bend.radius);
    return Math.max(0, this.gradient * length - eased);
  }
}
