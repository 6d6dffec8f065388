import type { ForcedWorks } from '../../alignment/alignment';
import { lastAtOrBefore, pointStretch, type Stretch } from '../../alignment/chainage';
import { kindOf, planLength, type Plan } from '../../alignment/plan';
import { SampledLine } from '../../alignment/sampled-line';
import { isValleyFloor } from '../../land/valley-floor';
import { needsVerticalCurve } from '../../rules/least-geometry';
import { CUTTING_DEPTH, tunnelDepthOf } from '../../rules/rules';
import type { Ground } from '../../terrain/ground';
import { forcedPrices, priceAt, slopeClassOf, tableFor, type SearchPrices } from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';
import { Advice } from './advice';
import { GradientLimits } from './gradient-limits';
import { wholeSpan, type ProfileSpan } from './span';

/** A cell holds this many of the checker's samples. */
const SAMPLES_PER_CELL = 3;
/** Cells are judged on the grade line at their middle. This covers a vertical curve's offset and the rest. */
const LEVEL_MARGIN = 0.5;
const CROSS_SLOPE_REACH = 12;
/** Makes the slightest breach dearer than any saving. */
const LEAST_BREACH = 0.005;
/** In a repair, each metre off the old level costs this share of the dearest line. */
const HOLDING_SHARE = 0.2;
/** A gradient that is worked out from levels misses its limit by less than this. */
export const GRADIENT_ROUNDING = 1e-9;

export interface LevelGuide {
  levelAt(chainage: number): number;
}

export interface Vertex {
  chainage: number;
  level: number;
}

interface Cell {
  ground: number;
  highestGround: number;
  prices: SearchPrices;
  table: number;
  floor: number;
  ceiling: number;
  /** The levels between these are forbidden. */
  gapBottom: number;
  gapTop: number;
  mayHoldSag: boolean;
  /** A lower level goes against the advice for valley floors. */
  floodLevel: number;
}

/** A via point's level. Half of its tolerance is for the grade line, and half for a vertical curve. */
interface Pin extends Vertex {
  slack: number;
}

/** The exact ground along a plan, in short cells, with what the hard rules ask of the profile in each. */
export class LongSection {
  /** Its profile means nothing. */
  readonly line: SampledLine;
  readonly gradientLimits: GradientLimits;
  /** The price of each metre by which a level breaks a rule. */
  private readonly penalty: number;
  private readonly advice: Advice;
  private readonly cellLength: number;
  /** Only those of the free stretch exist. */
  private readonly cells: Cell[] = [];
  private readonly firstCell: number;
  private readonly pins: Pin[];
  /** By cell: the level to stay close to, in a repair. */
  private readonly heldLevels: number[] = [];
  /** The two ends of each transition that vertical curves must keep clear of, in order. */
  private readonly transitionEnds: number[];

  constructor(
    readonly space: SearchSpace,
    plan: Plan,
    ground: Ground,
    readonly span: ProfileSpan = wholeSpan(space.problem, planLength(plan)),
  ) {
    const { rules } = space.problem;
    const profile = [0, planLength(plan)].map((chainage) => ({ chainage, level: 0, curveLength: 0 }));
    const line = (this.line = new SampledLine({ plan, profile }, ground));
    this.gradientLimits = new GradientLimits(line.plan, space.limits);
    this.advice = new Advice(space);
    const avoidsTransitions =
      rules.verticalCurvesClearOfTransitions || this.advice.limits.verticalCurvesClearOfTransitions;
    this.penalty = 1e4 * space.prices.dearest;
    this.cellLength = SAMPLES_PER_CELL * line.spacing;
    this.transitionEnds = plan.flatMap((element, index) => {
      const { from, to } = line.plan.stretchOf(index);
      return avoidsTransitions && kindOf(element) === 'clothoid' ? [from, to] : [];
    });
    const { first, end } = line.runOver(span.free);
    this.firstCell = Math.floor(first / SAMPLES_PER_CELL);
    for (let cell = this.firstCell; cell * SAMPLES_PER_CELL < end; cell++)
      this.cells[cell] = this.cellFrom(cell * SAMPLES_PER_CELL, ground);
    this.pins = space.problem.vias.flatMap(({ level, levelTolerance, ...via }) =>
      level === undefined
        ? []
        : [{ chainage: line.nearestTo(via).chainage, level, slack: levelTolerance / 2 }],
    );
    this.addObstacles(ground);
  }

