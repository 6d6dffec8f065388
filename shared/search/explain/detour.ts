// Says why a line is far longer than its ends suggest.
import type { Violation } from '../../check/violation';
import type { Problem } from '../../problem/problem';
import { formatChainage } from '../../text/chainage-text';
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

function obstacleText({ rule, subject = '', from }: Violation): string {
  switch (rule) {
    case 'avoid':
      return `The straight crosses the no-go zone "${subject}".`;
    case 'corridor':
      return 'The straight leaves the corridor.';
    case 'via':
    case 'viaLevel':
      return `The straight misses the via point "${subject}".`;
    case 'stationPlace':
    case 'stationLength':
      return `The straight has no site for the station "${subject}".`;
    case 'joinBearing':
      return `The straight is off the bearing of the track joined at the ${from === 0 ? 'start' : 'end'}.`;
    default:
      return `The straight breaks ${rule} at km ${formatChainage(from)}.`;
  }
}

function obstaclesOf({ faults }: FinishedLine, problem: Problem): string[] {
  const isTooSteep = faults.some(({ rule }) => rule === 'maxGradient');
  // A straight that is too short for its climb breaks most rules of the profile.
  const own = isTooSteep ? faults.filter(needsNewPlan) : faults;
  const distinct = own.filter((fault, index) => own.findIndex(({ rule }) => rule === fault.rule) === index);
  const { leastRadius } = designLimits(problem.rules);
  return [
    ...(isTooSteep ? [`${climbOf(problem).text}, and more with curves, stations and joins.`] : []),
    ...distinct.slice(0, MOST_OBSTACLES).map(obstacleText),
    `No curve may be sharper than ${lengthText(leastRadius)}.`,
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
): string {
  const { length, cost } = line.evaluation;
  const shorter = cheapestLegal([straight, ...seen]).find(
    (other) => !isDetour(other.evaluation.length, problem),
  )?.evaluation;
  const reasons =
    shorter && shorter.cost > cost
      ? [
          `A line of ${lengthText(shorter.length)} is legal too, but costs ${rounded(100 * (shorter.cost / cost - 1))} % more.`,
        ]
      : obstaclesOf(straight, problem);
  return `The line is ${lengthText(length)} long, and the direct way ${lengthText(directWay(problem))}. ${reasons.join(' ')}`;
}
