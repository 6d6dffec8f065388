// Some rules hold only where the finished line has a tunnel or crosses itself. They are met by solving the
// profile, checking it, and asking more of the constraints wherever one was broken.
import type { Stretch } from '../../alignment/chainage';
import { ProfileCurve } from '../../alignment/profile';
import { distance } from '../../base/geometry';
import type { Violation } from '../../check/violation';
import type { FoundLine } from '../request/search';
import type { ProfileProblem } from './profile-problem';

/** A remedy reaches this far beyond a tunnel, whose portals will move with the profile. */
const PORTAL_ALLOWANCE = 40;
/** The checker's reach, and its least separation in chainage, with room to spare. */
const CROSSING_REACH = 16;
const CROSSING_SEPARATION = 150;

function tunnelAt({ from, to }: Stretch, { evaluation }: FoundLine): Stretch {
  const tunnel = evaluation.structures.find(
    (each) => each.kind === 'tunnel' && each.from < to && from < each.to,
  );
  return { from: (tunnel?.from ?? from) - PORTAL_ALLOWANCE, to: (tunnel?.to ?? to) + PORTAL_ALLOWANCE };
}

/** Whichever of the two passes is the higher stays so. */
function separate(task: ProfileProblem, crossing: Violation, { alignment }: FoundLine): void {
  const { line } = task.ground;
  const profile = new ProfileCurve(alignment.profile);
  const { first, end } = line.runOver(crossing);
  const pointAt = (index: number) => ({ x: line.x[index]!, y: line.y[index]! });
  const points = Array.from({ length: end - first }, (_, index) => pointAt(first + index));
  const others = line.runsWhere(
    (index) =>
      line.chainage[index]! > crossing.to + CROSSING_SEPARATION &&
      points.some((point) => distance(point, pointAt(index)) < CROSSING_REACH),
  );
  const levelOf = ({ from, to }: Stretch): number => profile.levelAt((from + to) / 2);
  const here = { from: crossing.from - CROSSING_REACH, to: crossing.to + CROSSING_REACH };
  for (const other of others) {
    const [lower, upper] = levelOf(here) <= levelOf(other) ? [here, other] : [other, here];
    const middle = (levelOf(here) + levelOf(other)) / 2;
    task.constraints.keepBelow(lower, middle - crossing.limit / 2);
    task.constraints.keepAbove(upper, middle + crossing.limit / 2);
  }
}

/** Whether anything was added that a new profile could act on. */
export function addRemedies(
  task: ProfileProblem,
  line: FoundLine,
  faults = line.evaluation.violations,
): boolean {
  const remedied = faults.filter((violation) => {
    if (violation.rule === 'minCrossingClearance') separate(task, violation, line);
    else if (violation.rule === 'noTunnelSag') task.constraints.forbidSags(tunnelAt(violation, line));
    else if (violation.rule === 'longTunnelGradient')
      task.constraints.gradientLimits.restrict(tunnelAt(violation, line), violation.limit);
    else return false;
    return true;
  });
  return remedied.length > 0;
}