  keepAbove(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch)) cell.floor = Math.max(cell.floor, level + LEVEL_MARGIN);
  }

  keepBelow(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch)) cell.ceiling = Math.min(cell.ceiling, level - LEVEL_MARGIN);
  }

  /** Makes every metre away from these levels dear. */
  stayCloseTo(guide: LevelGuide): void {
    this.cells.forEach(
      (_, index) => (this.heldLevels[index] = guide.levelAt((index + 0.5) * this.cellLength)),
    );
  }

  /** Prices each stretch as it is to be built, and keeps a bridge over the ground and a tunnel under it. */
  force(works: readonly ForcedWorks[]): void {
    const byKind: Partial<Record<ForcedWorks['kind'], SearchPrices>> = {};
    for (const { kind, ...stretch } of works) {
      for (const cell of this.cellsOn(stretch)) {
        cell.prices = byKind[kind] ??= forcedPrices(this.space.prices, this.space.problem, kind);
        if (kind === 'bridge') cell.floor = Math.max(cell.floor, cell.ground);
        if (kind === 'tunnel') cell.ceiling = Math.min(cell.ceiling, cell.ground);
      }
    }
  }

  forbidSags(stretch: Stretch): void {
    for (const cell of this.cellsOn(stretch)) cell.mayHoldSag = false;
  }

  /** The price of a grade line, with penalties for the rules that it breaks against the ground. */
  priceOf(from: number, fromLevel: number, to: number, gradient: number): number {
    const { cellLength, cells, advice } = this;
    const { prices, problem } = this.space;
    const steepness = Math.abs(gradient) + GRADIENT_ROUNDING;
    const cuttingPrice = steepness < (advice.limits.minCuttingGradient ?? 0) ? advice.flatCuttingPrice : 0;
    const price =
      this.priceOfLevels(from, fromLevel, to, gradient, cuttingPrice) +
      Math.abs(gradient) * (to - from) * prices.perMetreOfRise;
    const { minCuttingGradient = 0, minTunnelGradient = 0 } = problem.rules;
    if (steepness >= minCuttingGradient && steepness >= minTunnelGradient) return price;

    const [needed, depth] =
      steepness < minCuttingGradient
        ? [minCuttingGradient, CUTTING_DEPTH]
        : [minTunnelGradient, tunnelDepthOf(problem.rules)];
    let breach = 0;
    // A cell at either end may lie partly on this grade line though its middle does not.
    const last = Math.min(cells.length - 1, Math.round(to / cellLength));
    for (let index = Math.max(this.firstCell, Math.round(from / cellLength) - 1); index <= last; index++) {
      const cover = cells[index]!.highestGround - fromLevel - gradient * ((index + 0.5) * cellLength - from);
      const tooDeep = cover + LEVEL_MARGIN - depth;
      if (tooDeep > 0) breach += Math.min(tooDeep, (needed - steepness) * cellLength) + LEAST_BREACH;
    }
    return price + breach * this.penalty;
  }

  /** The part of that which depends on the levels alone. */
  priceOfLevels(from: number, fromLevel: number, to: number, gradient: number, cuttingPrice = 0): number {
    const { cellLength, cells, advice, heldLevels } = this;
    const { prices } = this.space;
    const first = Math.max(this.firstCell, Math.round(from / cellLength));
    const end = Math.min(cells.length, Math.round(to / cellLength));
    const firstLevel = fromLevel + gradient * ((first + 0.5) * cellLength - from);
    let price = 0;
    let breach = 0;
    for (let index = first, level = firstLevel; index < end; index++, level += gradient * cellLength) {
      const cell = cells[index]!;
      if (level > cell.ceiling) breach += level - cell.ceiling + LEAST_BREACH;
      if (level < cell.floor) breach += cell.floor - level + LEAST_BREACH;
      if (level < cell.gapTop && level > cell.gapBottom) {
        breach += Math.min(cell.gapTop - level, level - cell.gapBottom) + LEAST_BREACH;
      }
      if (level < cell.floodLevel) price += advice.floodPrice;
      if (level < cell.ground - CUTTING_DEPTH) price += cuttingPrice;
      if (index < heldLevels.length)
        price += HOLDING_SHARE * prices.dearest * Math.abs(level - heldLevels[index]!);
      price += priceAt(cell.prices, cell.table, level - cell.ground);
    }
    for (const pin of this.pins) {
      const miss = Math.abs(fromLevel + gradient * (pin.chainage - from) - pin.level) - pin.slack;
      if (miss > 0 && from <= pin.chainage && pin.chainage < to) breach += miss + LEAST_BREACH;
    }
    return price * cellLength + breach * this.penalty;
  }

  /** No cheapest profile has cause to leave these levels, but for its ends. */
  levelRange(): { low: number; high: number } {
    const levels = [
      ...this.cells.flatMap(({ ground, floor, ceiling, gapBottom, gapTop }) => [
        ground,
        floor,
        ceiling < ground ? ceiling : ground,
        gapBottom,
        gapTop,
      ]),
      ...this.pins.map(({ level }) => level),
    ].filter(Number.isFinite);
    return { low: levels.reduce((a, b) => Math.min(a, b)), high: levels.reduce((a, b) => Math.max(a, b)) };
  }

  /** The penalties at a vertex between these gradients, whose shorter grade line is `room` long. */
  penaltyAt({ chainage, level }: Vertex, before: number, after: number, room: number): number {
    const { limits, problem } = this.space;
    const { rules } = problem;
    const cell = this.cells[Math.floor(chainage / this.cellLength)] ?? this.cells.at(-1)!;
    const change = Math.abs(after - before);
    const overlap =
      this.transitionEnds.length && limits.verticalCurveFor(change) / 2 - this.distanceToTransition(chainage);
    const isSag = before <= 0 && after >= 0 && change > 0;
    // A vertical curve no longer than either of its grade lines cannot overlap its neighbours.
    let excess = Math.max(
      0,
      change - Math.min(limits.gradeChange + GRADIENT_ROUNDING, room / limits.verticalRadius),
    );
    if (overlap > 0 && rules.verticalCurvesClearOfTransitions && needsVerticalCurve(rules, change)) {
      excess += Math.min(change, overlap / limits.verticalRadius);
    }
    if (isSag && !cell.mayHoldSag) excess += Math.min(-before, after) + LEAST_BREACH / limits.gradeLength;
    for (const pin of this.pins) {
      const length = limits.verticalCurveFor(change);
      const inside = length / 2 - Math.abs(pin.chainage - chainage);
      if (inside > 0)
        excess += Math.max(0, (change * inside ** 2) / (2 * length) - pin.slack) / limits.gradeLength;
    }
    const penalty = excess && (excess * limits.gradeLength + LEAST_BREACH) * this.penalty;
    return penalty + this.advice.priceOfVertex(change, overlap, isSag, cell.ground - level);
  }

  /** Negative on a transition. */
  distanceToTransition(chainage: number): number {
    const ends = this.transitionEnds;
    const index = lastAtOrBefore(ends, chainage);
    const nearest = Math.min(
      Math.abs(chainage - (ends[index] ?? Infinity)),
      (ends[index + 1] ?? Infinity) - chainage,
    );
    return index % 2 === 0 && chainage > ends[index]! ? -nearest : nearest;
  }

  private cellsOn({ from, to }: Stretch): Cell[] {
    return this.cells.slice(
      Math.max(this.firstCell, Math.floor(from / this.cellLength)),
      Math.max(0, Math.floor(to / this.cellLength) + 1),
    );
  }

  private cellFrom(first: number, ground: Ground): Cell {
    const { line, space } = this;
    const { rules, from } = space.problem;
    const known = [...line.ground.subarray(first, first + SAMPLES_PER_CELL)].filter(
      (height) => !Number.isNaN(height),
    );
    const heights = known.length > 0 ? known : [this.cells.at(-1)?.ground ?? from.level];
    const highestGround = Math.max(...heights);
    const floods =
      rules.minEmbankmentHeight !== undefined &&
      known.some((_, index) => isValleyFloor(ground, line.x[first + index]!, line.y[first + index]!));
    const middle = Math.min(line.count - 1, first + 1);
    const advised = this.advice.limits.minEmbankmentHeight;
    const mayFlood = advised !== undefined && isValleyFloor(ground, line.x[middle]!, line.y[middle]!);
    return {
      ground: heights[heights.length >> 1]!,
      highestGround,
      prices: space.prices,
      table: space.prices.seesCrossSlope ? this.slopeClassAt(middle, ground) : 0,
      floor: -Infinity,
      ceiling: Math.min(...heights) + (rules.maxBridgeHeight ?? Infinity) - LEVEL_MARGIN,
      gapBottom: floods ? Math.min(...heights) - tunnelDepthOf(rules) - LEVEL_MARGIN : Infinity,
      gapTop: floods ? highestGround + rules.minEmbankmentHeight! + LEVEL_MARGIN : -Infinity,
      mayHoldSag: true,
      floodLevel: mayFlood ? highestGround + advised : -Infinity,
    };
  }

  private slopeClassAt(sample: number, ground: Ground): number {
    const { x, y, heading } = this.line;
    const [east, north] = [
      -CROSS_SLOPE_REACH * Math.sin(heading[sample]!),
      CROSS_SLOPE_REACH * Math.cos(heading[sample]!),
    ];
    const rise =
      ground.heightAt(x[sample]! + east, y[sample]! + north) -
      ground.heightAt(x[sample]! - east, y[sample]! - north);
    return slopeClassOf(Math.abs(rise || 0) / (2 * CROSS_SLOPE_REACH));
  }

  private addObstacles(ground: Ground): void {
    const { line } = this;
    const { problem, prices } = this.space;
    for (const water of problem.waters) {
      for (const cell of line.trace
        .stretchesInside(water.rings)
        .flatMap((stretch) => this.cellsOn(stretch))) {
        cell.floor = Math.max(
          cell.floor,
          (water.level ?? cell.highestGround) + water.clearance + LEVEL_MARGIN,
        );
        [cell.ground, cell.table] = [water.level ?? cell.ground, tableFor(prices, water)];
      }
    }
    for (const { points, level, above = Infinity, below = Infinity } of problem.crossings) {
      for (const chainage of line.trace.crossingsOf(points)) {
        const { x, y } = line.plan.poseAt(chainage);
        const surface = level ?? ground.heightAt(x, y);
        if (Number.isNaN(surface) || Math.min(above, below) === Infinity) continue;
        for (const cell of this.cellsOn(pointStretch(chainage))) {
          cell.gapBottom = Math.min(cell.gapBottom, surface - below - LEVEL_MARGIN);
          cell.gapTop = Math.max(cell.gapTop, surface + above + LEVEL_MARGIN);
        }
      }
    }
  }
}
