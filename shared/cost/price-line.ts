import { greatestIn, type SampledLine } from '../alignment/sampled-line';
import { landAlong, type LandAlong } from '../land/fields';
import type { Problem } from '../problem/problem';
import type { Ground } from '../terrain/ground';
import type { MeasuredLine } from '../works/earthworks';
import { withBridgeCosts } from '../works/openings';
import { BRIDGE, TUNNEL, type Structure } from '../works/structures';
import type { Works } from './cost-model';
import { Ledger, type Breakdown } from './ledger';
import { costModelOf } from './models';
import { PLACE_ITEMS } from './place-items';

export interface LinePrice extends Works {
  structures: Structure[];
  breakdown: Breakdown;
  land: LandAlong;
}

export function priceLine(
  line: SampledLine,
  problem: Problem,
  ground: Ground,
  earlier?: MeasuredLine,
): LinePrice {
  const land = landAlong(line, problem);
  const ledger = new Ledger(line);
  const priced = { line, problem, ground, land, ledger, earlier };
  const built = costModelOf(problem).build(priced);
  for (const item of PLACE_ITEMS) item.book({ ...priced, ...built });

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
  const { quantities } = built;
  if (quantities?.openings) quantities.openings = withBridgeCosts(quantities.openings, structures);
  return { ...built, structures, breakdown, land };
}
