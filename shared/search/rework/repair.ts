// A repair tries the smallest change first: the profile alone, then the plan held close, each over a longer and
// longer stretch, and only then a free search.
import { contains, gapsBetween, lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { movedStretch } from '../../alignment/chainage-map';
import { straightAround, straightWithin } from '../../alignment/straights';
import type { Violation } from '../../check/violation';
import { replanningOfStretch } from '../../edit/replace-stretch';
import { formatChainage } from '../../text/chainage-text';
import { type Message, say } from '../../text/message';
import { withNotes } from '../../text/said';
import { cheapestLegal, isLegal, type FinishedLine } from '../finish/finish-line';
import type { Attempt } from '../methods/attempt';
import { designLimits } from '../request/design-limits';
import { needsNewPlan } from '../request/plan-faults';
import { FREE, type Hold } from '../space/course';
import { isStopped } from '../space/search-space';
import { compoundCurvesIn, reachesInto } from './compound-curves';
import {
  afterChange,
  attemptAt,
  closeLines,
  newProfiles,
  searchedLines,
  unlocked,
  type Reworked,
  type ReworkResult,
} from './reworking';

const WAYS = { profile: newProfiles, plan: closeLines, search: searchedLines };

const heldWithin = (tolerance: number): Hold => ({ hold: 'line', tolerance });

/** `margin` is on each side of the violation, in grade lengths or least radii. */
const RUNGS: { way: keyof typeof WAYS; margin: number; hold: Hold }[] = [
  { way: 'profile', margin: 1.5, hold: heldWithin(5) },
  { way: 'plan', margin: 1.5, hold: heldWithin(5) },
  { way: 'profile', margin: 4, hold: heldWithin(5) },
  { way: 'plan', margin: 4, hold: heldWithin(10) },
  { way: 'profile', margin: 12, hold: heldWithin(5) },
  { way: 'profile', margin: 40, hold: heldWithin(5) },
  { way: 'plan', margin: 12, hold: heldWithin(40) },
  { way: 'search', margin: 12, hold: FREE },
  { way: 'search', margin: 40, hold: FREE },
  { way: 'search', margin: Infinity, hold: FREE },
];

/** A repair that adds more than this share to the cost gives way to a wider one that adds half as much. */
const DEAR_REPAIR = 0.05;

/**
 * Where the plan may change, at each climb of the rungs: clear of all compound curves, then of those that the
 * violation does not reach into, and last anywhere in the gap. Undefined where the profile alone may.
 */
function roomsForPlan(line: Reworked, violation: Violation, gap: Stretch): (Stretch | undefined)[] {
  const curves = compoundCurvesIn(line, gap);
  return [curves, curves.filter((curve) => !reachesInto(violation, curve)), []].map((kept) =>
    gapsBetween(kept, gap).find((room) => contains(room, violation)),
  );
}

/** The stretch that was changed, and the line with it mended; or else every attempt. */
async function mend(
  attempt: Attempt,
  line: Reworked,
  violation: Violation,
  gap: Stretch,
): Promise<{ stretch: Stretch; mended: FinishedLine } | FinishedLine[]> {
  const { gradeLength, leastRadius } = designLimits(attempt.problem.rules);
  const { plan } = line.alignment;
  const failed: FinishedLine[] = [];
  let best: { stretch: Stretch; mended: FinishedLine } | undefined;
  const extraOf = ({ evaluation }: FinishedLine): number => evaluation.cost - line.evaluation.cost;
  const tried = new Set<string>();
  const rungs = roomsForPlan(line, violation, gap).flatMap((room) =>
    RUNGS.map((rung) => ({ ...rung, room })),
  );
  for (const { way, margin, hold, room } of rungs) {
    const reach = margin * Math.max(gradeLength, leastRadius);
    const around = overlapOf(gap, { from: violation.from - reach, to: violation.to + reach });
    const stretch =
      way === 'profile'
        ? around
        : room && straightWithin(plan, overlapOf(room, straightAround(plan, around)));
    if (!stretch) continue;
    const isHopeless =
      way === 'profile' &&
      line.evaluation.violations.some((each) => contains(stretch, each) && needsNewPlan(each));
    const rung = JSON.stringify([way, stretch, hold]);
    if (isStopped(attempt) || isHopeless || tried.has(rung) || !contains(stretch, violation)) continue;
    tried.add(rung);
    const within = await attemptAt(attempt, line, stretch, hold);
    const lines = within ? await WAYS[way](within) : [];
    const mended = way === 'search' ? cheapestLegal(lines)[0] : lines.find(isLegal);
    failed.push(...lines);
    if (mended && (!best || extraOf(mended) < extraOf(best.mended) / 2)) best = { stretch, mended };
    if (best && extraOf(best.mended) < DEAR_REPAIR * line.evaluation.cost) break;
  }
  return best ?? failed;
}

const placeOf = ({ rule, from }: Violation) => ({ rule, at: formatChainage(from) });

function whyLeft(line: Reworked, violation: Violation): Message {
  return unlocked(line).some((gap) => contains(gap, violation))
    ? say('repair.noWay', placeOf(violation))
    : say('repair.locked', placeOf(violation));
}

/**
 * Mends the violations that touch a stretch, from the far end so that the chainages still to come stay true.
 * One that is locked, or cannot be mended, is left and named, unless the caller wants `all` mended or nothing.
 */
export async function repair(
  attempt: Attempt,
  given: Reworked,
  wanted: Stretch,
  need: 'all' | 'any' = 'any',
): Promise<ReworkResult> {
  const touching = ({ evaluation }: Reworked): Violation[] =>
    evaluation.violations.filter((violation) => lengthOf(overlapOf(violation, wanted)) >= -1e-6);
  const count = touching(given).length;
  let line = given;
  let failure: ReworkResult | undefined;
  for (let done = 0, left = 0; done < count && !(isStopped(attempt) && done > 0); done++) {
    const violation = touching(line).at(-1 - left);
    if (!violation) break;
    const gap = unlocked(line).find((each) => contains(each, violation));
    const share = { ...attempt, reporter: attempt.reporter.share(done, count, 'progress') };
    const result = gap ? await mend(share, line, violation, gap) : [];
    if (Array.isArray(result)) {
      const reason = gap ? say('repair.noRoom', placeOf(violation)) : whyLeft(line, violation);
      failure ??= result.length > 0 ? { failed: result, problem: attempt.problem } : { reason };
      if (need === 'all') return failure;
      left++;
    } else {
      const { stretch, mended } = result;
      const { moved } = replanningOfStretch({ line: line.alignment, stretch }, mended.alignment.plan);
      wanted = movedStretch(wanted, moved);
      line = afterChange(line, stretch, mended);
    }
  }
  if (failure && line === given) return failure;
  const notes = isStopped(attempt) ? [] : touching(line).map((violation) => whyLeft(line, violation));
  return { line: notes.length > 0 ? { ...line, ...withNotes(notes) } : line };
}
