import type { Stretch } from '../../alignment/chainage';
import { PlanCurve, type Plan } from '../../alignment/plan';
import { tunnelDepthOf } from '../../rules/rules';
import type { Ground } from '../../terrain/ground';
import { SLOPE_CLASSES, slopeClassOf, slopeOfClass } from '../search-prices';
import type { Site } from '../site/site';
import { GradientLimits } from './gradient-limits';

/** The checker's samples are this far apart, and a cell holds three of them. */
const SAMPLE_SPACING = 5;
const SAMPLES_PER_CELL = 3;
/** Cells are judged on the grade line at their middle. This covers a vertical curve's offset and the rest. */
export const LEVEL_MARGIN = 0.5;
const CROSS_SLOPE_REACH = 12;

const TABLE_STEP = 0.25;
const TABLE_HEIGHT = 100;
const TABLE_LENGTH = (2 * TABLE_HEIGHT) / TABLE_STEP + 2;

/** The exact ground along a plan, in short cells, with what the rules ask of the profile in each. */
export class LongSection {
  readonly curve: PlanCurve;
  readonly gradientLimits: GradientLimits;
  /** The price of a metre by which a level breaks a rule. It outweighs any saving. */
  readonly penalty: number;
  private readonly cellLength: number;
  private readonly grounds: Float64Array;
  private readonly tableStarts: Int32Array;
  private readonly tables: Float64Array;
  private readonly floors: Float64Array;
  private readonly ceilings: Float64Array;
  /** Under this level a cell must drain, at its `drainingGradients` or steeper. */
  private readonly drainedBelow: Float64Array;
  private readonly drainingGradients: Float64Array;

  constructor(
    readonly site: Site,
    plan: Plan,
    ground: Ground,
  ) {
    const { rules } = site.problem;
    this.curve = new PlanCurve(plan);
    this.gradientLimits = new GradientLimits(this.curve, site.limits);
    this.penalty = 1e4 * site.prices.dearest;
    const samples = Math.ceil(this.curve.length / SAMPLE_SPACING);
    const spacing = this.curve.length / samples;
    const count = Math.ceil(samples / SAMPLES_PER_CELL);
    this.cellLength = SAMPLES_PER_CELL * spacing;
    this.grounds = new Float64Array(count);
    this.tableStarts = new Int32Array(count);
    this.floors = new Float64Array(count).fill(-Infinity);
    this.ceilings = new Float64Array(count);
    this.drainedBelow = new Float64Array(count);
    this.drainingGradients = new Float64Array(count).fill(rules.minTunnelGradient ?? 0);
    this.tables = this.priceTables();

    let known = site.problem.from.level;
    for (let cell = 0; cell < count; cell++) {
      const heights = [0.5, 1.5, 2.5].map((sample) => {
        const { x, y } = this.curve.poseAt(
          Math.min(this.curve.length, cell * this.cellLength + sample * spacing),
        );
        const height = ground.heightAt(x, y);
        return (known = Number.isNaN(height) ? known : height);
      });
      this.grounds[cell] = heights[1]!;
      this.ceilings[cell] = Math.min(...heights) + (rules.maxBridgeHeight ?? Infinity) - LEVEL_MARGIN;
      this.drainedBelow[cell] = Math.max(...heights) - tunnelDepthOf(rules) + LEVEL_MARGIN;
      if (site.prices.seesCrossSlope) this.tableStarts[cell] = TABLE_LENGTH * this.slopeClassAt(cell, ground);
    }
  }

  keepAbove(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch))
      this.floors[cell] = Math.max(this.floors[cell]!, level + LEVEL_MARGIN);
  }

  keepBelow(stretch: Stretch, level: number): void {
    for (const cell of this.cellsOn(stretch)) {
      this.ceilings[cell] = Math.min(this.ceilings[cell]!, level - LEVEL_MARGIN);
    }
  }

  /** The price of a grade line, with penalties for the rules that it breaks against the ground. */
  priceOf(from: number, fromLevel: number, to: number, gradient: number): number {
    const { cellLength, grounds, tables, tableStarts, floors, ceilings, drainedBelow, drainingGradients } =
      this;
    const first = Math.round(from / cellLength);
    const end = Math.min(grounds.length, Math.round(to / cellLength));
    const steepness = Math.abs(gradient);
    let price = 0;
    let breach = 0;
    // A cell at either end may lie partly on this grade line though its middle does not.
    for (let cell = Math.max(0, first - 1); cell <= end && cell < grounds.length; cell++) {
      const level = fromLevel + gradient * ((cell + 0.5) * cellLength - from);
      if (steepness < drainingGradients[cell]! && level < drainedBelow[cell]!) {
        breach +=
          Math.min(drainedBelow[cell]! - level, (drainingGradients[cell]! - steepness) * cellLength) + 0.002;
      }
      if (cell < first || cell === end) continue;
      if (level > ceilings[cell]!) breach += level - ceilings[cell]!;
      if (level < floors[cell]!) breach += floors[cell]! - level;
      const height = level - grounds[cell]!;
      const place = (Math.max(-TABLE_HEIGHT, Math.min(TABLE_HEIGHT, height)) + TABLE_HEIGHT) / TABLE_STEP;
      const index = tableStarts[cell]! + (place | 0);
      price += tables[index]! + (tables[index + 1]! - tables[index]!) * (place - (place | 0));
    }
    return (
      price * cellLength + breach * this.penalty + steepness * (to - from) * this.site.prices.perMetreOfRise
    );
  }

  private cellsOn({ from, to }: Stretch): number[] {
    const first = Math.max(0, Math.floor(from / this.cellLength));
    const end = Math.min(this.grounds.length, Math.floor(to / this.cellLength) + 1);
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
  }

  private priceTables(): Float64Array {
    const { prices } = this.site;
    return new Float64Array(TABLE_LENGTH * (prices.seesCrossSlope ? SLOPE_CLASSES : 1)).map((_, index) =>
      prices.perMetre(
        (index % TABLE_LENGTH) * TABLE_STEP - TABLE_HEIGHT,
        slopeOfClass(Math.floor(index / TABLE_LENGTH)),
      ),
    );
  }

  private slopeClassAt(cell: number, ground: Ground): number {
    const { x, y, heading } = this.curve.poseAt((cell + 0.5) * this.cellLength);
    const [east, north] = [-CROSS_SLOPE_REACH * Math.sin(heading), CROSS_SLOPE_REACH * Math.cos(heading)];
    const rise = ground.heightAt(x + east, y + north) - ground.heightAt(x - east, y - north);
    return slopeClassOf(Math.abs(rise || 0) / (2 * CROSS_SLOPE_REACH));
  }
}
