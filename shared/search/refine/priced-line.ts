// A plan whose cost, with its best whole profile, is known after every local change. Columns of least costs
// are kept from both ends at each bend, so a trial runs the dynamic program over its few changed pieces only.
import { range, sum } from 'd3-array';
import { layOutMemory, type KernelMemory } from '../memory/kernel-memory';
import { linkBends, pieceLength, turnAt, type Bend, type Link } from '../plan/bends';
import type { Draft, PricedDraft } from '../plan/draft';
import type { StationPlace } from '../plan/station-places';
import type { SearchSpace } from '../space/search-space';
import { longestDetour } from '../space/search-window';
import { BAND, bandTables, COLUMN_BYTES, STEP_BASE, STEP_BYTES, STEP_WORDS } from './band-layout';
import { MissedStops } from './missed-stops';
import { piecesAfter, type ChangingPlan, type PlanChange } from './piece-change';
import { WHOLE_LINE } from './portions';
import { resolutionFor, StepWriter, type Resolution } from './step-writer';

type Block = 'tables' | 'scratch' | 'steps' | 'trialSteps' | 'forward' | 'backward' | 'trial' | 'trace';

/** A metre of level that the gradient cannot make up costs this many times the dearest line that would. */
export const MISS_FACTOR = { lenient: 2, strict: 16 };

/** By one change, in least radii. A curve pushed past straight comes back as a whole circle, of 6.3 or more. */
const MOST_GROWTH = { withLoop: 8, without: 4 };

export class PricedLine implements ChangingPlan {
  mayLoop = true;
  readonly bends: Bend[];
  readonly links: Link[];
  private readonly stations: StationPlace[];
  /** The first step of each piece, and then the number of steps. */
  private readonly firstSteps = [0];
  private readonly memory: KernelMemory<Block>;
  private readonly resolution: Resolution;
  private readonly writer: StepWriter;
  private readonly tableHalfLength: number;
  private readonly mostSteps: number;
  private readonly mostPieces: number;
  /** How many pieces from each end have their columns up to date. */
  private knownForward = 0;
  private knownBackward = 0;
  private readonly endLevels: { start: number; end: number };
  private readonly stops: MissedStops;
  private trial: { change: PlanChange; links: Link[]; counts: number[] } | undefined;

  constructor(
    private readonly space: SearchSpace,
    draft: Draft,
    gradient = space.limits.gradient,
    readonly portion = WHOLE_LINE,
  ) {
    const { kernels, prices, problem, limits } = space;
    const links = linkBends(draft.bends, limits);
    if (!links) throw new Error('The draft is not a legal plan');
    this.bends = [...draft.bends];
    this.links = links;
    this.stations = draft.stations;
    this.endLevels = {
      start: draft.levels[portion.before - 1]?.at(-1) ?? problem.from.level,
      end: portion.after > 0 ? draft.levels.at(-1 - portion.after)!.at(-1)! : problem.to.level,
    };
    this.stops = new MissedStops(space, draft.stations, this);
    this.resolution = resolutionFor(space);
    const { step, level } = this.resolution;
    const longest = Math.max(
      sum(links, (_, piece) => pieceLength(this.bends, links, piece)),
      longestDetour(problem, space.widening),
    );
    this.mostPieces = 2 * links.length + Math.ceil(longest / limits.leastRadius) + 16;
    this.mostSteps = Math.ceil((2 * longest) / step) + this.mostPieces;

    const tables = bandTables(prices, level);
    this.memory = layOutMemory<Block>(kernels, {
      tables: tables.values.byteLength,
      scratch: 4 * COLUMN_BYTES,
      steps: this.mostSteps * STEP_BYTES,
      trialSteps: this.mostSteps * STEP_BYTES,
      forward: (this.mostPieces + 1) * COLUMN_BYTES,
      backward: (this.mostPieces + 1) * COLUMN_BYTES,
      trial: COLUMN_BYTES,
      trace: this.mostSteps * COLUMN_BYTES,
    });
    const { at, floats } = this.memory;
    floats.set(tables.values, at.tables / 4);
    this.tableHalfLength = tables.halfLength;
    this.priceMisses(MISS_FACTOR.strict);

    this.writer = new StepWriter(
      space,
      this.memory,
      tables.bytesPerTable,
      this.resolution,
      gradient,
      draft.stations,
    );
    links.forEach((link, piece) => {
      const count = this.writer.countFor(this.bends[piece]!, turnAt(this, piece), link);
      this.firstSteps.push(this.firstSteps[piece]! + count);
      this.writer.write(this.stepWord(piece), this.bends[piece]!, turnAt(this, piece), link);
      this.centreBands(this.stepWord(piece), count, draft.levels[piece]!);
    });
  }

