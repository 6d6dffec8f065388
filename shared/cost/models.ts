import { bellModel } from './bell';
import type { CostModel, Pricing } from './cost-model';
import type { GroundPlace } from './ground-place';
import { quantitiesModel } from './quantities';

/** Its local prices are those at `place`, or else where the ground is as usual. Its exact price holds anywhere. */
export function costModelOf(pricing: Pricing, place?: GroundPlace): CostModel {
  const { costs } = pricing;
  return costs.model === 'bell' ? bellModel(costs) : quantitiesModel(costs, pricing, place);
}
