import { contains, gapsBetween, lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { straightWithin } from '../../alignment/straights';
import { say } from '../../text/message';
import { cheapestLegal, type FinishedLine } from '../finish/finish-line';
import type { Attempt } from '../methods/attempt';
import { needsNewPlan } from '../request/plan-faults';
import { WORKLOADS } from '../run/efforts';
import { SearchReporter } from '../run/search-reporter';
import { FREE } from '../space/course';
import { isStopped } from '../space/search-space';
import { compoundCurvesIn, reachesInto } from './compound-curves';
import {
  afterChange,
  attemptAt,
  newProfiles,
  searchedLines,
  type Reworked,
  type ReworkResult,
} from './reworking';

/** What a search may change. */
export type Scope = 'profile' | 'planAndProfile';

/** As a share of the stretch's cost. A new line that saves less is only another line. */
const LEAST_SAVING = 3e-4;
/** Likewise, to give up a compound curve. A second search of the same ground often saves a little by chance. */
const SAVING_FOR_COMPOUND = 5e-3;

function shareOf(attempt: Attempt, index: number, count: number): Attempt {
  return { ...attempt, reporter: attempt.reporter.share(index, count, 'progressAndLines') };
}

/** Undefined if the stretch has no room for a change. */
async function improveStretch(
  attempt: Attempt,
  line: Reworked,
  stretch: Stretch,
  scope: Scope,
  leastSaving = LEAST_SAVING,
): Promise<ReworkResult | undefined> {
  const replanned = straightWithin(line.alignment.plan, stretch);
  const inPlan = scope === 'profile' ? undefined : await attemptAt(attempt, line, replanned, FREE);
  const inProfile = await attemptAt(
    inPlan ? { ...attempt, reporter: new SearchReporter() } : attempt,
    line,
    stretch,
    FREE,
  );
  if (!inProfile) return undefined;
  const [profiled, searched] = await Promise.all([
    newProfiles(inProfile, WORKLOADS[attempt.settings.effort].polish),
    inPlan ? searchedLines(inPlan) : [],
  ]);
  const candidates: FinishedLine[] = [...profiled, ...searched];
  const [best] = cheapestLegal(candidates);
  const wasLegal = !line.evaluation.violations.some((violation) => contains(stretch, violation));
  const { cost, length } = line.evaluation;
  const worthwhile = cost * (1 - (leastSaving * lengthOf(stretch)) / length);
  if (best && !(wasLegal && best.evaluation.cost > worthwhile))
    return { line: afterChange(line, replanned, best) };
  return wasLegal ? { line } : { failed: candidates, problem: inProfile.problem };
}

/** The compound curves of a stretch whose plan breaks no rule. */
function soundCompounds(line: Reworked, stretch: Stretch): Stretch[] {
  const faults = line.evaluation.violations.filter(needsNewPlan);
  return compoundCurvesIn(line, stretch).filter(
    (curve) => !faults.some((fault) => reachesInto(fault, curve)),
  );
}

/**
 * Searches the plan between the sound compound curves, and the profile over them. Then each curve in turn is put in
 * question, and last all together: they go only for a clear saving, or if the line is not legal with them.
 */
async function replanStretch(
  attempt: Attempt,
  given: Reworked,
  stretch: Stretch,
): Promise<ReworkResult | undefined> {
  const curves = soundCompounds(given, stretch);
  if (curves.length === 0) return improveStretch(attempt, given, stretch, 'planAndProfile');
  const gaps = gapsBetween(curves, stretch);
  const searches = gaps.length + 1 + curves.length + (curves.length > 1 ? 1 : 0);
  let [line, done] = [given, 0];
  let result: ReworkResult | undefined;
  const whole = (): Stretch => ({
    ...stretch,
    to: stretch.to + line.evaluation.length - given.evaluation.length,
  });
  const search = async (within: Stretch, scope: Scope, leastSaving?: number): Promise<void> => {
    result = isStopped(attempt)
      ? { line }
      : await improveStretch(shareOf(attempt, done++, searches), line, within, scope, leastSaving);
    if (result && 'line' in result) line = result.line;
  };

  for (const gap of gaps.toReversed()) await search(gap, 'planAndProfile');
  await search(whole(), 'profile');
  for (let index = curves.length - 1; index >= 0; index--) {
    const left = soundCompounds(line, whole());
    const around = { from: left[index - 1]?.to ?? stretch.from, to: left[index + 1]?.from ?? whole().to };
    await search(around, 'planAndProfile', SAVING_FOR_COMPOUND);
  }
  if (curves.length > 1) await search(whole(), 'planAndProfile', SAVING_FOR_COMPOUND);
  return result;
}

/** `stretches` are in order. */
async function improveEach(
  attempt: Attempt,
  given: Reworked,
  stretches: Stretch[],
  scope: Scope,
): Promise<ReworkResult> {
  let line = given;
  let hadRoom = false;
  // From the far end, so that the chainages still to come stay true.
  for (const [index, stretch] of stretches.toReversed().entries()) {
    if (isStopped(attempt)) break;
    const shared = shareOf(attempt, index, stretches.length);
    const result = await (scope === 'profile'
      ? improveStretch(shared, line, stretch, scope)
      : replanStretch(shared, line, stretch));
    if (!result) continue;
    if (!('line' in result)) return result;
    [line, hadRoom] = [result.line, true];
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
  scope: Scope,
): Promise<ReworkResult> {
  const whole = overlapOf(wanted, { from: 0, to: given.evaluation.length });
  const structures = (given.alignment.works ?? []).filter(
    (works) => works.kind !== 'earthwork' && lengthOf(overlapOf(works, whole)) > 0,
  );
  if (scope === 'profile' || structures.length === 0)
    return improveEach(attempt, given, gapsBetween(given.locks, whole), scope);

  // A forced bridge or tunnel is a place that is decided: the plan is searched beside it, and then the profile over it.
  // Only a line that is still not legal may leave that place.
  const step = (index: number): Attempt => shareOf(attempt, index, 2);
  const beside = await improveEach(
    step(0),
    given,
    gapsBetween([...given.locks, ...structures], whole),
    'planAndProfile',
  );
  const line = 'line' in beside ? beside.line : given;
  const growth = line.evaluation.length - given.evaluation.length;
  const stretches = gapsBetween(line.locks, { from: whole.from, to: whole.to + growth });
  const regraded = await improveEach(step(1), line, stretches, 'profile');
  return 'failed' in regraded ? improveEach(step(1), line, stretches, 'planAndProfile') : regraded;
}
