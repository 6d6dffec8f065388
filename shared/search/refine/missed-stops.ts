import type { Bend, Link } from '../plan/bends';
import { hostOf, type StationPlace } from '../plan/station-places';
import { missOfVia } from '../plan/via-points';
import type { SearchSpace } from '../space/search-space';
import type { NewPieces, PlanChange } from './piece-change';

/** A station's straight costs length to make up its level, so a metre's miss must cost more than the dearest line. */
const STATION_MISS_FACTOR = 6;
/** And where it must keep near the ground, more than the worst ground does. */
const BUILT_STATION_MISS_FACTOR = 12;
/** Likewise, missing a via point must never be a cheap way to escape its level. */
const VIA_MISS_FACTOR = 100;

interface Linked {
  bends: readonly Bend[];
  links: readonly Link[];
}

/** The penalty for the stations and via points that a plan misses, as the plan changes. */
export class MissedStops {
  penalty: number;
  private trial = 0;

  constructor(
    private readonly space: SearchSpace,
    private readonly stations: readonly StationPlace[],
    private readonly plan: Linked,
  ) {
    this.penalty = this.penaltyOf(plan);
  }

  /** What the change would add to the penalty. */
  price({ first, end, bends }: PlanChange, { firstPiece, endPiece, links }: NewPieces): number {
    if (this.stations.length + this.space.problem.vias.length === 0) return 0;
    this.trial = this.penaltyOf({
      bends: this.plan.bends.toSpliced(first, end - first, ...bends),
      links: this.plan.links.toSpliced(firstPiece, endPiece - firstPiece, ...links),
    });
    return this.trial - this.penalty;
  }

  accept(): void {
    this.penalty = this.trial;
  }

  private penaltyOf({ bends, links }: Linked): number {
    const { problem, limits, prices } = this.space;
    let missed = 0;
    const factor = problem.stationWorks ? BUILT_STATION_MISS_FACTOR : STATION_MISS_FACTOR;
    for (const station of this.stations) missed += factor * hostOf(station, bends, links).miss;
    for (const via of problem.vias) missed += VIA_MISS_FACTOR * missOfVia(via, bends, links, limits);
    return missed * prices.dearest;
  }
}
