// What the search pays for each curve and vertex, beside the cost of building it.
import { clamp } from '../../base/geometry';
import { elementPrices, type ElementPrices } from '../../cost/element-prices';
import { SLIGHT_TURN } from '../../problem/shape';
import type { Bend, Link } from '../plan/bends';
import { isOnStep } from '../request/design-limits';
import type { SearchSpace } from './search-space';

/** All in metres of the cheapest line. Without the least prices, a line would fill with needless elements. */
const LEAST_WORTH = { curve: 3, vertex: 1 };
const SLIGHT_CURVE = 150;
/** A sharp radius that is only on the finer step must earn its place. */
const FINE_RADIUS = 55;
/** An advisory limit is broken only to save more than this. */
export const ADVICE_WORTH = 30;
/** Two curves of one hand look like one broken curve if their straight is shorter than this many least radii. */
const BROKEN_BACK = { radii: 0.5, least: 100, most: 400 };
/** Keeps a turn clear of the slight ones once it has been rounded for export. */
const TURN_MARGIN = 1e-4;

export function elementPricesIn({ problem, prices }: Pick<SearchSpace, 'problem' | 'prices'>): ElementPrices {
  const { curve, vertex, shortReversal } = elementPrices(problem, problem.shape?.simplicity ?? 0);
  return {
    curve: Math.max(curve, LEAST_WORTH.curve * prices.cheapest),
    vertex: Math.max(vertex, LEAST_WORTH.vertex * prices.cheapest),
    shortReversal,
  };
}

/** The price of a bend that turns so far, and has `link` after it. */
export type CurvePrice = (bend: Bend, turn: number, link: Link) => number;

/** `least` is what any curve costs, if that is more than usual. */
export function curvePriceIn(space: SearchSpace, least = 0): CurvePrice {
  const { problem, prices, limits } = space;
  const { shape, rules } = problem;
  const each = Math.max(least, elementPricesIn(space).curve);
  if (!shape) return () => each;
  const perMetre = Math.min(1, shape.simplicity) * prices.cheapest;
  const brokenBack = clamp(BROKEN_BACK.radii * limits.leastRadius, BROKEN_BACK.least, BROKEN_BACK.most);
  const advisedRadius = rules.advisory?.minRadius ?? 0;
  return (bend, turn, link) => {
    const radius = Math.abs(bend.radius);
    let price = link.joinsOneHand && link.straight < brokenBack ? 2 * each : each;
    // The price falls towards the limit, which draws a slight curve there.
    if (turn < SLIGHT_TURN + TURN_MARGIN) price += SLIGHT_CURVE * perMetre * (2 - turn / SLIGHT_TURN);
    if (!rules.radiusSeries && !isOnStep(radius, shape.steps.radius)) price += FINE_RADIUS * perMetre;
    return radius < advisedRadius ? price + ADVICE_WORTH * prices.cheapest : price;
  };
}
