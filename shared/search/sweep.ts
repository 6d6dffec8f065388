import type { Problem } from '../problem/problem';
import { RULE_FIELDS } from '../rules/rule-fields';
import { fromUnit } from '../rules/units';
import { withReason } from '../text/said';
import { findLines, type SearchRequest } from './find-lines';
import type { FoundLine, SweepPoint, SweptLimit } from './request/search';
import { isStopped } from './space/search-space';

export interface Sweep {
  limit: SweptLimit;
  /** In the units of a case file. */
  values: readonly number[];
  onPoint?: (point: SweepPoint) => void;
}

function problemAt(problem: Problem, limit: SweptLimit, value: number): Problem {
  if (limit !== 'simplicity')
    return { ...problem, rules: { ...problem.rules, [limit]: fromUnit(value, RULE_FIELDS[limit].unit) } };
  if (!problem.shape) throw new Error('A sweep of simplicity needs a problem with a shape.');
  return { ...problem, shape: { ...problem.shape, simplicity: value } };
}

/** The line at each value: of a limit, the strictest first. A stop keeps the points that are finished. */
export async function sweepLimit(
  { listener, ...request }: SearchRequest,
  { limit, values, onPoint }: Sweep,
): Promise<SweepPoint[]> {
  const ordered = [...new Set(values)].sort((a, b) => (limit === 'minRadius' ? b - a : a - b));
  const points: SweepPoint[] = [];
  let stricter: FoundLine | undefined;
  for (const [index, value] of ordered.entries()) {
    const problem = problemAt(request.problem, limit, value);
    const search = { ...request, problem, settings: { ...request.settings, alternatives: 1 } };
    let outcome = await findLines({
      ...search,
      listener: {
        onProgress: ({ stage, fraction }) =>
          listener?.onProgress?.({ stage, fraction: (index + fraction) / ordered.length }),
      },
    });
    // A line that keeps a stricter limit keeps this one, so the luck of a search must not make easing look dearer.
    if (stricter && !(outcome.found && outcome.lines[0]!.evaluation.cost <= stricter.evaluation.cost)) {
      outcome = await findLines({ ...search, rework: { kind: 'optimize', line: stricter.alignment } });
    }
    if (isStopped(request)) break;
    if (outcome.found && limit !== 'simplicity') stricter = outcome.lines[0];
    points.push(outcome.found ? { value, line: outcome.lines[0]! } : { value, ...withReason(outcome.said) });
    onPoint?.(points.at(-1)!);
  }
  return points;
}
