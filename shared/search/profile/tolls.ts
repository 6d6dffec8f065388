// What a profile pays for roads, houses and zones beside its plan, as far as that depends on its height.
import { pointStretch } from '../../alignment/chainage';
import { clamp } from '../../base/geometry';
import { pricePerMetre } from '../../cost/claim-prices';
import { costModelOf } from '../../cost/models';
import type { Claim } from '../../land/claims';
import type { Meeting } from '../../land/meetings';
import type { Span } from '../../land/spans';
import type { Problem } from '../../problem/problem';
import { harmlessWork, roomBefore } from '../../works/harm';
import { cheapestPassing, yieldsToLine } from '../../works/road-crossings';
import { BRIDGE, EARTHWORK, TUNNEL } from '../../works/structures';
import { missingAt, wayPassage } from '../space/passages';
import type { SearchPrices } from '../space/search-prices';
import type { ProfileGround } from './ground';

/** Further from the ground, a level pays what it does at this height. */
const HEIGHTS = { most: 60, step: 0.5 };
const ROW = (2 * HEIGHTS.most) / HEIGHTS.step + 2;
const heightOf = (entry: number): number => entry * HEIGHTS.step - HEIGHTS.most;
/** In metres of the dearest line, for each metre by which a crossing misses its terms. */
const MISSED_TERMS = 1000;

/** Whether the profile's constraints see to a way, and its price hardly depends on the height. */
export function isRigid(way: Meeting['way']): boolean {
  return !yieldsToLine(way) && way.levelCrossing === undefined;
}

export class Tolls {
  /** By cell, where it has any: the price of a metre at each tabulated height. */
  private readonly rows: (Float32Array | undefined)[];
  /** At each of those heights: what a bridge or tunnel costs more than the cheapest works. */
  private readonly premium: Float64Array;
  private readonly levelMetre: number;

  private constructor(
    private readonly ground: ProfileGround,
    private readonly problem: Problem,
    private readonly prices: SearchPrices,
  ) {
    const model = costModelOf(problem);
    const { land, line } = ground;
    this.rows = new Array<undefined>(ground.endCell).fill(undefined);
    this.levelMetre = model.metrePrice(0, 0);
    this.premium = Float64Array.from({ length: ROW }, (_, entry) => {
      const height = heightOf(entry);
      return (
        model.metrePrice(height, 0, false, height > 0 ? 'bridge' : 'tunnel') - model.metrePrice(height, 0)
      );
    });
    for (const meeting of land.meetings) if (!isRigid(meeting.way)) this.chargeCrossing(meeting);
    for (const claim of land.claims) for (const span of claim.spans) this.chargeHarm(claim, span);
    land.openPrice.forEach((price, sample) => {
      if (price === 0) return;
      this.charge(line.chainage[sample]!, line.spacing, (height, premium) =>
        height < 0 ? Math.min(price, premium) : price,
      );
    });
  }

  /** Undefined if there is nothing to pay. */
  static along(ground: ProfileGround, problem: Problem, prices: SearchPrices): Tolls | undefined {
    const { meetings, claims, openPrice } = ground.land;
    const isAny = claims.length > 0 || !meetings.every(({ way }) => isRigid(way)) || openPrice.some(Boolean);
    return isAny ? new Tolls(ground, problem, prices) : undefined;
  }

  priceAt(cell: number, height: number): number {
    const row = this.rows[cell];
    if (!row) return 0;
    const place = (clamp(height, -HEIGHTS.most, HEIGHTS.most) + HEIGHTS.most) / HEIGHTS.step;
    return row[place | 0]! + (row[(place | 0) + 1]! - row[place | 0]!) * (place % 1);
  }

  /** `priceAt` gives the price of a metre, and is paid for `metres`. */
  private charge(
    chainage: number,
    metres: number,
    priceAt: (height: number, premium: number) => number,
  ): void {
    for (const cell of this.ground.cellsOn(pointStretch(chainage))) {
      const row = (this.rows[cell] ??= new Float32Array(ROW));
      for (let entry = 0; entry < ROW; entry++)
        row[entry]! += (priceAt(heightOf(entry), this.premium[entry]!) * metres) / this.ground.cellLength;
    }
  }

  private chargeCrossing({ way, chainage, level, skew }: Meeting): void {
    const { section } = this.problem;
    const surface = this.ground.surface[this.ground.cellAt(chainage)]!;
    const passage = wayPassage(way, section);
    this.charge(chainage, 1, (overCell, premium) => {
      const height = overCell + surface - level;
      const work = premium > 0 ? EARTHWORK : overCell > 0 ? BRIDGE : TUNNEL;
      const missing = yieldsToLine(way)
        ? 0
        : Math.max(
            0,
            missingAt(
              { ...passage, above: passage.above + HEIGHTS.step, below: passage.below + HEIGHTS.step },
              height,
            ),
          );
      const cost = cheapestPassing(way, height, section, work, skew)?.cost ?? way.price;
      return cost + MISSED_TERMS * this.prices.dearest * missing;
    });
  }

  /** The evaluator pays for the harm, or for a structure that does none, whichever is less. */
  private chargeHarm(claim: Claim, span: Span): void {
    const { section } = this.problem;
    const { line } = this.ground;
    const room = roomBefore(claim, span, section);
    const price =
      claim.kind === 'noGo' ? this.prices.dearest : pricePerMetre(claim, line.spacing, this.levelMetre);
    this.charge(line.chainage[span.index]!, line.spacing, (height, premium) => {
      const slope = height > 0 ? height * section.fillSlope : section.ditchWidth - height * section.cutSlope;
      if (section.formationWidth / 2 + slope <= room) return 0;
      return room >= 0 || harmlessWork(claim, height) !== undefined ? Math.min(price, premium) : price;
    });
  }
}
