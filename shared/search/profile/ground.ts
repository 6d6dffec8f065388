import type { Stretch } from '../../alignment/chainage';
import { planLength, type Plan } from '../../alignment/plan';
import { SampledLine } from '../../alignment/sampled-line';
import type { Water } from '../../land/land';
import { landAlong, type LandAlong } from '../../land/land-along';
import type { StreamCrossing } from '../../land/rivers/rivers-along';
import { isValleyFloor } from '../../land/valley-floor';
import type { Problem } from '../../problem/problem';
import { reachOf } from '../../problem/section';
import type { Ground } from '../../terrain/ground';
import { riverDemands, type RiverDemands } from '../../works/river-demands';

/** A cell holds this many of the checker's samples. */
const SAMPLES_PER_CELL = 3;
const CROSS_SLOPE_REACH = 12;

/** The exact ground along a stretch of a plan, in short cells that are numbered from the plan's start. */
export class ProfileGround {
  /** Its profile means nothing. */
  readonly line: SampledLine;
  readonly cellLength: number;
  readonly firstCell: number;
  readonly endCell: number;
  /** By cell: the ground at its middle, or the water's surface; and its highest and lowest ground. */
  readonly surface: Float64Array;
  readonly highest: Float64Array;
  readonly lowest: Float64Array;
  readonly land: LandAlong;
  /** Absent if rivers are off. */
  readonly rivers?: { crossings: StreamCrossing[]; demands: RiverDemands };
  readonly waters: { water: Water; cells: number[] }[];

  constructor(
    plan: Plan,
    readonly terrain: Ground,
    stretch: Stretch,
    { from }: Problem,
    whole: Problem,
  ) {
    const profile = [0, planLength(plan)].map((chainage) => ({ chainage, level: 0, curveLength: 0 }));
    const line = (this.line = new SampledLine({ plan, profile }, terrain));
    const { first, end } = line.runOver(stretch);
    this.cellLength = SAMPLES_PER_CELL * line.spacing;
    this.firstCell = Math.floor(first / SAMPLES_PER_CELL);
    this.endCell = Math.ceil(end / SAMPLES_PER_CELL);
    [this.surface, this.highest, this.lowest] = [this.filled(NaN), this.filled(NaN), this.filled(NaN)];
    let before = from.level;
    for (const cell of this.cellsOn()) {
      const known = this.samplesIn(cell).map((sample) => line.ground[sample]!);
      const heights = known.length > 0 ? known : [before];
      this.surface[cell] = before = heights[heights.length >> 1]!;
      this.highest[cell] = Math.max(...heights);
      this.lowest[cell] = Math.min(...heights);
    }
    this.land = landAlong(line, whole, terrain, reachOf(whole.section));
    if (whole.rivers) {
      const along = this.land.rivers!;
      this.rivers = { crossings: along.crossings, demands: riverDemands(line, along, whole.rivers, whole) };
    }
    this.waters = this.land.near.waters.map((water) => ({
      water,
      cells: line.trace.stretchesInside(water.rings).flatMap((wet) => this.cellsOn(wet)),
    }));
    for (const { water, cells } of this.waters) {
      for (const cell of cells) this.surface[cell] = water.level ?? this.surface[cell]!;
    }
  }

  /** One value for each cell. */
  filled(value: number): Float64Array {
    return new Float64Array(this.endCell).fill(value);
  }

  /** The cells that a stretch touches; by default all. */
  cellsOn({ from, to }: Stretch = { from: 0, to: Infinity }): number[] {
    const first = Math.max(this.firstCell, Math.floor(from / this.cellLength));
    const end = Math.min(this.endCell, Math.floor(to / this.cellLength) + 1);
    return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
  }

  /** The first cell whose middle is at or past a chainage; `endCell` if there is none. */
  cellFrom(chainage: number): number {
    return Math.max(this.firstCell, Math.min(this.endCell, Math.round(chainage / this.cellLength)));
  }

  /** The cell at a chainage; the last if it is in none. */
  cellAt(chainage: number): number {
    const cell = Math.floor(chainage / this.cellLength);
    return cell >= this.firstCell && cell < this.endCell ? cell : this.endCell - 1;
  }

  middleOf(cell: number): number {
    return (cell + 0.5) * this.cellLength;
  }

  /** Those of the cell's samples that have ground. */
  samplesIn(cell: number): number[] {
    const samples = Array.from({ length: SAMPLES_PER_CELL }, (_, index) => cell * SAMPLES_PER_CELL + index);
    return samples.filter((sample) => !Number.isNaN(this.line.ground[sample] ?? NaN));
  }

  middleSample(cell: number): number {
    return Math.min(this.line.count - 1, cell * SAMPLES_PER_CELL + 1);
  }

  isValleyFloor(sample: number): boolean {
    return isValleyFloor(this.terrain, this.line.x[sample]!, this.line.y[sample]!);
  }

  crossSlopeOf(cell: number): number {
    const sample = this.middleSample(cell);
    const [x, y, heading] = [this.line.x[sample]!, this.line.y[sample]!, this.line.heading[sample]!];
    const [east, north] = [-CROSS_SLOPE_REACH * Math.sin(heading), CROSS_SLOPE_REACH * Math.cos(heading)];
    const rise = this.terrain.heightAt(x + east, y + north) - this.terrain.heightAt(x - east, y - north);
    return Math.abs(rise || 0) / (2 * CROSS_SLOPE_REACH);
  }
}
