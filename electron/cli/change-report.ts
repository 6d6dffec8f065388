// How the result of a rework differs from what it started from.
import { SampledLine } from '../../shared/alignment/sampled-line';
import { evaluate } from '../../shared/evaluation/evaluation';
import { plainText } from '../../shared/exchange/markup';
import type { Problem } from '../../shared/problem/problem';
import { routeBetweenEnds } from '../../shared/search/rework/fit';
import type { FoundLine, Rework } from '../../shared/search/request/search';
import type { Ground } from '../../shared/terrain/ground';
import { kilometres, whole } from './report';

export type Change =
  | { origin: { cost: number; length: number; violations: number } }
  /** Of the polyline from the line, in metres. */
  | { offset: { mean: number; greatest: number } };

const MOST_POINTS = 2000;

export function changeFrom(
  rework: Rework,
  { alignment }: FoundLine,
  problem: Problem,
  ground: Ground,
): Change {
  if (rework.kind !== 'fit') {
    const { cost, length, violations } = evaluate(rework.line, problem, ground);
    return { origin: { cost, length, violations: violations.length } };
  }
  const line = new SampledLine(alignment, ground);
  const route = routeBetweenEnds(rework.points, problem);
  const offsets = route
    .filter((_, index) => index % Math.ceil(route.length / MOST_POINTS) === 0)
    .map((point) => line.nearestTo(point).away);
  return {
    offset: {
      mean: offsets.reduce((sum, offset) => sum + offset) / offsets.length,
      greatest: Math.max(...offsets),
    },
  };
}

export function printChange(
  change: Change,
  { cost, currency = '' }: { cost: number; currency?: string },
  kind?: Rework['kind'],
): void {
  if ('offset' in change) {
    console.log(
      `Off polyline  ${change.offset.mean.toFixed(1)} m on average, ${change.offset.greatest.toFixed(1)} m at most`,
    );
    return;
  }
  const { origin } = change;
  const percent = 100 * (cost / origin.cost - 1);
  console.log(
    `Started from  ${whole(origin.cost)}, ${kilometres(origin.length)}, violations: ${origin.violations || 'none'}; now ${Math.abs(percent).toFixed(2)} % ${percent > 0 ? 'dearer' : 'cheaper'}`,
  );
  if (kind === 'round')
    console.log(
      plainText(
        `Rounding      ${cost < origin.cost ? 'saved' : 'cost'} ${whole(Math.abs(cost - origin.cost))} ${currency}`.trim(),
      ),
    );
}
