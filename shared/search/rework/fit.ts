import { distance, lerp, type Point } from '../../base/geometry';
import type { Problem } from '../../problem/problem';
import { withNotes } from '../../text/said';
import { cheapestLegal, isLegal, type FinishedLine } from '../finish/finish-line';
import { runWithoutRaster, type Attempt } from '../methods/attempt';
import { evenRoute, type Route } from '../plan/route';
import { DEFAULT_FIT_TOLERANCE } from '../request/search';
import { FREE } from '../space/course';
import { isStopped } from '../space/search-space';
import { closeLines, near, searchedLines, type ReworkResult } from './reworking';

/** If no legal line lies within the tolerance, these multiples of it are tried. */
const LOOSENINGS = [1, 4, 16];
const POINT_SPACING = 20;

/** The polyline from the problem's start to its end: turned round, trimmed or extended, and climbing evenly. */
export function routeBetweenEnds(
  points: readonly Point[],
  { from, to }: Pick<Problem, 'from' | 'to'>,
): Route {
  const even = evenRoute(
    points.map(({ x, y }) => ({ x, y, level: 0 })),
    POINT_SPACING,
  );
  const nearestTo = (end: Point): number =>
    even.reduce(
      (best, point, index) => (distance(point, end) < distance(even[best]!, end) ? index : best),
      0,
    );
  const [first, last] = [nearestTo(from), nearestTo(to)];
  const passed = first <= last ? even.slice(first, last + 1) : even.slice(last, first + 1).reverse();
  const route = evenRoute(
    [
      from,
      ...passed.filter((point) => Math.min(distance(point, from), distance(point, to)) > POINT_SPACING),
      to,
    ],
    POINT_SPACING,
  );
  return route.map(({ x, y }, index) => ({
    x,
    y,
    level: lerp(from.level, to.level, index / (route.length - 1)),
  }));
}

/** Legal geometry close to a rough polyline, with its cheapest profile. */
export async function fit(
  attempt: Attempt,
  points: readonly Point[],
  tolerance = DEFAULT_FIT_TOLERANCE,
): Promise<ReworkResult> {
  const route = routeBetweenEnds(points, attempt.problem);
  const failed: FinishedLine[] = [];
  for (const loosening of [...LOOSENINGS, undefined]) {
    if (isStopped(attempt)) break;
    const silent = { ...attempt, reporter: attempt.reporter.share(0, 1, 'progress') };
    const lines = await (loosening
      ? closeLines(near(silent, route, { hold: 'sketch', tolerance: loosening * tolerance }))
      : searchedLines(near(silent, route, FREE)));
    const best = loosening ? lines.find(isLegal) : cheapestLegal(lines)[0];
    if (best) {
      const { alignment, evaluation } = best;
      const notes = await runWithoutRaster(attempt).task('strayingNotes', { alignment, route, tolerance });
      return { line: { alignment, evaluation, locks: [], ...(notes.length > 0 && withNotes(notes)) } };
    }
    failed.push(...lines);
  }
  return { failed, problem: attempt.problem };
}
