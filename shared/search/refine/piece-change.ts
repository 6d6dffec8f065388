import { leastTurn, linkBetween, turnOf, type Bend, type Link } from '../plan/bends';
import type { DesignLimits } from '../request/design-limits';
import type { Portion } from './portions';

/** Puts `bends` in place of those from `first` up to `end`. Neither end of the line may be among them. */
export interface PlanChange {
  first: number;
  end: number;
  bends: Bend[];
}

/** A plan that can be annealed. Piece `i` is bend `i` and the straight after it. */
export interface ChangingPlan {
  readonly bends: Bend[];
  readonly links: Link[];
  /** No change reaches beyond it. */
  readonly portion: Portion;
  /** What the change would add to the cost; infinite if it is not legal. */
  price(change: PlanChange): number;
  /** Makes the change that was last given a finite price. */
  accept(): void;
}

/** The pieces that take the place of those from `firstPiece` up to `endPiece`. */
export interface NewPieces {
  firstPiece: number;
  endPiece: number;
  bends: Bend[];
  links: Link[];
  turns: number[];
}

/** Undefined if the change is not legal. */
export function piecesAfter(
  plan: Pick<ChangingPlan, 'bends' | 'links'>,
  change: PlanChange,
  limits: DesignLimits,
): NewPieces | undefined {
  const firstPiece = change.first - 1;
  const bends = [plan.bends[firstPiece]!, ...change.bends, plan.bends[change.end]!];
  const links: Link[] = [];
  const turns: number[] = [];
  let before = plan.links[firstPiece - 1];
  for (let index = 0; index < bends.length; index++) {
    const bend = bends[index]!;
    if (index > 0 && bend.radius === 0) break;
    const link =
      index + 1 < bends.length ? linkBetween(bend, bends[index + 1]!, limits) : plan.links[change.end];
    if (!link) return undefined;
    const turn = before ? turnOf(bend, before.heading, link.heading) : 0;
    if (before && turn < leastTurn(bend, limits)) return undefined;
    links.push(link);
    turns.push(turn);
    before = link;
  }
  return { firstPiece, endPiece: Math.min(plan.links.length, change.end + 1), bends, links, turns };
}
