import type { Pose } from '../alignment/plan';
import type { SampledLine } from '../alignment/sampled-line';
import { clamp } from '../base/geometry';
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

  measure({ x, y, heading }: Pose, level: number, centreGround: number): void {
    const { at, section, groundAt, step } = this;
    at.x = x;
    at.y = y;
    at.level = level;
    at.east = -Math.sin(heading);
    at.north = Math.cos(heading);
    this.left.measure(section, groundAt, centreGround - level, step);
    at.east = -at.east;
    at.north = -at.north;
    this.right.measure(section, groundAt, centreGround - level, step);
  }

  /** An edit of the profile leaves most samples as they were, and those are not measured again. */
  measureSample(line: SampledLine, index: number): void {
    const { earlier } = this;
    const pose = { x: line.x[index]!, y: line.y[index]!, heading: line.heading[index]! };
    const level = line.level[index]!;
    const isSame =
      earlier?.x[index] === pose.x &&
      earlier.y[index] === pose.y &&
      earlier.heading[index] === pose.heading &&
      earlier.level[index] === level;
    if (isSame && earlier.leftOffset[index]! > 0) this.recall(earlier, index);
    else this.measure(pose, level, line.ground[index]!);
  }

  /** Areas are kept only as the sum of both sides, so the left gets them whole. */
  private recall(earlier: MeasuredLine, index: number): void {
    const { left, right } = this;
    left.fillArea = earlier.fillArea[index]!;
    left.cutArea = earlier.cutArea[index]!;
    right.fillArea = right.cutArea = 0;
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
  /** From the centre line to the catch point or wall. */
  readonly leftOffset: Float64Array;
  readonly rightOffset: Float64Array;
  /** Of the ground there, over the formation. */
  readonly leftRise: Float64Array;
  readonly rightRise: Float64Array;
  readonly leftWall: Float64Array;
  readonly rightWall: Float64Array;

  constructor(count: number) {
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

  measure(line: SampledLine, index: number, gauge: SectionGauge): void {
    gauge.measureSample(line, index);
    this.set(index, gauge.left, gauge.right);
  }

  clear(index: number): void {
    this.set(index, NOTHING, NOTHING);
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
