import { finishLine, isLegal, type FinishedLine } from '../finish-line';
import type { Draft } from '../plan/draft';
import { isStopped, type TaskContext } from '../site/site';
import { sweep, temperatureAt, type Cooling } from './anneal';
import { SettledLine } from './settled-line';

const COOLING: Cooling = { sweeps: 20, hottest: 1.5, coldest: 0.1 };

/** Moves the plan of a legal line to suit its exact profile, and the profile to suit that plan, so many times. */
export function settle(
  context: TaskContext,
  draft: Draft,
  first: FinishedLine,
  rounds: number,
  times: number,
): FinishedLine {
  const { site, ground, random } = context;
  let [line, best, { bends }] = [first, first, draft];
  for (let time = 0; time < times && !isStopped(site); time++) {
    const plan = new SettledLine(site, ground, { bends, stations: draft.stations }, line.alignment.profile);
    for (let done = 0; done < COOLING.sweeps && !isStopped(site); done++) {
      sweep(plan, site, temperatureAt(COOLING, done), site.prices.cheapest, random);
    }
    if (isStopped(site)) break;
    const next = finishLine(context, { ...draft, bends: plan.bends }, rounds, plan.vertices());
    if (!isLegal(next)) continue;
    [line, bends] = [next, plan.bends];
    if (next.evaluation.cost < best.evaluation.cost) best = next;
  }
  return best;
}
