import type { Pose } from '../alignment/plan';
import type { SampledLine } from '../alignment/sampled-line';
import { clamp } from '../geometry';
import type { Ground } from '../terrain/ground';
import { HalfSection, type Section } from './section';

/** Measures cross-sections on the real ground. Each call overwrites `left` and `right`. */
export class SectionGauge {
  readonly left = new HalfSection();
  readonly right = new HalfSection();
  private readonly step: number;
  private readonly at = { x: 0, y: 0, level: 0, east: 0, north: 0 };

  constructor(
    private readonly section: Section,
    private readonly ground: Ground,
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
    const pose = { x: line.x[index]!, y: line.y[index]!, heading: line.heading[index]! };
    gauge.measure(pose, line.level[index]!, line.ground[index]!);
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
