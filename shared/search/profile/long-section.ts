import { lastAtOrBefore, pointStretch, type Stretch } from '../../alignment/chainage';
import { kindOf, planLength, type Plan } from '../../alignment/plan';
import { SampledLine } from '../../alignment/sampled-line';
import { needsVerticalCurve } from '../../rules/least-geometry';
import { tunnelDepthOf } from '../../rules/rules';
import { isValleyFloor } from '../../rules/valley-floor';
import type { Ground } from '../../terrain/ground';
import { priceAt, slopeClassOf, tableFor } from '../search-prices';
import type { Site } from '../site/site';
import { Advice } from './advice';
import { GradientLimits } from './gradient-limits';

/** A cell holds this many of the checker's samples. */
const SAMPLES_PER_CELL = 3;
/** Cells are judged on the grade line at their middle. This covers a vertical curve's offset and the rest. */
const LEVEL_MARGIN = 0.5;
const CROSS_SLOPE_REACH = 12;
/** A shallower cut drains over its edge. */
const CUTTING_DEPTH = 1;
/** Makes the slightest breach dearer than any saving. */
const LEAST_BREACH = 0.005;

export interface Vertex {
  chainage: number;
  level: number;
}

interface Cell {
  ground: number;
  highestGround: number;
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

/** The exact ground along a plan, in short cells, with what the hard rules ask of the profile in each. */
export class LongSection {
  /** Its profile means nothing. */
  readonly line: SampledLine;
  readonly gradientLimits: GradientLimits;
  /** The price of each metre by which a level breaks a rule. */
  private readonly penalty: number;
  private readonly advice: Advice;
  private readonly cellLength: number;
  private readonly cells: Cell[] = [];
  /** The two ends of each transition that vertical curves must keep clear of, in order. */
  private readonly transitionEnds: number[];

  constructor(
    readonly site: Site,
    plan: Plan,
    ground: Ground,
  ) {
    const { rules } = site.problem;
    const profile = [0, planLength(plan)].map((chainage) => ({ chainage, level: 0, curveLength: 0 }));
    const line = (this.line = new SampledLine({ plan, profile }, ground));
    this.gradientLimits = new GradientLimits(line.plan, site.limits);
    this.advice = new Advice(site);
    const avoidsTransitions =
      rules.verticalCurvesClearOfTransitions || this.advice.limits.verticalCurvesClearOfTransitions;
    this.penalty = 1e4 * site.prices.dearest;
    this.cellLength = SAMPLES_PER_CELL * line.spacing;
    this.transitionEnds = plan.flatMap((element, index) => {
      const { from, to } = line.plan.stretchOf(index);
      return avoidsTransitions && kindOf(element) === 'clothoid' ? [from, to] : [];
    });
    for (let first = 0; first < line.count; first += SAMPLES_PER_CELL)
      this.cells.push(this.cellFrom(first, ground));
    this.addObstacles(ground);
  }

  keepAbove(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch)) cell.floor = Math.max(cell.floor, level + LEVEL_MARGIN);
  }

  keepBelow(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch)) cell.ceiling = Math.min(cell.ceiling, level - LEVEL_MARGIN);
  }

  forbidSags(stretch: Stretch): void {
    for (const cell of this.cellsOn(stretch)) cell.mayHoldSag = false;
  }

  /** The price of a grade line, with penalties for the rules that it breaks against the ground. */
  priceOf(from: number, fromLevel: number, to: number, gradient: number): number {
    const { cellLength, cells, advice } = this;
    const { prices, problem } = this.site;
    const first = Math.round(from / cellLength);
    const end = Math.min(cells.length, Math.round(to / cellLength));
    const firstLevel = fromLevel + gradient * ((first + 0.5) * cellLength - from);
    const steepness = Math.abs(gradient);
    const cuttingPrice = steepness < (advice.limits.minCuttingGradient ?? 0) ? advice.flatCuttingPrice : 0;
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
      price += priceAt(prices, cell.table, level - cell.ground);
    }

    const { minCuttingGradient = 0, minTunnelGradient = 0 } = problem.rules;
    if (steepness < minCuttingGradient || steepness < minTunnelGradient) {
      const [needed, depth] =
        steepness < minCuttingGradient
          ? [minCuttingGradient, CUTTING_DEPTH]
          : [minTunnelGradient, tunnelDepthOf(problem.rules)];
      // A cell at either end may lie partly on this grade line though its middle does not.
      for (let index = Math.max(0, first - 1); index <= end && index < cells.length; index++) {
        const cover = cells[index]!.highestGround - firstLevel - gradient * (index - first) * cellLength;
        const tooDeep = cover + LEVEL_MARGIN - depth;
        if (tooDeep > 0) breach += Math.min(tooDeep, (needed - steepness) * cellLength) + LEAST_BREACH;
      }
    }
    return price * cellLength + breach * this.penalty + steepness * (to - from) * prices.perMetreOfRise;
  }

  /** The penalties at a vertex between these gradients, whose shorter grade line is `room` long. */
  penaltyAt({ chainage, level }: Vertex, before: number, after: number, room: number): number {
    const { limits, problem } = this.site;
    const { rules } = problem;
    const cell = this.cells[Math.floor(chainage / this.cellLength)]!;
    const change = Math.abs(after - before);
    const overlap =
      this.transitionEnds.length && limits.verticalCurveFor(change) / 2 - this.distanceToTransition(chainage);
    const isSag = before <= 0 && after >= 0 && change > 0;
    // A vertical curve no longer than either of its grade lines cannot overlap its neighbours.
    let excess = Math.max(0, change - Math.min(limits.gradeChange, room / limits.verticalRadius));
    if (overlap > 0 && rules.verticalCurvesClearOfTransitions && needsVerticalCurve(rules, change)) {
      excess += Math.min(change, overlap / limits.verticalRadius);
    }
    if (isSag && !cell.mayHoldSag) excess += Math.min(-before, after) + LEAST_BREACH / limits.gradeLength;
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
      Math.max(0, Math.floor(from / this.cellLength)),
      Math.floor(to / this.cellLength) + 1,
    );
  }

  private cellFrom(first: number, ground: Ground): Cell {
    const { line, site } = this;
    const { rules, from } = site.problem;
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
      table: site.prices.seesCrossSlope ? this.slopeClassAt(middle, ground) : 0,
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
    const { problem, prices } = this.site;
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
