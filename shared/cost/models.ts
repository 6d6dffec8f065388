import { bellModel } from './bell';
import type { CostModel, Pricing } from './cost-model';
import { quantitiesModel } from './quantities';

export function costModelOf({ costs, section, rules }: Pricing): CostModel {
  return costs.model === 'bell' ? bellModel(costs) : quantitiesModel(costs, section, rules);
}
