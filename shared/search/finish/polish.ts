// The last work on a legal line. Every change here is accepted on the cost that the evaluator reports.
import { greatest, range } from 'd3-array';
import { clamp } from '../../base/geometry';
import { withoutIdleVertices } from '../profile/grade-line';
import { costOfProfile } from '../profile/grade-lines';
import { improveProfile, wholeProfile } from '../profile/improve-profile';
import { roundMove } from '../profile/round-moves';
import { setOut } from '../profile/solve-profile';
import { verticesIn } from '../profile/span';
import { ADVICE_WORTH, elementPricesIn } from '../space/element-prices';
import { EarthValues } from '../space/marginal-prices';
import { modelsOf } from '../space/search-prices';
import { isStopped, type SearchSpace } from '../space/search-space';
import { brokenAdvice, profileKeeping } from './advice';
import { isLegal, type FinishedLine, type Solved } from './finish-line';
import type { Profiling } from './profiling';

/** How often the profile is solved again at the evaluator's marginal prices, and how many small moves are judged. */
export interface Polish {
  passes: number;
  moves: number;
}

const PASS = { rounds: 4, coarsest: 0.8 };
/** The move that is judged is the most promising of so many. */
const MOVES_COMPARED = 24;

/** The reported cost, and under a shape the prices of the line's elements and warnings too. */
export function meritOf(space: SearchSpace, { evaluation }: FinishedLine): number {
  if (!space.problem.shape) return evaluation.cost;
  const { curve, vertex, shortReversal } = elementPricesIn(space);
  const { curves, gradeLines, shortReversals } = evaluation.counts;
  return (
    evaluation.cost +
    curve * curves +
    vertex * gradeLines +
    shortReversal * shortReversals +
    ADVICE_WORTH * space.prices.cheapest * evaluation.warnings.length
  );
}

function better(space: SearchSpace, best: FinishedLine, other: FinishedLine): FinishedLine {
  return isLegal(other) && meritOf(space, other) < meritOf(space, best) ? other : best;
}

/** Undefined without a shape, or if the model knows no mass haul. */
export function earthValuesFor({ problem, prices }: SearchSpace): EarthValues | undefined {
  const markets = problem.shape
    ? modelsOf(problem, prices).flatMap(({ earthMarket }) => earthMarket ?? [])
    : [];
  return markets.length > 0 ? new EarthValues(markets) : undefined;
}

function exactValues({ latest, context }: Profiling, { market }: EarthValues): Float64Array {
  const { line, price } = latest!;
  const problem = context.space.part?.whole ?? context.space.problem;
  return market.valuesAlong({ line, problem, ...price, earthworks: price.earthworks! });
}

/** Solves the profile again and again, each time with what the last one has shown earth to be worth. */
export function balanced({ line, profiling }: Solved, values: EarthValues, passes: number): Solved {
  const { task, context } = profiling;
  const { space, random } = context;
  let [best, vertices] = [
    line,
    withoutIdleVertices(verticesIn(task.constraints.span, line.alignment.profile)),
  ];
  for (let pass = 0; pass < passes && !isStopped(space); pass++) {
    values.learn(exactValues(profiling, values));
    task.objective.valueEarth(values);
    vertices = improveProfile(task, vertices, PASS.rounds, random, PASS.coarsest);
    best = better(space, best, profiling.judge(setOut(task, vertices)));
  }
  return { line: best, profiling };
}

function withAdviceKept(given: FinishedLine, profiling: Profiling): FinishedLine {
  const { task, context } = profiling;
  const { span } = task.constraints;
  let best = given;
  for (const { rule, from, to } of brokenAdvice(context, given)) {
    const warning = best.evaluation.warnings.find(
      (left) => left.rule === rule && left.from <= to && from <= left.to,
    );
    const profile = warning && !isStopped(context.space) && profileKeeping(context, best, warning, span.free);
    if (profile) best = better(context.space, best, profiling.judge(setOut(task, verticesIn(span, profile))));
  }
  return best;
}

/** The marginal prices of the best line so far choose among small moves, and the evaluator decides. */
function withSmallMoves(
  given: FinishedLine,
  profiling: Profiling,
  values: EarthValues | undefined,
  moves: number,
) {
  const { task, context } = profiling;
  const { space, random } = context;
  const takeValuesOfLatest = (): void => {
    if (!values) return;
    const exact = exactValues(profiling, values);
    const at = (share: number): number =>
      exact[clamp(Math.floor(share * exact.length), 0, exact.length - 1)]!;
    task.objective.valueEarth({ at, correction: values.correction, markets: values.markets });
  };
  let best = profiling.judge(given.alignment.profile);
  takeValuesOfLatest();
  for (let move = 0; move < moves && !isStopped(space); move++) {
    const vertices = verticesIn(task.constraints.span, best.alignment.profile);
    const present = costOfProfile(task, vertices);
    const trials = range(1 + random.below(2 * MOVES_COMPARED)).flatMap(() => {
      const moved = roundMove(vertices, space.problem.shape!.steps.gradient, random);
      return moved ? { moved, saving: present - costOfProfile(task, moved) } : [];
    });
    const trial = greatest(trials, ({ saving }) => saving);
    if (!trial || !(trial.saving > 0)) continue;
    const line = profiling.judge(wholeProfile(withoutIdleVertices(trial.moved), task));
    best = better(space, best, line);
    if (best === line) takeValuesOfLatest();
  }
  return best;
}

/** A line without a shape is left as it is. */
export function polished(
  { line, profiling }: Solved,
  values: EarthValues | undefined,
  moves: number,
): FinishedLine {
  if (!profiling.context.space.problem.shape) return line;
  return withSmallMoves(withAdviceKept(line, profiling), profiling, values, moves);
}
