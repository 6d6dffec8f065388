// A plan whose cost, with its best whole profile, is known after every local change. This file keeps the plan and
// says which changes may be tried; step-writer.ts samples their pieces, and band-profile.ts finds the profile.
import { range, sum } from 'd3-array';
import { BandMemory } from '../memory/band-memory';
import { linkBends, pieceLength, turnAt, type Bend, type Link } from '../plan/bends';
import type { Draft, PricedDraft } from '../plan/draft';
import type { StationPlace } from '../plan/station-places';
import { isHeldClose } from '../space/course';
import type { SearchSpace } from '../space/search-space';
import { longestDetour } from '../space/search-window';
import { BandProfile } from './band-profile';
import { MissedStops } from './missed-stops';
import { piecesAfter, type ChangingPlan, type NewPieces, type PlanChange } from './piece-change';
import { WHOLE_LINE } from './portions';
import { bandTables, resolutionFor, StepWriter, type Resolution } from './step-writer';

/** A metre of level that the gradient cannot make up costs this many times the dearest line that would. */
export const MISS_FACTOR = { lenient: 2, strict: 16 };
/** A miss is priced as if the ruling gradient were at least this, which keeps the price finite on a level line. */
const LEAST_GRADIENT = 0.001;

/** By one change, in least radii. A curve pushed past straight comes back as a whole circle, of 6.3 or more. */
const MOST_GROWTH = { withLoop: 8, without: 4 };
/** Likewise where the line is held close to a course. To cut out a loop is to leave it, though every step lies near. */
const MOST_SHORTENING = 2;

/** Memory is laid out once: for this many times the first pieces and the longest line, and some pieces more. */
const ROOM = { factor: 2, sparePieces: 16 };

/** Where a trial looks for its profile: in the bands of the pieces that it replaces, or round levels of its own. */
type Bands = 'inherited' | readonly number[];

export class PricedLine implements ChangingPlan {
  mayLoop = true;
  readonly bends: Bend[];
  readonly links: Link[];
  private readonly stations: StationPlace[];
  private readonly resolution: Resolution;
  private readonly most: { steps: number; pieces: number };
  private readonly memory: BandMemory;
  private readonly writer: StepWriter;
  private readonly profile: BandProfile;
  private readonly endLevels: { start: number; end: number };
  private readonly stops: MissedStops;
  private trial: { change: PlanChange; pieces: NewPieces; counts: number[] } | undefined;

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
    const pieces = ROOM.factor * links.length + Math.ceil(longest / limits.leastRadius) + ROOM.sparePieces;
    // Each piece rounds its number of steps up.
    this.most = { pieces, steps: Math.ceil((ROOM.factor * longest) / step) + pieces };
    this.memory = new BandMemory(kernels, bandTables(prices, level), this.most);

    this.writer = new StepWriter(space, this.resolution, gradient, draft.stations);
    const counts = links.map((link, piece) =>
      this.writer.countFor(this.bends[piece]!, turnAt(this, piece), link),
    );
    this.profile = new BandProfile(kernels, this.memory, counts, portion, level);
    links.forEach((link, piece) => {
      const first = this.profile.firstStepOf(piece);
      this.writer.write(this.memory.steps, first, this.bends[piece]!, turnAt(this, piece), link);
      this.profile.centreBands(this.memory.steps, first, counts[piece]!, draft.levels[piece]!);
    });
    this.priceMisses(MISS_FACTOR.strict);
  }

  length(): number {
    return sum(range(this.portion.before, this.endPiece()), (piece) =>
      pieceLength(this.bends, this.links, piece),
    );
  }

  cost(): number {
    return this.profile.cost() + this.stops.penalty;
  }

  price(change: PlanChange): number {
    return this.priceWith(change, 'inherited');
  }

  /** As `price`, for bends from another line, whose `levels` are evenly spaced along the changed pieces. */
  priceTransplant(change: PlanChange, levels: readonly number[]): number {
    return this.priceWith(change, levels);
  }

  private priceWith(change: PlanChange, bands: Bands): number {
    const { writer, profile } = this;
    const pieces = piecesAfter(this, change, this.space.limits);
    if (!pieces || pieces.firstPiece < this.portion.before || pieces.endPiece > this.endPiece())
      return Infinity;
    const { firstPiece, endPiece, bends, links, turns } = pieces;
    const counts: number[] = [];
    let steps = 0;
    for (let index = 0; index < links.length; index++)
      steps += counts[index] = writer.countFor(bends[index]!, turns[index]!, links[index]!);
    if (!this.hasRoomFor(pieces, steps) || !this.allowsLength(bands, pieces, steps)) return Infinity;

    const { trialSteps } = this.memory;
    for (let index = 0, first = 0; index < links.length; first += counts[index++]!)
      writer.write(trialSteps, first, bends[index]!, turns[index]!, links[index]!);
    if (bands === 'inherited') profile.inheritBands(firstPiece, endPiece, steps);
    else profile.centreBands(trialSteps, 0, steps, bands);
    this.trial = { change, pieces, counts };
    return profile.priceTrial(firstPiece, endPiece, steps) + this.stops.price(change, pieces);
  }

  accept(): void {
    if (!this.trial) throw new Error('No change has been priced');
    const { change, pieces, counts } = this.trial;
    const { firstPiece, endPiece, links } = pieces;
    this.stops.accept();
    this.profile.acceptTrial(firstPiece, endPiece, counts);
    this.links.splice(firstPiece, endPiece - firstPiece, ...links);
    this.bends.splice(change.first, change.end - change.first, ...change.bends);
    this.trial = undefined;
  }

  /** `factor` is within the range of `MISS_FACTOR`. */
  priceMisses(factor: number): void {
    const { prices, limits } = this.space;
    const { level } = this.resolution;
    const perMiss = (factor * prices.dearest * level) / Math.max(limits.gradient, LEAST_GRADIENT);
    this.profile.restart(prices.perMetreOfRise * level, perMiss, this.endLevels);
  }

  recentre(): void {
    this.profile.recentre();
  }

  toDraft(): PricedDraft {
    this.recentre();
    const levels = this.links.map((_, piece) => this.profile.heightsOf(piece));
    return { bends: [...this.bends], levels, stations: this.stations, estimate: this.cost() };
  }

  private endPiece(): number {
    return this.links.length - this.portion.after;
  }

  private hasRoomFor({ firstPiece, endPiece, links }: NewPieces, steps: number): boolean {
    const { profile, most } = this;
    const pieces = this.links.length;
    return (
      profile.stepsBetween(0, pieces) - profile.stepsBetween(firstPiece, endPiece) + steps <= most.steps &&
      pieces - (endPiece - firstPiece) + links.length <= most.pieces
    );
  }

  /** The old bands are no guide to a much longer stretch, so only a change that brings its own levels may be one. */
  private allowsLength(bands: Bands, { firstPiece, endPiece }: NewPieces, steps: number): boolean {
    const { limits, course } = this.space;
    const { step } = this.resolution;
    const oldSteps = this.profile.stepsBetween(firstPiece, endPiece);
    const growth = this.mayLoop ? MOST_GROWTH.withLoop : MOST_GROWTH.without;
    if (bands === 'inherited' && steps > oldSteps + (growth * limits.leastRadius) / step) return false;
    return !(isHeldClose(course) && steps < oldSteps - (MOST_SHORTENING * limits.leastRadius) / step);
  }
}
