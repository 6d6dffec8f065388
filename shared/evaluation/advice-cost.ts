import { lengthOf, overlapOf, type Stretch } from '../alignment/chainage';
import type { Violation } from '../check/violation';

/** For one warning of an advisory limit: about what keeping the limit there would add; null if no profile keeps it. */
export interface AdviceCost extends Stretch {
  rule: string;
  cost: number | null;
}

/** About what it would cost to be rid of a warning; null if no profile on this plan is; undefined if it is not known. */
export function costToKeep(
  warning: Violation,
  adviceCosts: readonly AdviceCost[] = [],
): number | null | undefined {
  const shared = (advice: AdviceCost): number => lengthOf(overlapOf(advice, warning));
  const touching = adviceCosts.filter((advice) => advice.rule === warning.rule && shared(advice) >= 0);
  return touching.sort((a, b) => shared(b) - shared(a))[0]?.cost;
}

/** To two figures, as it is only an estimate. */
export const roughly = (cost: number): number => Math.round(Number(Math.max(0, cost).toPrecision(2)));

/** As the printed result and the report put it. */
export function adviceCostText(cost: number | null, currency = ''): string {
  if (cost === null) return 'no profile on this plan keeps it';
  if (roughly(cost) === 0) return 'keeping it would cost next to nothing';
  return `keeping it would cost about ${roughly(cost).toLocaleString('en-US')} ${currency}`.trim();
}
