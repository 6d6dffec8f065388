// The annealer's profile is suppler than a real one, and its ground is resampled. Once a line has its exact profile,
// its plan can still gain a little by moving to suit that profile, on the exact ground.
import { lastAtOrBefore } from '../../alignment/chainage';
import { ProfileCurve, type Profile } from '../../alignment/profile';
import { lerp } from '../../base/geometry';
import type { Ground } from '../../terrain/ground';
import { linkBends, pieceLength, turnAt, type Bend, type Link } from '../plan/bends';
import type { Draft } from '../plan/draft';
import type { Vertex } from '../profile/grade-line';
import { curvePriceIn, type CurvePrice } from '../space/element-prices';
import type { EarthValues } from '../space/marginal-prices';
import { PriceProbe } from '../space/price-probe';
import { plainTableOf } from '../space/search-prices';
import type { SearchSpace } from '../space/search-space';
import { MissedStops } from './missed-stops';
import { piecesAfter, type ChangingPlan, type NewPieces, type PlanChange } from './piece-change';
import { WHOLE_LINE } from './portions';

const STEP = 20;
/** Each metre by which a stretch is too short for its rise costs this many metres of the dearest line. */
const SHORTENING_FACTOR = 1;
/** A change may alter the length of its pieces by this share at most, or their levels would no longer suit. */
const GREATEST_STRETCHING = 0.05;

interface Piece {
  /** The chainages of the profile that it is laid along. */
  from: number;
  to: number;
  length: number;
  cost: number;
}

/** A plan under a fixed profile, which stretches with the pieces that it lies on. */
export class SettledLine implements ChangingPlan {
  readonly bends: Bend[];
  readonly links: Link[];
  readonly portion = WHOLE_LINE;
  private readonly pieces: Piece[] = [];
  private readonly levels: Float64Array;
  private readonly probe: PriceProbe;
  private readonly curvePrice: CurvePrice;
  private readonly stops: MissedStops;
  private readonly start: number;
  private trial: { change: PlanChange; made: NewPieces; pieces: Piece[] } | undefined;

  /** `profile` is that of the whole line, if the space's is a part of one. */
  constructor(
    private readonly space: SearchSpace,
    private readonly ground: Ground,
    { bends, stations }: Pick<Draft, 'bends' | 'stations'>,
    private readonly profile: Profile,
    private readonly values?: EarthValues,
  ) {
    const start = (this.start = space.part?.stretch.from ?? 0);
    this.bends = [...bends];
    this.links = linkBends(bends, space.limits)!;
    this.probe = new PriceProbe(space);
    this.curvePrice = curvePriceIn(space);
    this.stops = new MissedStops(space, stations, this);
    const lengths = this.links.map((_, piece) => pieceLength(bends, this.links, piece));
    const curve = new ProfileCurve(profile);
    const total = lengths.reduce((sum, length) => sum + length);
    this.levels = Float64Array.from({ length: Math.ceil(total) + 1 }, (_, metre) =>
      curve.levelAt(start + metre),
    );
    lengths.forEach((length, piece) => {
      const from = this.pieces.at(-1)?.to ?? 0;
      this.pieces.push(
        this.pieceOf(bends[piece]!, turnAt(this, piece), this.links[piece]!, from, from + length),
      );
    });
  }

  price(change: PlanChange): number {
    const made = piecesAfter(this, change, this.space.limits);
    if (!made) return Infinity;
    const { firstPiece, endPiece, bends, links, turns } = made;
    const [from, to] = [this.pieces[firstPiece]!.from, this.pieces[endPiece - 1]!.to];
    const lengths = links.map((link, index) => Math.abs(bends[index]!.radius) * turns[index]! + link.span);
    const scale = (to - from) / lengths.reduce((sum, length) => sum + length);
    if (!(Math.abs(scale - 1) < GREATEST_STRETCHING)) return Infinity;
    let [dearer, chainage] = [0, from];
    for (let piece = firstPiece; piece < endPiece; piece++) dearer -= this.pieces[piece]!.cost;
    const pieces = links.map((link, index) => {
      const piece = this.pieceOf(
        bends[index]!,
        turns[index]!,
        link,
        chainage,
        (chainage += scale * lengths[index]!),
      );
      dearer += piece.cost;
      return piece;
    });
    this.trial = { change, made, pieces };
    return dearer + this.stops.price(change, made);
  }

  accept(): void {
    const { change, made, pieces } = this.trial!;
    this.stops.accept();
    const count = made.endPiece - made.firstPiece;
    this.pieces.splice(made.firstPiece, count, ...pieces);
    this.links.splice(made.firstPiece, count, ...made.links);
    this.bends.splice(change.first, change.end - change.first, ...change.bends);
  }

  /** The profile's vertices, at their chainages on the plan as it is now. */
  vertices(): Vertex[] {
    const { pieces, start } = this;
    const starts = pieces.map(({ from }) => from);
    const moved = [0];
    for (const { length } of pieces) moved.push(moved.at(-1)! + length);
    return this.profile.map(({ chainage, level }) => {
      const index = lastAtOrBefore(starts, chainage - start);
      const { from, to, length } = pieces[index]!;
      const inside = Math.max(from, Math.min(to, chainage - start));
      return {
        chainage: chainage - inside + moved[index]! + lerp(0, length, (inside - from) / (to - from)),
        level,
      };
    });
  }

  private pieceOf(bend: Bend, turn: number, link: Link, from: number, to: number): Piece {
    const { ground, probe, levels, values } = this;
    const { prices, limits } = this.space;
    const arc = Math.abs(bend.radius) * turn;
    const length = arc + link.span;
    const count = Math.ceil(length / STEP);
    const step = length / count;
    const easing = arc && limits.compensation / Math.abs(bend.radius);
    let cost = turn && turn * prices.perRadian + this.curvePrice(bend, turn, link);
    for (let index = 0; index < count; index++) {
      const along = (index + 0.5) * step - arc;
      const heading = link.heading + (along < 0 ? along / bend.radius : 0);
      const [east, north] = along < 0 ? [Math.cos(heading), Math.sin(heading)] : [link.east, link.north];
      const x = along < 0 ? bend.x + bend.radius * north : link.x + along * east;
      const y = along < 0 ? bend.y - bend.radius * east : link.y + along * north;
      probe.read(x, y, east, north, step);
      const place = Math.min(levels.length - 1.001, lerp(from, to, (index + 0.5) / count));
      const rise = levels[(place | 0) + 1]! - levels[place | 0]!;
      const level = levels[place | 0]! + rise * (place % 1);
      const exact = probe.isPassage ? NaN : ground.heightAt(x, y);
      const tooSteep =
        (Math.abs(rise) * (to - from)) / length + (along < bend.setback ? easing : 0) - limits.gradient;
      const surface = Number.isNaN(exact) ? probe.ground : exact;
      cost += step * probe.priceAt(level, surface);
      if (values && !probe.isPassage) {
        const table = plainTableOf(prices, probe.table);
        const value = values.at((this.start + place) / this.profile.at(-1)!.chainage);
        cost += step * values.correction.at(table < prices.openTables ? table : 0, level - surface, value);
      }
      if (tooSteep > 0) cost += (step * SHORTENING_FACTOR * prices.dearest * tooSteep) / limits.gradient;
    }
    return { from, to, length, cost };
  }
}