  length(): number {
    return sum(range(this.portion.before, this.endPiece()), (piece) =>
      pieceLength(this.bends, this.links, piece),
    );
  }

  cost(): number {
    return this.costSplitAt(this.endPiece()) + this.stops.penalty;
  }

  price(change: PlanChange): number {
    const { kernels, limits, course } = this.space;
    const { at } = this.memory;
    const pieces = piecesAfter(this, change, limits);
    if (!pieces || pieces.firstPiece < this.portion.before || pieces.endPiece > this.endPiece())
      return Infinity;
    const { firstPiece, endPiece, bends, links, turns } = pieces;
    const counts: number[] = [];
    let steps = 0;
    for (let index = 0; index < links.length; index++)
      steps += counts[index] = this.writer.countFor(bends[index]!, turns[index]!, links[index]!);

    const oldSteps = this.firstSteps[endPiece]! - this.firstSteps[firstPiece]!;
    const growth = (this.mayLoop ? MOST_GROWTH.withLoop : MOST_GROWTH.without) * limits.leastRadius;
    const longest = change.levels ? Infinity : oldSteps + growth / this.resolution.step;
    if (steps > longest || this.firstSteps.at(-1)! - oldSteps + steps > this.mostSteps) return Infinity;
    // To cut a loop out of a course is to leave it, though every step may still lie near it.
    if (course?.tolerance !== undefined && steps < oldSteps - (2 * limits.leastRadius) / this.resolution.step)
      return Infinity;
    if (this.links.length - (endPiece - firstPiece) + links.length > this.mostPieces) return Infinity;

    for (
      let index = 0, word = at.trialSteps / 4;
      index < links.length;
      word += counts[index++]! * STEP_WORDS
    ) {
      this.writer.write(word, bends[index]!, turns[index]!, links[index]!);
    }
    if (change.levels) this.centreBands(at.trialSteps / 4, steps, change.levels);
    else this.stretchBands(this.stepWord(firstPiece), oldSteps, steps);
    this.trial = { change, links, counts };

    // Rounding differs a little with the place of the split, so both costs are taken at the same one.
    const present = this.costSplitAt(endPiece);
    kernels.runForward(at.trialSteps, steps, this.forwardColumn(firstPiece), at.trial);
    const dearer = kernels.joinColumns(at.trial, this.backwardColumn(endPiece)) - present;
    return dearer + this.stops.price(change, pieces);
  }

  accept(): void {
    if (!this.trial) throw new Error('No change has been priced');
    const { change, links, counts } = this.trial;
    this.stops.accept();
    const { firstSteps } = this;
    const { at, integers } = this.memory;
    const firstPiece = change.first - 1;
    const endPiece = Math.min(this.links.length, change.end + 1);
    this.knownForward = Math.min(this.knownForward, firstPiece);
    this.knownBackward = Math.min(this.knownBackward, this.links.length - endPiece);

    let end = firstSteps[firstPiece]!;
    const ends = counts.map((count) => (end += count));
    const growth = end - firstSteps[endPiece]!;
    const tail = this.stepWord(endPiece);
    if (growth) integers.copyWithin(tail + growth * STEP_WORDS, tail, this.stepWord(this.links.length));
    const words = (end - firstSteps[firstPiece]!) * STEP_WORDS;
    integers.copyWithin(this.stepWord(firstPiece), at.trialSteps / 4, at.trialSteps / 4 + words);
    for (let piece = endPiece + 1; growth && piece < firstSteps.length; piece++) firstSteps[piece]! += growth;
    firstSteps.splice(firstPiece + 1, endPiece - firstPiece, ...ends);
    this.links.splice(firstPiece, endPiece - firstPiece, ...links);
    this.bends.splice(change.first, change.end - change.first, ...change.bends);
    this.trial = undefined;
  }

