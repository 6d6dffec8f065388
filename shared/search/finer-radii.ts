// A round least radius can be larger than the rules' own. That is a setting of the search, and no reason to refuse.
import type { Problem } from '../problem/problem';
import { say } from '../text/message';
import { withNotes } from '../text/said';
import { designLimits } from './request/design-limits';
import type { FoundLine } from './request/search';

/** The problem with all radii on the step of sharp ones; undefined if that allows no sharper curve. */
export function withFinerRadii(problem: Problem): Problem | undefined {
  const { rules, shape } = problem;
  if (!shape) return undefined;
  const steps = { ...shape.steps, radius: shape.steps.sharpRadius };
  const helps = designLimits(rules, steps).leastRadius < designLimits(rules, shape.steps).leastRadius;
  return helps ? { ...problem, shape: { ...shape, steps } } : undefined;
}

export function notedAsFiner(
  line: FoundLine,
  { shape }: Problem,
  why: 'finerRadii' | 'finerIsCheaper',
): FoundLine {
  return {
    ...line,
    ...withNotes([...(line.saidNotes ?? []), say(`shape.${why}`, { step: shape!.steps.radius })]),
  };
}
