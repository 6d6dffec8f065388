import { byEstimate, type PricedDraft } from '../plan/draft';
import { isSpoilt } from '../refine/anneal';
import { rejoined, portionsOf } from '../refine/portions';
import type { SearchProgress } from '../request/search';
import type { Generation } from '../run/efforts';
import type { SearchRun } from '../run/search-run';

const MOST_DONORS = 12;
/** Each round's cuts move on by this share of a portion. By the golden ratio, none falls near an earlier one. */
const STAGGER = 0.382;

/** Splices the draft with its donors, and anneals it in portions that are cut anew for each round. */
async function child(
  run: SearchRun,
  parent: { draft: PricedDraft; donors: PricedDraft[] },
  generation: Generation,
  rank: number,
): Promise<PricedDraft> {
  const { rounds, laps } = generation;
  // A round may have one portion more than its count, as its first and last are cut short.
  let stream = run.reserve(2 + rounds * (generation.portions + 1));
  let draft = await run.task('splice', parent, stream++);
  for (let round = 0; round < rounds; round++) {
    const portions = portionsOf(draft, generation.portions, (STAGGER * (round + rank * rounds)) % 1);
    const lapAt = (done: number): number => Math.round((done * laps) / rounds);
    const work = { draft, cooling: generation, laps: { first: lapAt(round), end: lapAt(round + 1) } };
    const results = portions.map((portion) => run.task('anneal', { ...work, portion }, stream++));
    draft = rejoined(draft, portions, await Promise.all(results));
  }
  // The portions' estimates only roughly add up, so the whole is priced again.
  draft = await run.task('splice', { draft, donors: [] }, stream);
  if (!isSpoilt(parent.draft.estimate, draft.estimate)) return draft;
  return run.task('anneal', { draft: parent.draft, cooling: { ...generation, isStrict: true } }, stream);
}

/** The children of the cheapest drafts; both lists have the cheapest first. */
export async function nextGeneration(
  run: SearchRun,
  drafts: readonly PricedDraft[],
  generation: Generation,
  until: SearchProgress,
): Promise<PricedDraft[]> {
  const parents = drafts.slice(0, generation.parents);
  const children = Array.from({ length: generation.lines }, (_, rank) => {
    const draft = parents[rank % parents.length]!;
    const donors = drafts.filter((donor) => donor !== draft).slice(0, MOST_DONORS);
    return child(run, { draft, donors }, generation, rank);
  });
  return (await run.all(children, until)).sort(byEstimate);
}
