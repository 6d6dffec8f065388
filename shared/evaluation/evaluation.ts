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
import { runningTime, type RunningTime } from '../train/running-time';
import type { MeasuredLine } from '../works/earthworks';
import type { LandTake } from '../works/land-take';
import type { BuiltCrossing } from '../works/road-crossings';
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
  runningTime: RunningTime;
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
  const price = priceLine(line, problem, ground, earlier);
  const { structures, crossings, landTake, breakdown, quantities, land, works, earthworks } = price;
  const cant = cantOf(alignment, problem.rules);
  const leastRadius = alignment.plan.reduce(
    (least, element) => Math.min(least, leastRadiusOf(element)),
    Infinity,
  );
  const evaluation = {
    cost: breakdown.construction + breakdown.operating,
    length: line.length,
    ...checkLine({ line, problem, ground, land, works, earthworks, structures, cant }),
    structures,
    crossings,
    landTake,
    breakdown,
    ...(quantities && { quantities }),
    runningTime: runningTime(line, problem.train, problem.rules, cant),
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
