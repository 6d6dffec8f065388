// The one way to a profile: a first one near a guide, improved in rounds, judged, and solved again where a rule
// that only the finished line shows was broken.
import { ProfileCurve, type Profile } from '../../alignment/profile';
import type { Random } from '../../base/random';
import type { Violation } from '../../check/violation';
import { RIVER_RULES } from '../../works/river-demands';
import { needsNewPlan } from '../request/plan-faults';
import type { FoundLine } from '../request/search';
import { cheapestLevels } from './cheapest-levels';
import { firstProfile, vertexAfterJoin } from './first-profile';
import type { LevelGuide, Vertex } from './grade-line';
import { improveProfile, wholeProfile } from './improve-profile';
import type { ProfileProblem } from './profile-problem';
import { regraded } from './regrade';
import { addRemedies } from './remedies';
import { roundProfile } from './round-profile';
import { verticesIn } from './span';

export type ProfileStart =
  /** Levels that nearly suit the plan, and perhaps good places for vertices. */
  | { from: 'guide'; guide: LevelGuide; vertices?: readonly Vertex[] }
  /** The profile that the line has. */
  | { from: 'profile'; profile: Profile }
  | { from: 'ground' };

export interface JudgedLine extends FoundLine {
  /** The violations that the search answers for: all, unless it was given a line with some elsewhere. */
  faults: Violation[];
}

export interface Solving {
  rounds: number;
  random: Random;
  judge: (profile: Profile) => JudgedLine;
  /** A line that is left in a flood is handed back for a new plan: to regrade it may take it deep under the valley. */
  leavesFloods?: boolean;
}

const MOST_REMEDIES = 4;

export const FLOOD_RULES: readonly string[] = [...RIVER_RULES, 'riverCover'];

/** The rules that leave a gap among the legal gradients or levels, where small changes of a profile come to rest. */
const RULES_WITH_GAPS = [
  'minTunnelGradient',
  'minCuttingGradient',
  'minEmbankmentHeight',
  'crossingClearance',
  'maxGradeChange',
  'minVerticalRadius',
  'noTunnelSag',
  ...FLOOD_RULES,
];

function isStuck({ constraints: { gradientLimits } }: ProfileProblem, faults: readonly Violation[]): boolean {
  const isHopeless = (fault: Violation): boolean =>
    needsNewPlan(fault) ||
    (fault.rule === 'minTunnelGradient' && gradientLimits.between(fault.from, fault.to) < fault.limit);
  return faults.some(({ rule }) => RULES_WITH_GAPS.includes(rule)) && !faults.some(isHopeless);
}

/** The whole profile, round if the problem asks for that. */
export function setOut(task: ProfileProblem, vertices: readonly Vertex[]): Profile {
  const { shape } = task.space.problem;
  return wholeProfile(shape ? roundProfile(task, vertices, shape.steps) : vertices, task);
}

function firstFrom(task: ProfileProblem, start: ProfileStart): ReturnType<typeof firstProfile> {
  const { span, limits } = task.constraints;
  switch (start.from) {
    case 'guide':
      return firstProfile(task, start.guide, start.vertices);
    case 'ground':
      return firstProfile(
        task,
        cheapestLevels(task, vertexAfterJoin(span, 1, limits), vertexAfterJoin(span, -1, limits)),
      );
    case 'profile':
      return { vertices: verticesIn(span, start.profile), shortfall: 0 };
  }
}

/** `shortfall` is the rise that the plan is too short for, in metres. */
export function solveProfile(
  task: ProfileProblem,
  start: ProfileStart,
  { rounds, random, judge, leavesFloods }: Solving,
): JudgedLine & { shortfall: number } {
  let { vertices, shortfall } = firstFrom(task, start);
  let isRegraded = false;
  for (let remedies = 0; ; remedies++) {
    const profile =
      shortfall > 0
        ? wholeProfile(vertices, task)
        : setOut(task, improveProfile(task, vertices, rounds, random));
    const line = { ...judge(profile), shortfall };
    if (shortfall > 0 || remedies === MOST_REMEDIES) return line;
    if (leavesFloods && line.faults.some(({ rule }) => FLOOD_RULES.includes(rule))) return line;
    if (addRemedies(task, line, line.faults)) {
      ({ vertices, shortfall } = firstProfile(task, new ProfileCurve(profile)));
    } else if (!isRegraded && isStuck(task, line.faults)) {
      [vertices, isRegraded] = [regraded(task, new ProfileCurve(profile)), true];
    } else {
      return line;
    }
  }
}
