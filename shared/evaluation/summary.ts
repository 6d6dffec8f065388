import { lengthOf } from '../alignment/chainage';
import type { Violation } from '../check/violation';
import { elementPrices } from '../cost/element-prices';
import type { Problem } from '../problem/problem';
import { LIMIT_NAMES, unitOfRule } from '../rules/rule-fields';
import { toUnit, type Unit } from '../rules/units';
import { costToKeep, type AdviceCost } from './advice-cost';
import type { Evaluation } from './evaluation';

export type WrittenViolation = Violation & { unit: Unit; costToKeep?: number | null };

/** In the units of a case file: gradients per mille, cant in millimetres. */
export function writtenViolation(violation: Violation): WrittenViolation {
  const unit = unitOfRule(violation.rule);
  const rounded = (value: number): number => Number(value.toFixed(3));
  const { from, to, actual, limit } = violation;
  return {
    ...violation,
    from: rounded(from),
    to: rounded(to),
    actual: rounded(toUnit(actual, unit)),
    limit: rounded(toUnit(limit, unit)),
    unit,
  };
}

/** What `summary.json` and `--json` say of a line. Amounts are not rounded, so that they add up. */
export function summarize(evaluation: Evaluation, problem: Problem, adviceCosts?: readonly AdviceCost[]) {
  const { costs, rules, shape } = problem;
  const { cost, length, structures, quantities, breakdown, runningTime, leastRadius } = evaluation;
  const lengthIn = (kind: string): number =>
    structures.reduce((sum, structure) => sum + (structure.kind === kind ? lengthOf(structure) : 0), 0);
  return {
    cost,
    length,
    violations: evaluation.violations.map(writtenViolation),
    warnings: evaluation.warnings.map((warning): WrittenViolation => {
      const cost = costToKeep(warning, adviceCosts);
      return { ...writtenViolation(warning), ...(cost !== undefined && { costToKeep: cost }) };
    }),
    costModel: costs.model,
    ...(costs.model === 'quantities' && { currency: costs.currency }),
    rules: {
      name: rules.name,
      unconfirmed: LIMIT_NAMES.filter((name) => rules.sources?.[name]?.confirmed === false),
    },
    steepestGradient: toUnit(evaluation.steepestGradient, '‰'),
    leastRadius,
    shape: {
      ...evaluation.counts,
      simplicity: shape?.simplicity ?? null,
      prices: shape ? elementPrices(problem, shape.simplicity) : null,
    },
    bridgeLength: lengthIn('bridge'),
    tunnelLength: lengthIn('tunnel'),
    ...quantities,
    runningTime,
    energy: evaluation.energy,
    trailingLoad: evaluation.trailingLoad,
    capacity: evaluation.capacity ?? null,
    stations: evaluation.stations,
    structures,
    crossings: evaluation.crossings,
    landTake: evaluation.landTake,
    breakdown,
  };
}

export type Summary = ReturnType<typeof summarize>;
