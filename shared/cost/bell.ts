// The bell: a metre of line is priced by its height over the ground alone.
import type { BellCosts } from '../problem/prices';
import { tunnelDepthOf } from '../rules/rules';
import { forcedAlong, UNFORCED } from '../works/forced-works';
import { harmlessWork, roomBefore } from '../works/harm';
import { forceFlyovers } from '../works/self-crossings';
import { BRIDGE, EARTHWORK, TUNNEL } from '../works/structures';
import type { CostModel, LineToPrice, Works } from './cost-model';

/** The price of one metre of line that is `height` over the ground (negative under it). */
function bellPrice(costs: BellCosts, height: number): number {
  const structure = height >= 0 ? costs.bridge : costs.tunnel;
  const scale = height >= 0 ? costs.fillScale : costs.cutScale;
  return structure - (structure - costs.atGrade) * Math.exp(-((height / scale) ** 2));
}

/** The bell has no structures of its own, so they are only named. A forced one costs its full price. */
function priceByBell({ line, problem, land, ledger }: LineToPrice, costs: BellCosts): Works {
  const works = new Uint8Array(line.count);
  const forced = forcedAlong(line);
  // A zone may let only a structure pass.
  for (const claim of land.claims.filter(({ kind }) => kind === 'noGo' || kind === 'soft')) {
    for (const { index } of claim.spans.filter((span) => roomBefore(claim, span, problem.section) < 0))
      if (forced[index] === UNFORCED) forced[index] = harmlessWork(claim, line.height[index]!) ?? UNFORCED;
  }
  const tunnelDepth = tunnelDepthOf(problem.rules);
  const prices = [EARTHWORK, BRIDGE, TUNNEL].map(() => new Float64Array(line.count));
  for (let index = 0; index < line.count; index++) {
    const height = line.height[index]!;
    if (forced[index] !== UNFORCED) works[index] = forced[index]!;
    else if (land.water[index] || height > costs.fillScale) works[index] = BRIDGE;
    else if (height < -tunnelDepth) works[index] = TUNNEL;
  }
  const flyovers = forced.slice();
  forceFlyovers(line, problem.section, works, flyovers);
  for (let index = 0; index < line.count; index++) {
    if (flyovers[index] !== UNFORCED) works[index] = flyovers[index]!;
    const price = prices[works[index]!]!;
    if (forced[index] === TUNNEL) price[index] = costs.tunnel;
    else if (forced[index] === BRIDGE || land.water[index]) price[index] = costs.bridge;
    else price[index] = bellPrice(costs, line.height[index]!) || 0;
  }
  ledger.addMeasured('openLine', prices[EARTHWORK]!);
  ledger.addMeasured('bridges', prices[BRIDGE]!);
  ledger.addMeasured('tunnels', prices[TUNNEL]!);
  return { works };
}

export function bellModel(costs: BellCosts): CostModel {
  return {
    build: (line) => priceByBell(line, costs),
    metrePrice(height, _crossSlope, overWater, forced = 'earthwork') {
      const kind = overWater ? 'bridge' : forced;
      return kind === 'earthwork' ? bellPrice(costs, height) : costs[kind];
    },
    floodPrice: () => 0,
    openingPrice: () => 0,
    diversionPrice: () => 0,
    seesCrossSlope: false,
    perRadian: 0,
    perMetreOfRise: 0,
    landWidth: 0,
    highestFill: costs.fillScale,
  };
}
