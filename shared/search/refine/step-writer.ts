import { clamp } from '../../base/geometry';
import { stationLimitsOf } from '../../check/stations';
import type { Via } from '../../problem/problem';
import type { KernelMemory } from '../memory/kernel-memory';
import type { Bend, Link } from '../plan/bends';
import { middleOn, missOn, stretchAround, type StationPlace } from '../plan/station-places';
import { aimedTolerance, footOn } from '../plan/via-points';
import { CourseProbe } from '../space/course';
import { PriceProbe } from '../space/price-probe';
import { tableForVia } from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';
import {
  PHASES,
  STEP_GROUND,
  STEP_LENGTH,
  STEP_REACH,
  STEP_SURCHARGE,
  STEP_TABLE,
  STEP_WORDS,
} from './band-layout';

/** How finely a line is priced. The ruling gradient climbs at most one level in a step. */
export interface Resolution {
  step: number;
  level: number;
}

/** A curve must save this many metres of the cheapest line, or the plan fills with needless ones. */
export const CURVE_PRICE_IN_METRES = 3;
/** Along a rough course, it must save this many of the dearest. */
const ROUGH_CURVE_PRICE_IN_METRES = 30;

export function resolutionFor({ limits, raster }: SearchSpace): Resolution {
  const step = clamp(Math.min(1.6 * raster.frame.cellSize, limits.leastRadius / 6), 20, 36);
  return { step, level: Math.max(0.25, step * limits.gradient) };
}

/** Samples a piece of plan, one bend and the straight after it, into the steps that the kernel prices. */
export class StepWriter {
  private readonly probe: PriceProbe;
  private readonly curvePrice: number;
  private readonly course: CourseProbe | undefined;

  /** `gradient` may be under the ruling one, to leave the exact profile some room. */
  constructor(
    private readonly space: SearchSpace,
    private readonly memory: KernelMemory<'tables'>,
    private readonly bytesPerTable: number,
    private readonly resolution: Resolution,
    private readonly gradient: number,
    private readonly stations: readonly StationPlace[],
  ) {
    this.probe = new PriceProbe(space);
    const { cheapest, dearest } = space.prices;
    this.curvePrice = space.course?.isRough
      ? ROUGH_CURVE_PRICE_IN_METRES * dearest
      : CURVE_PRICE_IN_METRES * cheapest;
    this.course = space.course?.tolerance === undefined ? undefined : new CourseProbe(space.course);
  }

  countFor(bend: Bend, turn: number, link: Link): number {
    return Math.ceil((Math.abs(bend.radius) * turn + link.span) / this.resolution.step);
  }

  /**
   * Writes all but the steps' bands, from word `first` on. The line is taken as arcs and straights alone: the
   * transitions depart from those by less than their shift, about half a metre.
   */
  write(first: number, bend: Bend, turn: number, link: Link): void {
    const { prices } = this.space;
    const { floats, integers, at } = this.memory;
    const { probe, course } = this;
    const count = this.countFor(bend, turn, link);
    const arc = Math.abs(bend.radius) * turn;
    const length = (arc + link.span) / count;
    const reach = this.riseOver(bend, arc, link) / count / this.resolution.level;
    const phasesPerMetre = PHASES / this.resolution.level;

    const onArc = Math.min(count, Math.round(arc / length));
    const swing = onArc && length / bend.radius;
    const [swingCos, swingSin] = [Math.cos(swing), Math.sin(swing)];
    const firstHeading = link.heading - Math.sign(bend.radius) * turn + swing / 2;
    let east = Math.cos(firstHeading);
    let north = Math.sin(firstHeading);
    for (let index = 0, word = first; index < count; index++, word += STEP_WORDS) {
      if (index >= onArc) [east, north] = [link.east, link.north];
      const along = (index + 0.5) * length - arc;
      const x = index < onArc ? bend.x + bend.radius * north : link.x + along * east;
      const y = index < onArc ? bend.y - bend.radius * east : link.y + along * north;
      probe.read(x, y, east, north);
      integers[word + STEP_GROUND] = Math.floor(probe.ground * phasesPerMetre + 0.5);
      integers[word + STEP_TABLE] = at.tables + probe.table * this.bytesPerTable;
      floats[word + STEP_LENGTH] = length;
      floats[word + STEP_SURCHARGE] =
        (probe.surcharge + (course ? prices.dearest * course.strayingAt(x, y) : 0)) * length;
      floats[word + STEP_REACH] = reach;
      const turnedEast = east * swingCos - north * swingSin;
      north = north * swingCos + east * swingSin;
      east = turnedEast;
    }
    for (const station of this.stations) this.holdLevel(first, count, length, station, bend, link);
    for (const via of this.space.problem.vias) this.pinLevel(first, count, length, via, bend, turn, link);
    if (turn > 0) floats[first + STEP_SURCHARGE]! += this.curvePrice + turn * prices.perRadian;
  }

  /** The step nearest to the via point is priced by its level alone. */
  private pinLevel(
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
    if (!foot || foot.away > aimedTolerance(via, limits) + limits.leastRadius / 4) return;
    const word = first + Math.min(count - 1, Math.floor(foot.along / step)) * STEP_WORDS;
    const { integers, at } = this.memory;
    integers[word + STEP_GROUND] = Math.round((via.level! * PHASES) / this.resolution.level);
    integers[word + STEP_TABLE] = at.tables + tableForVia(prices, via) * this.bytesPerTable;
  }

  /** Holds the climb back wherever the straight could be the station's, approaches included. */
  private holdLevel(
    first: number,
    count: number,
    step: number,
    station: StationPlace,
    bend: Bend,
    link: Link,
  ): void {
    if (missOn(station, bend, link) > station.length) return;
    const { limits, problem } = this.space;
    const middle = count * step - link.span + middleOn(station, bend, link);
    const { from, to } = stretchAround(middle, station.length + limits.gradeLength);
    const reach = (stationLimitsOf(problem.rules).gradient * step) / this.resolution.level;
    for (let index = Math.max(0, Math.round(from / step)); index < Math.min(count, to / step); index++) {
      const word = first + index * STEP_WORDS + STEP_REACH;
      this.memory.floats[word] = Math.min(this.memory.floats[word]!, reach);
    }
  }

  /** A grade line takes the compensation of the sharpest curve on it, and is too long to fit a short straight. */
  private riseOver(bend: Bend, arc: number, link: Link): number {
    const { compensation, gradeLength } = this.space.limits;
    const length = arc + link.span;
    if (arc === 0) return this.gradient * length;
    const curve = arc + bend.transition;
    const free = link.straight - Math.max(0, gradeLength - curve);
    const usable = free * clamp((free / gradeLength - 0.9) * 10, 0, 1);
    const eased = ((curve + link.straight - usable) * compensation) / Math.abs(bend.radius);
    return Math.max(0, this.gradient * length - eased);
  }
}
