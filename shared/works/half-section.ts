import type { Section } from '../problem/section';

/** One side of a cross-section. Offsets are from the centre line, heights from the formation. */
export class HalfSection {
  fillArea = 0;
  cutArea = 0;
  /** Where the works end: the catch point, or the wall. */
  offset = 0;
  /** Of the ground there. */
  rise = 0;
  /** 0 where the slope meets the ground. */
  wallHeight = 0;
  inCut = false;

  /**
   * Walks outwards over ground that is straight between readings at most `step` apart. `groundAt` gives the
   * ground's height over the formation at an offset; where it gives NaN, the last height continues.
   */
  measure(section: Section, groundAt: (offset: number) => number, centreRise: number, step: number): this {
    this.fillArea = this.cutArea = this.offset = this.wallHeight = 0;
    this.rise = centreRise;
    this.walk(groundAt, section.formationWidth / 2, 0, step, false);
    this.inCut = this.rise > 0;
    if (this.inCut && section.ditchWidth > 0) {
      this.cutArea += (section.ditchWidth * section.ditchDepth) / 2;
      if (this.walk(groundAt, section.ditchWidth, 0, step, true)) return this;
    }
    const { fillArea, cutArea, offset, rise } = this;
    const slope = this.inCut ? section.cutSlope : -section.fillSlope;
    if (rise === 0 || (slope !== 0 && this.walk(groundAt, section.maxSlopeWidth, 1 / slope, step, true))) {
      return this;
    }
    this.fillArea = fillArea;
    this.cutArea = cutArea;
    this.offset = offset;
    this.rise = rise;
    this.wallHeight = Math.abs(rise);
    return this;
  }

  /** Follows a design line that leaves formation level at `gradient`. True if it stopped on meeting the ground. */
  private walk(
    groundAt: (offset: number) => number,
    width: number,
    gradient: number,
    longestStep: number,
    stopAtGround: boolean,
  ): boolean {
    const start = this.offset;
    const steps = Math.ceil(width / longestStep);
    const step = width / steps;
    let depth = this.rise;
    for (let count = 1; count <= steps; count++) {
      const reading = groundAt(start + count * step);
      const rise = Number.isNaN(reading) ? this.rise : reading;
      const nextDepth = rise - gradient * count * step;
      if (depth * nextDepth > 0 || depth === 0) {
        this.add(((depth + nextDepth) / 2) * step);
      } else {
        const fraction = depth / (depth - nextDepth);
        this.add((depth / 2) * fraction * step);
        if (stopAtGround) {
          this.offset += fraction * step;
          this.rise += fraction * (rise - this.rise);
          return true;
        }
        this.add((nextDepth / 2) * (1 - fraction) * step);
      }
      depth = nextDepth;
      this.offset = start + count * step;
      this.rise = rise;
    }
    return false;
  }

  private add(cutArea: number): void {
    if (cutArea > 0) this.cutArea += cutArea;
    else this.fillArea -= cutArea;
  }
}
