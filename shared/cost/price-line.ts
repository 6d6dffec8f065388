import { greatestIn, type SampledLine } from '../alignment/sampled-line';
import { landAlong } from '../land/land-along';
import type { BellCosts } from '../problem/prices';
import type { Problem } from '../problem/problem';
import { tunnelDepthOf } from '../rules/rules';
import type { Ground } from '../terrain/ground';
import type { Earthworks, MeasuredLine } from '../works/earthworks';
import { forcedAlong, UNFORCED } from '../works/forced-works';
import { forceFlyovers } from '../works/self-crossings';
import { BRIDGE, EARTHWORK, TUNNEL, type Structure } from '../works/structures';
import { bellPrice } from './bell';
import { Ledger, type Breakdown } from './ledger';
import { priceByQuantities, type LineToPrice, type Quantities } from './quantities';

interface Works {
  /** `EARTHWORK`, `BRIDGE` or `TUNNEL` at each sample. */
  works: Uint8Array;
  /** The bell measures neither. */
  earthworks?: Earthworks;
  quantities?: Quantities;
}

export interface LinePrice extends Works {
  structures: Structure[];
  breakdown: Breakdown;
}

/** The bell has no structures of its own, so they are only named. A forced one costs its full price. */
function priceByBell({ line, problem, land, ledger }: LineToPrice, costs: BellCosts): Works {
  const works = new Uint8Array(line.count);
  const forced = forcedAlong(line);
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

export function priceLine(
  line: SampledLine,
  problem: Problem,
  ground: Ground,
  earlier?: MeasuredLine,
): LinePrice {
  const { costs } = problem;
  const land = landAlong(line, problem);
  const ledger = new Ledger(line);
  const priced = { line, problem, ground, land, ledger, earlier };
  const built = costs.model === 'bell' ? priceByBell(priced, costs) : priceByQuantities(priced, costs);
  ledger.addMeasured('zones', land.price);
  for (const { points, price } of problem.crossings) {
    for (const index of line.trace.crossingsOf(points).map((chainage) => line.indexAt(chainage))) {
      if (built.works[index] === EARTHWORK) ledger.add('crossings', index, price);
    }
  }

  const structuresOf = (kind: Structure['kind'], work: number, sign: number): Structure[] =>
    line
      .runsWhere((index) => built.works[index] === work)
      .map((run) => ({
        kind,
        from: run.from,
        to: run.to,
        height: Math.max(
          0,
          greatestIn(run, (index) => sign * line.height[index]!),
        ),
        cost: ledger.constructionIn(run),
      }));
  const structures = [...structuresOf('bridge', BRIDGE, 1), ...structuresOf('tunnel', TUNNEL, -1)].sort(
    (a, b) => a.from - b.from,
  );
  const breakdown = ledger.breakdown(structures.reduce((total, { cost }) => total + cost, 0));
  return { ...built, structures, breakdown };
}
