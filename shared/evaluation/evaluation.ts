import type { Alignment, CantPoint } from '../alignment/alignment';
import { leastRadiusOf } from '../alignment/plan';
import { greatestIn, SampledLine } from '../alignment/sampled-line';
import { checkLine } from '../check/check-line';
import type { Violation } from '../check/violation';
import type { Quantities } from '../cost/cost-model';
import type { Breakdown } from '../cost/ledger';
import { priceLine, type LinePrice } from '../cost/price-line';
import type { Problem } from '../problem/problem';
import { cantOf } from '../rules/cant';
import type { Ground } from '../terrain/ground';
import type { Capacity } from '../train/capacity';
import {
  bothWays,
  energyOf,
  runningTimeOf,
  trailingLoadOf,
  type BothWays,
  type Energy,
  type RunningTime,
} from '../train/line-runs';
import type { MeasuredLine } from '../works/earthworks';
import type { LandTake } from '../works/land-take';
import type { BuiltCrossing } from '../works/road-crossings';
import type { StationSite } from '../works/station-sites';
import type { Structure } from '../works/structures';
import { countElements, type ElementCounts } from './element-counts';

/** What the one checker and the one evaluator say of a line. It survives JSON. */
export interface Evaluation {
  /** Construction and capitalized operating cost: what the search minimizes. */
  cost: number;
  length: number;
  violations: Violation[];
  /** Advisory limits that are exceeded; the line is legal all the same. */
  warnings: Violation[];
  structures: Structure[];
  /** With roads and railways, in order of chainage. */
  crossings: BuiltCrossing[];
  landTake: LandTake;
  breakdown: Breakdown;
  /** Under the `quantities` model only. */
  quantities?: Quantities;
  /** Stations and passing loops, in order of chainage. */
  stations: StationSite[];
  runningTime: RunningTime;
  /** Of one run. */
  energy: BothWays<Energy>;
  /** The most tonnes that the train's locomotives could haul. */
  trailingLoad: BothWays<number>;
  /** Of single track only. */
  capacity?: Capacity;
  steepestGradient: number;
  /** Null on a straight line. */
  leastRadius: number | null;
  counts: ElementCounts;
}

/** An evaluation with the samples behind it. */
export interface Appraisal {
  evaluation: Evaluation;
  line: SampledLine;
  price: LinePrice;
  cant: readonly CantPoint[];
}

export function appraise(
  alignment: Alignment,
  problem: Problem,
  ground: Ground,
  earlier?: MeasuredLine,
): Appraisal {
  const line = new SampledLine(alignment, ground);
  const cant = cantOf(alignment, problem.rules);
  const price = priceLine(line, problem, ground, cant, earlier);
  const { structures, crossings, landTake, breakdown, quantities, land, works, earthworks, operation } =
    price;
  const { runs, capacity } = operation;
  const leastRadius = alignment.plan.reduce(
    (least, element) => Math.min(least, leastRadiusOf(element)),
    Infinity,
  );
  const evaluation = {
    cost: breakdown.construction + breakdown.operating,
    length: line.length,
    ...checkLine({ line, problem, ground, land, works, earthworks, structures, operation, cant }),
    structures,
    crossings,
    landTake,
    breakdown,
    ...(quantities && { quantities }),
    stations: operation.stations.map(({ site }) => site),
    runningTime: bothWays((direction) => runningTimeOf(runs[direction])),
    energy: bothWays((direction) => energyOf(runs[direction])),
    trailingLoad: bothWays((direction) => trailingLoadOf(runs[direction], problem.train)),
    ...(capacity && { capacity }),
    steepestGradient: greatestIn(line.run(0, line.count), (index) => Math.abs(line.gradient[index]!)),
    leastRadius: leastRadius < Infinity ? leastRadius : null,
    counts: countElements(alignment),
  };
  return { evaluation, line, price, cant };
}

/** Checks and prices a line on the terrain at full resolution, whatever made the line. */
export function evaluate(alignment: Alignment, problem: Problem, ground: Ground): Evaluation {
  return appraise(alignment, problem, ground).evaluation;
}
