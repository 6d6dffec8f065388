import type { CantPoint } from '../alignment/alignment';
import { greatestIn, type SampledLine } from '../alignment/sampled-line';
import { landAlong, type LandAlong } from '../land/land-along';
import type { Problem } from '../problem/problem';
import { reachOf } from '../problem/section';
import type { Ground } from '../terrain/ground';
import type { MeasuredLine } from '../works/earthworks';
import type { LandTake } from '../works/land-take';
import { withBridgeCosts } from '../works/openings';
import type { BuiltCrossing } from '../works/road-crossings';
import { BRIDGE, TUNNEL, type Structure } from '../works/structures';
import type { Works } from './cost-model';
import { Ledger, type Breakdown } from './ledger';
import { costModelOf } from './models';
import { operationOf, type Operation } from './operation';
import { bookClaims, bookCrossings, bookZones, hectaresTaken } from './place-items';

export interface LinePrice extends Works {
  structures: Structure[];
  crossings: BuiltCrossing[];
  landTake: LandTake;
  breakdown: Breakdown;
  land: LandAlong;
  operation: Operation;
}

export function priceLine(
  line: SampledLine,
  problem: Problem,
  ground: Ground,
  cant: readonly CantPoint[],
  earlier?: MeasuredLine,
): LinePrice {
  const land = landAlong(line, problem, ground, reachOf(problem.section));
  const operation = operationOf(line, problem, land, cant);
  const ledger = new Ledger(line);
  const priced = { line, problem, ground, land, operation, ledger, earlier };
  const built = costModelOf(problem).build(priced);
  const placed = { ...priced, ...built };
  bookZones(placed);
  const crossings = bookCrossings(placed);
  const landTake = { ...bookClaims(placed), hectares: hectaresTaken(placed) };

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
  return { ...built, structures, crossings, landTake, breakdown, land, operation };
}
