// The cheapest profile along a plan that changes piece by piece. At each joint between pieces two columns are kept:
//
//   forward(level)   the least cost from the start of the line to that level at the joint
//   backward(level)  the least cost from there to the end
//
// The line costs the least of forward + backward over all levels, at whichever joint. So a trial carries the forward
// column over its few new pieces only, and meets the backward column after them. An accepted change spoils the forward
// columns after it and the backward ones before it, and these are worked out again when they are next asked for.
import type { BandMemory, Steps } from '../memory/band-memory';
import type { Kernels } from '../memory/kernels';
import type { Portion } from './portions';

export class BandProfile {
  /** The first step of each piece, and then the number of steps. */
  private readonly firstSteps = [0];
  /** How many pieces from each end have their columns up to date. */
  private knownForward = 0;
  private knownBackward = 0;

  /** `counts` are the steps in each piece. Only the `portion` is priced. A level is `levelHeight` metres. */
  constructor(
    private readonly kernels: Kernels,
    private readonly memory: BandMemory,
    counts: readonly number[],
    private readonly portion: Portion,
    private readonly levelHeight: number,
  ) {
    for (const count of counts) this.firstSteps.push(this.firstSteps.at(-1)! + count);
  }

  firstStepOf(piece: number): number {
    return this.firstSteps[piece]!;
  }

  stepsBetween(firstPiece: number, endPiece: number): number {
    return this.firstSteps[endPiece]! - this.firstSteps[firstPiece]!;
  }

  /** Sets the prices of a level of rise and of a level out of reach, and the heights at the portion's ends. */
  restart(perRise: number, perMiss: number, { start, end }: { start: number; end: number }): void {
    const { kernels, memory, portion, levelHeight } = this;
    memory.setPrices(perRise, perMiss);
    this.forgetColumns();
    kernels.startColumn(memory.forwardColumn(portion.before), Math.round(start / levelHeight));
    kernels.startColumn(memory.backwardColumn(portion.after), Math.round(end / levelHeight));
  }

  cost(): number {
    return this.costSplitAt(this.pieceCount() - this.portion.after);
  }

  /** What it adds to the cost if the first `count` trial steps take the place of these pieces. */
  priceTrial(firstPiece: number, endPiece: number, count: number): number {
    const { kernels, memory } = this;
    // Rounding differs a little with the place of the split, so both costs are taken at the same one.
    const present = this.costSplitAt(endPiece);
    kernels.runForward(memory.trialSteps.addressOf(0), count, this.forwardTo(firstPiece), memory.trialColumn);
    return kernels.joinColumns(memory.trialColumn, this.backwardTo(endPiece)) - present;
  }

  /** Puts the trial steps, as pieces of `counts` steps, in place of these pieces. */
  acceptTrial(firstPiece: number, endPiece: number, counts: readonly number[]): void {
    const { firstSteps } = this;
    const { steps, trialSteps } = this.memory;
    this.knownForward = Math.min(this.knownForward, firstPiece);
    this.knownBackward = Math.min(this.knownBackward, this.pieceCount() - endPiece);

    const [first, oldEnd] = [firstSteps[firstPiece]!, firstSteps[endPiece]!];
    let end = first;
    const ends = counts.map((count) => (end += count));
    if (end !== oldEnd) {
      steps.copyIn(end, steps, oldEnd, firstSteps.at(-1)!);
      for (let piece = endPiece + 1; piece < firstSteps.length; piece++) firstSteps[piece]! += end - oldEnd;
    }
    steps.copyIn(first, trialSteps, 0, end - first);
    firstSteps.splice(firstPiece + 1, endPiece - firstPiece, ...ends);
  }

  /** Centres the bands of `count` steps on heights that are evenly spaced along them. */
  centreBands(steps: Steps, first: number, count: number, heights: ArrayLike<number>): void {
    for (let step = 0; step < count; step++) {
      const height = heights[Math.floor(((step + 0.5) * heights.length) / count)]!;
      steps.setCentre(first + step, Math.round(height / this.levelHeight));
    }
  }

  /** Gives `count` trial steps the bands of these pieces, stretched to fit. */
  inheritBands(firstPiece: number, endPiece: number, count: number): void {
    const { steps, trialSteps } = this.memory;
    const first = this.firstSteps[firstPiece]!;
    const ratio = this.stepsBetween(firstPiece, endPiece) / count;
    for (let step = 0; step < count; step++)
      trialSteps.setCentre(step, steps.centreOf(first + (((step + 0.5) * ratio) | 0)));
  }

  /** Moves the bands onto the cheapest profile, so that it has room on both sides. */
  recentre(): void {
    const [first, end] = [this.portion.before, this.pieceCount() - this.portion.after];
    this.kernels.recentreBands(
      this.addressOf(first),
      this.stepsBetween(first, end),
      this.forwardTo(first),
      this.backwardTo(end),
      this.memory.trace,
    );
    this.forgetColumns();
  }

  /** Of the middles of a piece's bands: just after `recentre`, of the cheapest profile. */
  heightsOf(piece: number): Float32Array {
    const first = this.firstSteps[piece]!;
    return new Float32Array(this.stepsBetween(piece, piece + 1)).map(
      (_, step) => this.memory.steps.centreOf(first + step) * this.levelHeight,
    );
  }

  private pieceCount(): number {
    return this.firstSteps.length - 1;
  }

  private addressOf(piece: number): number {
    return this.memory.steps.addressOf(this.firstSteps[piece]!);
  }

  private forgetColumns(): void {
    [this.knownForward, this.knownBackward] = [this.portion.before, this.portion.after];
  }

  private costSplitAt(piece: number): number {
    return this.kernels.joinColumns(this.forwardTo(piece), this.backwardTo(piece));
  }

  /** The column for all pieces before this one. */
  private forwardTo(piece: number): number {
    const { kernels, memory } = this;
    for (; this.knownForward < piece; this.knownForward++) {
      const next = this.knownForward;
      kernels.runForward(
        this.addressOf(next),
        this.stepsBetween(next, next + 1),
        memory.forwardColumn(next),
        memory.forwardColumn(next + 1),
      );
    }
    return memory.forwardColumn(piece);
  }

  /** The column for this piece and all after it. These are counted from the far end, so that none ever moves. */
  private backwardTo(piece: number): number {
    const { kernels, memory } = this;
    const pieces = this.pieceCount();
    for (; this.knownBackward < pieces - piece; this.knownBackward++) {
      const next = pieces - 1 - this.knownBackward;
      kernels.runBackward(
        this.addressOf(next),
        this.stepsBetween(next, next + 1),
        memory.backwardColumn(this.knownBackward),
        memory.backwardColumn(this.knownBackward + 1),
      );
    }
    return memory.backwardColumn(pieces - piece);
  }
}
