// A broken rule does not say which of the designer's inputs drove the line into it. Searching without each does.
import type { LineEnd, Problem } from '../../problem/problem';
import { type Message, say } from '../../text/message';
import { isLegal } from '../finish/finish-line';
import { attemptSearch, type Attempt } from '../methods/attempt';
import { SearchReporter } from '../run/search-reporter';
import { isStopped } from '../space/search-space';

/** Each takes a quick search, for which the refusal has to wait. */
const MOST_TRIALS = 4;

const unjoined = ({ x, y, level }: LineEnd): LineEnd => ({ x, y, level });
const without = <Item>(items: readonly Item[], item: Item): Item[] => items.filter((each) => each !== item);

function inputsOf(problem: Problem): { title: Message; dropped: Partial<Problem> }[] {
  const { stations, vias, zones, corridors } = problem;
  const { maxLevel, ...rules } = problem.rules;
  const joined = (['from', 'to'] as const).filter(
    (end) => (problem[end].heading ?? problem[end].gradient) !== undefined,
  );
  return [
    ...(maxLevel === undefined
      ? []
      : [{ title: say('without.maxLevel', { limit: maxLevel }), dropped: { rules } }]),
    ...stations.map((each) => ({
      title: say('without.station', { name: each.name }),
      dropped: { stations: without(stations, each) },
    })),
    ...vias.map((each) => ({
      title: say('without.via', { name: each.name }),
      dropped: { vias: without(vias, each) },
    })),
    ...joined.map((end) => ({
      title: say('without.join', { end }),
      dropped: { [end]: unjoined(problem[end]) },
    })),
    ...(corridors.length > 0 ? [{ title: say('without.corridor'), dropped: { corridors: [] } }] : []),
    ...(zones.length > 0 ? [{ title: say('without.zones'), dropped: { zones: [] } }] : []),
  ];
}

/** A sentence that names an input without which there is a legal line, if one is found. */
export async function inputInTheWay(attempt: Attempt): Promise<Message | undefined> {
  for (const { title, dropped } of inputsOf(attempt.problem).slice(0, MOST_TRIALS)) {
    if (isStopped(attempt)) break;
    const lines = await attemptSearch({
      ...attempt,
      problem: { ...attempt.problem, ...dropped },
      settings: { ...attempt.settings, effort: 'quick', alternatives: 1 },
      reporter: new SearchReporter(),
    });
    if (lines.some(isLegal)) return say('noLine.without', { input: title });
  }
  return undefined;
}
