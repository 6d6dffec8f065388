import { layerIndexAt, UNCLASSIFIED, type Strata } from '../land/geology';
import type { Section } from '../problem/section';

/** The area under the positive part of a straight line over `width`. */
function positiveArea(first: number, last: number, width: number): number {
  if (first >= 0 && last >= 0) return ((first + last) / 2) * width;
  if (first <= 0 && last <= 0) return 0;
  return (Math.max(first, last) ** 2 / Math.abs(last - first) / 2) * width;
}

/** A steeper slope is vertical. */
const UPRIGHT = 1e-6;

/** One side of a cross-section. Offsets are from the centre line, heights from the formation. */
export class HalfSection {
  fillArea = 0;
  cutArea = 0;
  /** With strata: the cut in each of their layers. */
  readonly cutByLayer: number[] = [];
  /** Where the works end: the catch point, or the wall. */
  offset = 0;
  /** Of the ground there. */
  rise = 0;
  /** 0 where the slope meets the ground. */
  wallHeight = 0;
  inCut = false;
  /** If it is given, it is filled with the corners of the slope, up to the catch point. */
  corners: [offset: number, height: number][] | undefined;
  /** Of the works' own surface at `offset`. */
  private height = 0;
  private groundAt: (offset: number) => number = () => 0;
  private longestStep = 0;
  private topsoil = 0;
  private strata: Strata | undefined;
  private readonly cutBeforeSlope: number[] = [];

  /**
   * Walks outwards over ground that is straight between readings at most `step` apart. `groundAt` gives the
   * ground's height over the formation at an offset; where it gives NaN, the last height continues.
   */
  measure(
    section: Section,
    groundAt: (offset: number) => number,
    centreRise: number,
    step: number,
    strata?: Strata,
  ): this {
    const { cutByLayer, cutBeforeSlope } = this;
    this.fillArea = this.cutArea = this.offset = this.wallHeight = this.height = 0;
    this.rise = centreRise;
    this.inCut = false;
    this.groundAt = groundAt;
    this.longestStep = step;
    this.topsoil = section.topsoilDepth ?? 0;
    this.strata = strata;
    const layers = strata?.column.length ?? 0;
    for (let layer = 0; layer < layers; layer++) cutByLayer[layer] = 0;
    this.walk(section.formationWidth / 2, 0);
    this.inCut = this.rise > 0;
    if (this.inCut && section.ditchWidth > 0 && this.digDitch(section)) return this;

    const { fillArea, cutArea, offset, rise } = this;
    for (let layer = 0; layer < layers; layer++) cutBeforeSlope[layer] = cutByLayer[layer]!;
    this.corners?.splice(0);
    if (rise === 0 || (this.inCut ? this.climb(section) : this.descend(section))) return this;
    for (let layer = 0; layer < layers; layer++) cutByLayer[layer] = cutBeforeSlope[layer]!;
    this.corners?.splice(0);
    this.fillArea = fillArea;
    this.cutArea = cutArea;
    this.offset = offset;
    this.rise = rise;
    this.wallHeight = Math.abs(rise);
    return this;
  }

  /** This and the two slopes are true if they meet the ground. */
  private digDitch({ ditchWidth, ditchDepth }: Section): boolean {
    const area = (ditchWidth * ditchDepth) / 2;
    this.cutArea += area;
    if (this.strata) this.cutByLayer[layerIndexAt(this.strata.column, this.rise + ditchDepth / 3)]! += area;
    return this.walk(ditchWidth, 0, 0);
  }

  private descend({ fillSlope, maxSlopeWidth, toeDepth = Infinity, toeSlope }: Section): boolean {
    if (fillSlope === 0) return false;
    const upper = Math.min(maxSlopeWidth, toeDepth * fillSlope);
    if (this.walk(upper, -1 / fillSlope, 0)) return true;
    return upper < maxSlopeWidth && this.walk(maxSlopeWidth - upper, -1 / toeSlope!, 0);
  }

  /** Through each layer at its own slope. A slope that has left a layer never steepens again for it. */
  private climb({ cutSlope, maxSlopeWidth, benchHeight = Infinity, benchWidth }: Section): boolean {
    const { strata } = this;
    const start = this.offset;
    let layer = (strata?.column.length ?? 1) - 1;
    let bench = benchHeight;
    for (let room = maxSlopeWidth; room > 1e-9; room = maxSlopeWidth - (this.offset - start)) {
      while (layer > 0 && this.rise - this.height <= strata!.column[layer]!.top + 1e-9) layer--;
      const top = strata?.column[layer]!.top ?? 0;
      const material = strata?.materials[strata.column[layer]!.material];
      const slope = material?.cutSlope ?? cutSlope;
      // Only named ground stands upright by itself.
      if (slope < UPRIGHT && (material?.name ?? UNCLASSIFIED) === UNCLASSIFIED) return false;
      const isThrough =
        slope < UPRIGHT
          ? this.riseUpright(bench, top)
          : this.walk(Math.min(room, (bench - this.height) * slope), 1 / slope, top);
      if (isThrough && layer-- === 0) return true;
      if (isThrough || this.height < bench - 1e-9) continue;
      if (this.rise - this.height < 1e-9 || this.walk(benchWidth!, 0, 0)) return true;
      bench += benchHeight;
    }
    return false;
  }

  /** Up to a height, or true if it stopped at `depth` under the ground. */
  private riseUpright(height: number, depth: number): boolean {
    this.height = Math.min(height, this.rise - depth);
    this.corners?.push([this.offset, this.height]);
    return this.rise - depth <= height;
  }

  /** Follows the works' surface on at `gradient`. True if it stopped on coming to `stopDepth` under the ground. */
  private walk(width: number, gradient: number, stopDepth = NaN): boolean {
    const { offset: start, height: startHeight } = this;
    const steps = Math.ceil(width / this.longestStep);
    const step = width / steps;
    let depth = this.rise - startHeight;
    let hasStopped = false;
    for (let count = 1; count <= steps && !hasStopped; count++) {
      const reading = this.groundAt(start + count * step);
      const rise = Number.isNaN(reading) ? this.rise : reading;
      const nextDepth = rise - startHeight - gradient * count * step;
      hasStopped = (depth - stopDepth) * (nextDepth - stopDepth) <= 0 && depth !== stopDepth;
      if (hasStopped) {
        const fraction = (depth - stopDepth) / (depth - nextDepth);
        this.add(depth, stopDepth, fraction * step);
        this.offset += fraction * step;
        this.rise += fraction * (rise - this.rise);
      } else {
        this.add(depth, nextDepth, step);
        this.offset = start + count * step;
        this.rise = rise;
        depth = nextDepth;
      }
    }
    this.height = startHeight + gradient * (this.offset - start);
    this.corners?.push([this.offset, this.height]);
    return hasStopped;
  }

  /** A strip whose surface goes from one depth under the ground to another. */
  private add(first: number, last: number, width: number): void {
    const { topsoil, strata, cutByLayer } = this;
    // The top of a cutting's slope runs out in the topsoil, and nothing is filled there.
    if (!this.inCut) this.fillArea += positiveArea(topsoil - first, topsoil - last, width);
    let below = positiveArea(first - topsoil, last - topsoil, width);
    this.cutArea += below;
    for (let layer = 0; strata && below > 0; layer++) {
      const bottom = Math.max(topsoil, strata.column[layer]!.bottom);
      const deeper = positiveArea(first - bottom, last - bottom, width);
      cutByLayer[layer]! += below - deeper;
      below = deeper;
    }
  }
}
