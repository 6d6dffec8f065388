import { contains, gapsBetween, lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { say } from '../../text/message';
import { cheapestLegal, type FinishedLine } from '../finish/finish-line';
import type { Attempt } from '../methods/attempt';
import { straightWithin } from '../part/part';
import { SearchReporter } from '../run/search-reporter';
import { FREE } from '../space/course';
import { isStopped } from '../space/search-space';
import {
  afterChange,
  attemptAt,
  newProfiles,
  searchedLines,
  type Reworked,
  type ReworkResult,
} from './reworking';

/** As a share of the stretch's cost. A new line that saves less is only another line. */
const LEAST_SAVING = 3e-4;

/** `stretches` are in order. */
async function improveEach(
  attempt: Attempt,
  given: Reworked,
  stretches: Stretch[],
  keepsPlan: boolean,
): Promise<ReworkResult> {
  let line = given;
  let hadRoom = false;
  // From the far end, so that the chainages still to come stay true.
  for (const [index, stretch] of stretches.toReversed().entries()) {
    if (isStopped(attempt)) break;
    const shared = { ...attempt, reporter: attempt.reporter.share(index, stretches.length, true) };
    const replanned = straightWithin(line.alignment.plan, stretch);
    const inPlan = keepsPlan ? undefined : await attemptAt(shared, line, replanned, FREE);
    const inProfile = await attemptAt(
      inPlan ? { ...shared, reporter: new SearchReporter() } : shared,
      line,
      stretch,
      FREE,
    );
    if (!inProfile) continue;
    hadRoom = true;
    const [profiled, searched] = await Promise.all([
      newProfiles(inProfile),
      inPlan ? searchedLines(inPlan) : [],
    ]);
    const candidates: FinishedLine[] = [...profiled, ...searched];
    const [best] = cheapestLegal(candidates);
    const wasLegal = !line.evaluation.violations.some((violation) => contains(stretch, violation));
    const { cost, length } = line.evaluation;
    const worthwhile = cost * (1 - (LEAST_SAVING * lengthOf(stretch)) / length);
    if (best && !(wasLegal && best.evaluation.cost > worthwhile)) line = afterChange(line, replanned, best);
    else if (!wasLegal) return { failed: candidates, problem: inProfile.problem };
  }
  if (hadRoom || isStopped(attempt)) return { line };
  return {
    reason: say('reworking.noRoom'),
  };
}

/** Makes the unlocked parts of a stretch cheaper, or at least legal. What is legal never becomes dearer. */
export async function improve(
  attempt: Attempt,
  given: Reworked,
  wanted: Stretch,
  keepsPlan: boolean,
): Promise<ReworkResult> {
  const whole = overlapOf(wanted, { from: 0, to: given.evaluation.length });
  const structures = (given.alignment.works ?? []).filter(
    (works) => works.kind !== 'earthwork' && lengthOf(overlapOf(works, whole)) > 0,
  );
  if (keepsPlan || structures.length === 0)
    return improveEach(attempt, given, gapsBetween(given.locks, whole), keepsPlan);

  // A forced bridge or tunnel is a place that is decided: the plan is searched beside it, and then the profile over it.
  // Only a line that is still not legal may leave that place.
  const step = (index: number): Attempt => ({ ...attempt, reporter: attempt.reporter.share(index, 2, true) });
  const beside = await improveEach(
    step(0),
    given,
    gapsBetween([...given.locks, ...structures], whole),
    false,
  );
  const line = 'line' in beside ? beside.line : given;
  const growth = line.evaluation.length - given.evaluation.length;
  const stretches = gapsBetween(line.locks, { from: whole.from, to: whole.to + growth });
  const regraded = await improveEach(step(1), line, stretches, true);
  return 'failed' in regraded ? improveEach(step(1), line, stretches, false) : regraded;
}
