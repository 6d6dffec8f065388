import { say } from '../../text/message';
import { runWithoutRaster, type Attempt } from '../methods/attempt';
import type { Rework } from '../request/search';
import { fit } from './fit';
import { improve } from './improve';
import { repair } from './repair';
import type { ReworkResult } from './reworking';
import { round } from './round';

export async function reworkLine(attempt: Attempt, rework: Rework): Promise<ReworkResult> {
  if (rework.kind === 'fit') return fit(attempt, rework.points, rework.tolerance);
  const { kind, line: alignment, locks = [] } = rework;
  const given = { alignment, locks, evaluation: await runWithoutRaster(attempt).task('evaluate', alignment) };
  const { length, violations } = given.evaluation;
  const { stretch = { from: 0, to: length } } = rework;
  if (stretch.from > length || stretch.to < 0) {
    return { reason: say('reworking.offLine', { length: Math.round(length) }) };
  }
  if (kind === 'repair') return repair(attempt, given, stretch);
  if (kind === 'round') return round(attempt, given, stretch);
  attempt.reporter.line({ ...given, faults: violations, shortfall: 0 });
  return improve(attempt, given, stretch, kind === 'profile' ? 'profile' : 'planAndProfile');
}
