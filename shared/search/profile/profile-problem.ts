import { planLength, type Plan } from '../../alignment/plan';
import type { Ground } from '../../terrain/ground';
import type { SearchSpace } from '../space/search-space';
import { ProfileConstraints } from './constraints';
import type { GradeChange, GradeLine } from './grade-line';
import { ProfileGround } from './ground';
import { ProfileObjective } from './objective';
import { wholeSpan } from './span';

/** Each metre by which a level breaks a rule costs this many metres of the dearest line. */
const BREACH_FACTOR = 1e4;

/** All that decides the profile along one plan. A breach has a price, so that an illegal start can be worked off. */
export class ProfileProblem {
  readonly ground: ProfileGround;
  readonly constraints: ProfileConstraints;
  readonly objective: ProfileObjective;
  private readonly penalty: number;

  constructor(
    readonly space: SearchSpace,
    plan: Plan,
    terrain: Ground,
    span = wholeSpan(space.problem, planLength(plan)),
  ) {
    const { problem, limits, prices } = space;
    this.ground = new ProfileGround(plan, terrain, span.free, problem, space.part?.whole ?? problem);
    this.constraints = new ProfileConstraints(this.ground, span, problem, limits);
    this.objective = new ProfileObjective(this.ground, problem, prices);
    this.penalty = BREACH_FACTOR * prices.dearest;
  }

  costOf(line: GradeLine): number {
    const { constraints, objective } = this;
    return (
      this.costOfLevels(line, objective.cuttingPriceAt(line.gradient)) +
      objective.priceOfRise(line) +
      constraints.breachOfDrainage(line) * this.penalty
    );
  }

  /** The part of that which depends on the levels alone. */
  costOfLevels(line: GradeLine, cuttingPrice = 0): number {
    return (
      this.objective.priceOfLevels(line, cuttingPrice) + this.constraints.breachOfLevels(line) * this.penalty
    );
  }

  costAt(vertex: GradeChange): number {
    const overlap = this.constraints.overlapWithTransition(vertex);
    return (
      this.constraints.breachAt(vertex, overlap) * this.penalty + this.objective.priceAt(vertex, overlap)
    );
  }
}
