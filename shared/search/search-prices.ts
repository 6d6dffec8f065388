import { metrePrice, riseAndFallPrice, turnPrice } from '../cost/unit-prices';
import type { Problem } from '../project/problem';

/** The cost model as the search sees it: prices that depend only on the place and the level. */
export interface SearchPrices {
  /** One metre of line at this height over the ground. Rises steeply past what the rules allow. */
  perMetre(height: number, crossSlope: number): number;
  seesCrossSlope: boolean;
  perRadian: number;
  perMetreOfRise: number;
  /** The least and the greatest ordinary price of a metre. They set the scale of penalties and temperatures. */
  cheapest: number;
  dearest: number;
}

/** The search's ground is not exact, so it keeps this far under the highest bridge. */
const BRIDGE_HEIGHT_MARGIN = 3;

export function searchPrices(problem: Problem): SearchPrices {
  const highest = Math.max(0, (problem.rules.maxBridgeHeight ?? Infinity) - BRIDGE_HEIGHT_MARGIN);
  const usual = [-200, -1, 0, 1, 60].map((height) => metrePrice(problem, height, 0));
  const dearest = Math.max(...usual) || 1;
  // Length always costs something, or a line could wander without end.
  const cheapest = Math.max(Math.min(...usual), dearest / 1000);
  return {
    perMetre: (height, crossSlope) =>
      Math.max(cheapest, metrePrice(problem, height, crossSlope)) + dearest * Math.max(0, height - highest),
    seesCrossSlope: problem.costs.model !== 'bell',
    perRadian: turnPrice(problem),
    perMetreOfRise: riseAndFallPrice(problem),
    cheapest,
    dearest,
  };
}

const SLOPE_CLASS_WIDTH = 0.2;
export const SLOPE_CLASSES = 8;

/** Prices are tabulated by class of slope. The classes are finest on gentle ground, and end at about 60°. */
export function slopeClassOf(slope: number): number {
  return Math.min(SLOPE_CLASSES - 1, Math.round(Math.sqrt(slope) / SLOPE_CLASS_WIDTH));
}

export function slopeOfClass(slopeClass: number): number {
  return (slopeClass * SLOPE_CLASS_WIDTH) ** 2;
}
