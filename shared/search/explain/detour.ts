// Says why a line is far longer than its ends suggest.
import type { Violation } from '../../check/violation';
import type { Problem } from '../../problem/problem';
import { formatChainage } from '../../text/chainage-text';
import { type Message, sentences, say } from '../../text/message';
import { cheapestLegal, type FinishedLine } from '../finish/finish-line';
import { designLimits } from '../request/design-limits';
import { needsNewPlan } from '../request/plan-faults';
import type { FoundLine } from '../request/search';
import { lengthText, rounded } from '../request/wording';
import { directWay } from '../space/search-window';
import { climbOf } from './no-line';

/** Times the way through the stops. Lines in hilly country are seldom over 1.3. */
const FAR_LONGER = 1.5;
const MOST_OBSTACLES = 3;

function obstacleText({ rule, subject = '', from }: Violation): Message {
  switch (rule) {
    case 'avoid':
      return say('detour.zone', { name: subject });
    case 'corridor':
      return say('detour.corridor');
    case 'via':
    case 'viaLevel':
      return say('detour.via', { name: subject });
    case 'stationPlace':
    case 'stationLength':
      return say('detour.station', { name: subject });
    case 'joinBearing':
      return say('detour.join', { end: from === 0 ? 'from' : 'to' });
    default:
      return say('detour.breach', { rule, at: formatChainage(from) });
  }
}

function obstaclesOf({ faults }: FinishedLine, problem: Problem): Message[] {
  const isTooSteep = faults.some(({ rule }) => rule === 'maxGradient');
  // A straight that is too short for its climb breaks most rules of the profile.
  const own = isTooSteep ? faults.filter(needsNewPlan) : faults;
  const distinct = own.filter((fault, index) => own.findIndex(({ rule }) => rule === fault.rule) === index);
  const { leastRadius } = designLimits(problem.rules);
  return [
    ...(isTooSteep ? [say('detour.climb', { climb: climbOf(problem).text })] : []),
    ...distinct.slice(0, MOST_OBSTACLES).map(obstacleText),
    say('detour.radius', { radius: lengthText(leastRadius) }),
  ];
}

export function isDetour(length: number, problem: Problem): boolean {
  return length > FAR_LONGER * directWay(problem);
}

/** `straight` is on its best profile, and `seen` holds the other lines that the search has judged. */
export function whyDetour(
  line: FoundLine,
  problem: Problem,
  straight: FinishedLine,
  seen: readonly FinishedLine[],
): Message {
  const { length, cost } = line.evaluation;
  const shorter = cheapestLegal([straight, ...seen]).find(
    (other) => !isDetour(other.evaluation.length, problem),
  )?.evaluation;
  const reasons =
    shorter && shorter.cost > cost
      ? [
          say('detour.shorterIsDearer', {
            length: lengthText(shorter.length),
            percent: rounded(100 * (shorter.cost / cost - 1)),
          }),
        ]
      : obstaclesOf(straight, problem);
  return sentences(
    say('detour.length', { length: lengthText(length), way: lengthText(directWay(problem)) }),
    ...reasons,
  );
}
