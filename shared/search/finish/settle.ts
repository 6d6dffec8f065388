import type { Draft } from '../plan/draft';
import { lap, temperatureAt, type Cooling } from '../refine/anneal';
import { SettledLine } from '../refine/settled-line';
import { isStopped } from '../space/search-space';
import { finishLine, isLegal, type FinishedLine, type Solved } from './finish-line';
import { balanced, earthValuesFor, meritOf, polished, type Polish } from './polish';

/** A calm profile is further from the annealer's supple one, so its plan has further to move. */
const COOLINGS = {
  plain: { laps: 20, hottest: 1.5, coldest: 0.1 },
  calm: { laps: 50, hottest: 4, coldest: 0.1 },
} satisfies Record<string, Cooling>;

export interface Settling {
  draft: Draft;
  rounds: number;
  times: number;
}

/** Makes the most of a legal line. With `settling`, its plan is moved to suit its profile, and the profile to suit that. */
export function settle(first: Solved, polish: Polish | undefined, settling?: Settling): FinishedLine {
  const { context } = first.profiling;
  const { space, ground, random } = context;
  const values = polish && earthValuesFor(space);
  const balance = (solved: Solved): Solved => (values ? balanced(solved, values, polish.passes) : solved);
  let best = balance(first);
  if (settling) {
    const { draft, rounds, times } = settling;
    const cooling = space.problem.shape ? COOLINGS.calm : COOLINGS.plain;
    let [{ line }, { bends }] = [best, draft];
    for (let time = 0; time < times && !isStopped(space); time++) {
      const plan = new SettledLine(
        space,
        ground,
        { bends, stations: draft.stations },
        line.alignment.profile,
        values,
      );
      for (let done = 0; done < cooling.laps && !isStopped(space); done++) {
        lap(plan, space, temperatureAt(cooling, done), space.prices.cheapest, random);
      }
      if (isStopped(space)) break;
      const solved = finishLine(context, { ...draft, bends: plan.bends }, rounds, {
        vertices: plan.vertices(),
        values,
        leavesFloods: true,
      });
      if (!isLegal(solved.line)) continue;
      const next = balance(solved);
      [line, bends] = [next.line, plan.bends];
      if (meritOf(space, line) < meritOf(space, best.line)) best = next;
    }
  }
  return polish ? polished(best, values, polish.moves) : best.line;
}
