// Finishes a draft, and goes back to its plan where the exact profile shows a fault that the annealer did not see.
import { lengthOf, overlapOf, type Stretch } from '../../alignment/chainage';
import { planLength } from '../../alignment/plan';
import { planOf } from '../plan/bends';
import type { Draft } from '../plan/draft';
import { FLOOD_RULES } from '../profile/solve-profile';
import type { Cooling } from '../refine/anneal';
import { annealed } from '../refine/drafting';
import { placeStations, type LoopLessons } from '../refine/place-stations';
import { withLowerBridges } from '../space/search-prices';
import { isStopped, type SearchSpace, type TaskContext } from '../space/search-space';
import { finishLine, isLegal, roundIfPossible, type FinishedLine } from './finish-line';
import type { Polish } from './polish';
import { settle } from './settle';

const MOST_REPLANNINGS = 5;
const FLOOD_REPLANNINGS = 3;
/** The room to clear a flood is wanted near it, and an easier gradient spreads it over the whole climb. */
const RISE_PER_FLOODED_METRE = 3;
const SPARE_RISE = 0.3;
const SPARE_HEIGHT = 2;
const SPACING_RULES = ['maxStationSpacing', 'capacity'];
const LEVEL_RULES = [
  'stationTooHigh',
  'stationTooDeep',
  'crossingClearance',
  'waterClearance',
  ...FLOOD_RULES,
];
/** In metres: a fault so near a loop is on its approach. */
const LOOP_APPROACH = 200;
const CLOSER_LOOPS = 0.94;
const REPLANNING: Cooling = { laps: 25, hottest: 2, coldest: 0.5 };

/** Whether finishing may go back to the plan, or must leave it as it was drafted. */
export type PlanMode = 'open' | 'fixed';

export interface Finish {
  draft: Draft;
  rounds: number;
  plan: PlanMode;
  settlings?: number;
  polish?: Polish;
}

function worstExcess({ faults }: FinishedLine, broken: string): number {
  return faults.reduce(
    (most, { rule, actual, limit }) => Math.max(most, rule === broken ? Math.abs(actual - limit) : 0),
    0,
  );
}

/** The rise by which a line fails to reach its end, or the level of a via point or a station. */
function riseMissedBy(line: FinishedLine): number {
  return Math.max(line.shortfall, worstExcess(line, 'viaLevel'), worstExcess(line, 'stationLevel'));
}

/** The loops whose level stretch may be what keeps the profile from a rule. */
function troubledLoops({ faults, evaluation }: FinishedLine): Stretch[] {
  const ofLevels = faults.filter(({ rule }) => LEVEL_RULES.includes(rule));
  return evaluation.stations.filter(
    (site) =>
      site.kind === 'loop' && ofLevels.some((fault) => lengthOf(overlapOf(site, fault)) > -LOOP_APPROACH),
  );
}

export function keptLower(space: SearchSpace, metres: number): SearchSpace {
  return { ...space, prices: withLowerBridges(space.prices, space.problem, metres) };
}

/**
 * An open plan is annealed again if it turns out a little too short for its climb, stands too high
 * over a gorge, cannot clear a flood, or has its loops too far apart or on unfit ground.
 */
export function finishDraft(
  context: TaskContext,
  { draft, rounds, plan, settlings = 0, polish }: Finish,
): FinishedLine {
  let { space } = context;
  let gradient = space.limits.gradient;
  const lessons: LoopLessons = { closer: 1, unfit: [] };
  for (let attempt = 0; ; attempt++) {
    const isLast = plan === 'fixed' || attempt === MOST_REPLANNINGS || isStopped(space);
    const solve = (within: TaskContext) =>
      finishLine(within, draft, rounds, { leavesFloods: !isLast && attempt < FLOOD_REPLANNINGS });
    const solved = isLast ? roundIfPossible(context, solve) : solve(context);
    const { line } = solved;
    if (isLegal(line))
      return settle(solved, polish, isLast ? undefined : { draft, rounds, times: settlings });
    if (isLast) return line;
    const flooded =
      attempt < FLOOD_REPLANNINGS ? Math.max(...FLOOD_RULES.map((rule) => worstExcess(line, rule))) : 0;
    const missed = Math.max(riseMissedBy(line), RISE_PER_FLOODED_METRE * flooded);
    const climb = planLength(planOf(draft.bends, space.limits)) / (1 + space.problem.vias.length);
    const tooHigh = worstExcess(line, 'maxBridgeHeight');
    const troubled = space.problem.stationWorks ? troubledLoops(line) : [];
    const isTooFar = line.faults.some(({ rule }) => SPACING_RULES.includes(rule));
    if (missed > 0) gradient -= Math.min(0.05 * gradient, (missed + SPARE_RISE) / climb);
    else if (tooHigh > 0) space = keptLower(space, tooHigh + attempt * SPARE_HEIGHT);
    else if (troubled.length > 0 || isTooFar) {
      lessons.unfit = [...lessons.unfit, ...troubled];
      if (isTooFar) lessons.closer *= CLOSER_LOOPS;
      draft = { ...draft, stations: placeStations(draft, space, lessons) };
    } else return line;
    draft = annealed(space, draft, REPLANNING, context.random, gradient);
  }
}
