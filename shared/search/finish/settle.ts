import type { Draft } from '../plan/draft';
import { lap, temperatureAt, type Cooling } from '../refine/anneal';
import { SettledLine } from '../refine/settled-line';
import { isStopped, type TaskContext } from '../space/search-space';
import { finishLine, isLegal, type FinishedLine } from './finish-line';

const COOLING: Cooling = { laps: 20, hottest: 1.5, coldest: 0.1 };

/** Moves the plan of a legal line to suit its exact profile, and the profile to suit that plan, so many times. */
export function settle(
  context: TaskContext,
  draft: Draft,
  first: FinishedLine,
  rounds: number,
  times: number,
): FinishedLine {
  const { space, ground, random } = context;
  let [line, best, { bends }] = [first, first, draft];
  for (let time = 0; time < times && !isStopped(space); time++) {
    const plan = new SettledLine(space, ground, { bends, stations: draft.stations }, line.alignment.profile);
    for (let done = 0; done < COOLING.laps && !isStopped(space); done++) {
      lap(plan, space, temperatureAt(COOLING, done), space.prices.cheapest, random);
    }
    if (isStopped(space)) break;
    const next = finishLine(context, { ...draft, bends: plan.bends }, rounds, plan.vertices());
    if (!isLegal(next)) continue;
    [line, bends] = [next, plan.bends];
    if (next.evaluation.cost < best.evaluation.cost) best = next;
  }
  return best;
}
