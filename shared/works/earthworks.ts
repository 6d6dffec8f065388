import type { Pose } from '../alignment/plan';
import type { SampledLine } from '../alignment/sampled-line';
import { clamp } from '../base/geometry';
import type { Geology, Strata } from '../land/geology';
import type { Section } from '../problem/section';
import type { Ground } from '../terrain/ground';
import { HalfSection } from './half-section';

/** The samples of a line, with the cross-sections that were built on it. */
export type MeasuredLine = Pick<SampledLine, 'x' | 'y' | 'heading' | 'level'> &
  Omit<Earthworks, 'measure' | 'clear'>;

export function measuredLineOf({ x, y, heading, level }: SampledLine, earthworks: Earthworks): MeasuredLine {
  return Object.assign({ x, y, heading, level }, earthworks);
}

/** Measures cross-sections on the real ground. Each call overwrites `left` and `right`. */
export class SectionGauge {
  readonly left = new HalfSection();
  readonly right = new HalfSection();
  private readonly step: number;
  private readonly at = { x: 0, y: 0, level: 0, east: 0, north: 0 };

  /** `earlier` is a line that was measured with the same section on the same ground. */
  constructor(
    private readonly section: Section,
    private readonly ground: Ground,
    private readonly earlier?: MeasuredLine,
  ) {
    this.step = clamp(ground.cellSize / 2, 2, 10);
  }

  measure({ x, y, heading }: Pose, level: number, centreGround: number, strata?: Strata): void {
    const { at, section, groundAt, step } = this;
    at.x = x;
    at.y = y;
    at.level = level;
    at.east = -Math.sin(heading);
    at.north = Math.cos(heading);
    this.left.measure(section, groundAt, centreGround - level, step, strata);
    at.east = -at.east;
    at.north = -at.north;
    this.right.measure(section, groundAt, centreGround - level, step, strata);
  }

  /** An edit of the profile leaves most samples as they were, and those are not measured again. */
  measureSample(line: SampledLine, index: number, strata?: Strata): void {
    const { earlier } = this;
    const pose = { x: line.x[index]!, y: line.y[index]!, heading: line.heading[index]! };
    const level = line.level[index]!;
    const isSame =
      earlier?.x[index] === pose.x &&
      earlier.y[index] === pose.y &&
      earlier.heading[index] === pose.heading &&
      earlier.level[index] === level;
    if (isSame && earlier.leftOffset[index]! > 0) this.recall(earlier, index);
    else this.measure(pose, level, line.ground[index]!, strata);
  }

  /** Areas are kept only as the sum of both sides, so the left gets them whole. */
  private recall(earlier: MeasuredLine, index: number): void {
    const { left, right } = this;
    left.fillArea = earlier.fillArea[index]!;
    left.cutArea = earlier.cutArea[index]!;
    right.fillArea = right.cutArea = 0;
    const layers = earlier.cutByLayer.length / earlier.cutArea.length;
    for (let layer = 0; layer < layers; layer++) {
      left.cutByLayer[layer] = earlier.cutByLayer[index * layers + layer]!;
      right.cutByLayer[layer] = 0;
    }
    left.offset = earlier.leftOffset[index]!;
    right.offset = earlier.rightOffset[index]!;
    left.rise = earlier.leftRise[index]!;
    right.rise = earlier.rightRise[index]!;
    left.wallHeight = earlier.leftWall[index]!;
    right.wallHeight = earlier.rightWall[index]!;
  }

  private readonly groundAt = (offset: number): number => {
    const { x, y, east, north, level } = this.at;
    return this.ground.heightAt(x + offset * east, y + offset * north) - level;
  };
}

/** The cross-section at each sample of a line; all zero where none is built. */
export class Earthworks {
  readonly fillArea: Float64Array;
  readonly cutArea: Float64Array;
  /** With geology: for each sample in turn, as many values as the deepest column has layers. */
  readonly cutByLayer: Float64Array;
  /** From the centre line to the catch point or wall. */
  readonly leftOffset: Float64Array;
  readonly rightOffset: Float64Array;
  /** Of the ground there, over the formation. */
  readonly leftRise: Float64Array;
  readonly rightRise: Float64Array;
  readonly leftWall: Float64Array;
  readonly rightWall: Float64Array;

  constructor(count: number, geology?: Geology) {
    const layers = geology?.columns.reduce((most, { length }) => Math.max(most, length), 0) ?? 0;
    this.cutByLayer = new Float64Array(count * layers);
    const column = (): Float64Array => new Float64Array(count);
    this.fillArea = column();
    this.cutArea = column();
    this.leftOffset = column();
    this.rightOffset = column();
    this.leftRise = column();
    this.rightRise = column();
    this.leftWall = column();
    this.rightWall = column();
  }

  measure(line: SampledLine, index: number, gauge: SectionGauge, strata?: Strata): void {
    const { left, right } = gauge;
    gauge.measureSample(line, index, strata);
    this.set(index, left, right);
    const first = (index * this.cutByLayer.length) / line.count;
    for (let layer = 0; strata && layer < strata.column.length; layer++)
      this.cutByLayer[first + layer] = left.cutByLayer[layer]! + right.cutByLayer[layer]!;
  }

  clear(index: number): void {
    this.set(index, NOTHING, NOTHING);
    const layers = this.cutByLayer.length / this.cutArea.length;
    if (layers > 0) this.cutByLayer.fill(0, index * layers, (index + 1) * layers);
  }

  private set(index: number, left: HalfSection, right: HalfSection): void {
    this.fillArea[index] = left.fillArea + right.fillArea;
    this.cutArea[index] = left.cutArea + right.cutArea;
    this.leftOffset[index] = left.offset;
    this.rightOffset[index] = right.offset;
    this.leftRise[index] = left.rise;
    this.rightRise[index] = right.rise;
    this.leftWall[index] = left.wallHeight;
    this.rightWall[index] = right.wallHeight;
  }
}

const NOTHING = new HalfSection();