  priceMisses(factor: number): void {
    const { kernels, prices, limits } = this.space;
    const { at } = this.memory;
    const { level } = this.resolution;
    const perMiss = (factor * prices.dearest * level) / Math.max(limits.gradient, 0.001);
    kernels.setBandPrices(at.scratch, this.tableHalfLength, prices.perMetreOfRise * level, perMiss);
    this.forgetColumns();
    kernels.startColumn(this.forwardColumn(this.portion.before), Math.round(this.endLevels.start / level));
    kernels.startColumn(this.backwardColumn(this.endPiece()), Math.round(this.endLevels.end / level));
  }

  /** Moves the bands onto the cheapest profile, so that it has room on both sides. */
  recentre(): void {
    const [first, end] = [this.portion.before, this.endPiece()];
    this.space.kernels.recentreBands(
      4 * this.stepWord(first),
      this.firstSteps[end]! - this.firstSteps[first]!,
      this.forwardColumn(first),
      this.backwardColumn(end),
      this.memory.at.trace,
    );
    this.forgetColumns();
  }

  toDraft(): PricedDraft {
    this.recentre();
    const { integers } = this.memory;
    const levels = this.links.map((_, piece) =>
      new Float32Array(this.firstSteps[piece + 1]! - this.firstSteps[piece]!).map(
        (_, step) =>
          (integers[this.stepWord(piece) + step * STEP_WORDS + STEP_BASE]! + BAND / 2) *
          this.resolution.level,
      ),
    );
    return { bends: [...this.bends], levels, stations: this.stations, estimate: this.cost() };
  }

  private endPiece(): number {
    return this.links.length - this.portion.after;
  }

  private forgetColumns(): void {
    [this.knownForward, this.knownBackward] = [this.portion.before, this.portion.after];
  }

  private stepWord(piece: number): number {
    return this.memory.at.steps / 4 + this.firstSteps[piece]! * STEP_WORDS;
  }

  private centreBands(word: number, count: number, levels: ArrayLike<number>): void {
    for (let step = 0; step < count; step++) {
      const level = levels[Math.floor(((step + 0.5) * levels.length) / count)]! / this.resolution.level;
      this.memory.integers[word + step * STEP_WORDS + STEP_BASE] = Math.round(level) - BAND / 2;
    }
  }

  /** Gives the trial's steps the bands of those that they replace. */
  private stretchBands(oldWord: number, oldCount: number, count: number): void {
    const { at, integers } = this.memory;
    const ratio = oldCount / count;
    for (let step = 0, word = at.trialSteps / 4; step < count; step++, word += STEP_WORDS) {
      integers[word + STEP_BASE] = integers[oldWord + (((step + 0.5) * ratio) | 0) * STEP_WORDS + STEP_BASE]!;
    }
  }

  private costSplitAt(piece: number): number {
    return this.space.kernels.joinColumns(this.forwardColumn(piece), this.backwardColumn(piece));
  }

  /** The column for all pieces before this one. */
  private forwardColumn(piece: number): number {
    const { forward } = this.memory.at;
    for (; this.knownForward < piece; this.knownForward++) {
      const next = this.knownForward;
      const count = this.firstSteps[next + 1]! - this.firstSteps[next]!;
      const column = forward + next * COLUMN_BYTES;
      this.space.kernels.runForward(4 * this.stepWord(next), count, column, column + COLUMN_BYTES);
    }
    return forward + piece * COLUMN_BYTES;
  }

  /** The column for this piece and all after it. These are counted from the far end, so that none ever moves. */
  private backwardColumn(piece: number): number {
    const { backward } = this.memory.at;
    const pieces = this.links.length;
    for (; this.knownBackward < pieces - piece; this.knownBackward++) {
      const next = pieces - 1 - this.knownBackward;
      const count = this.firstSteps[next + 1]! - this.firstSteps[next]!;
      const column = backward + this.knownBackward * COLUMN_BYTES;
      this.space.kernels.runBackward(4 * this.stepWord(next), count, column, column + COLUMN_BYTES);
    }
    return backward + (pieces - piece) * COLUMN_BYTES;
  }
}
