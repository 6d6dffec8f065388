import { ELEMENT_WORTH } from '../problem/shape';
import type { Pricing } from './cost-model';
import { costModelOf } from './models';

export type ElementPrices = typeof ELEMENT_WORTH;

/** In money. They steer the search, and are no part of a line's reported cost. */
export function elementPrices(pricing: Pricing, simplicity: number): ElementPrices {
  const metre = simplicity * costModelOf(pricing).metrePrice(0, 0);
  const { curve, vertex, shortReversal } = ELEMENT_WORTH;
  return { curve: curve * metre, vertex: vertex * metre, shortReversal: shortReversal * metre };
}
