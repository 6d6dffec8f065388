import type { Generation } from './efforts';
import { byEstimate, type PricedDraft } from './plan/draft';
import { isSpoilt } from './refine/anneal';
import { rejoined, sectionsOf } from './refine/sections';
import type { SearchProgress } from './search';
import type { SearchRun } from './search-run';

const MOST_DONORS = 12;
/** Each round's cuts move on by this share of a section. By the golden ratio, none falls near an earlier one. */
const STAGGER = 0.382;

/** Splices the draft with its donors, and anneals it in sections that are cut anew for each round. */
async function child(
  run: SearchRun,
  parent: { draft: PricedDraft; donors: PricedDraft[] },
  generation: Generation,
  rank: number,
): Promise<PricedDraft> {
  const { rounds, sweeps } = generation;
  // A round may have one section more than its count, as its first and last are cut short.
  let stream = run.reserve(2 + rounds * (generation.sections + 1));
  let draft = await run.task('splice', parent, stream++);
  for (let round = 0; round < rounds; round++) {
    const sections = sectionsOf(draft, generation.sections, (STAGGER * (round + rank * rounds)) % 1);
    const sweepAt = (done: number): number => Math.round((done * sweeps) / rounds);
    const work = { draft, cooling: generation, sweeps: { first: sweepAt(round), end: sweepAt(round + 1) } };
    const results = sections.map((section) => run.task('anneal', { ...work, section }, stream++));
    draft = rejoined(draft, sections, await Promise.all(results));
  }
  // The sections' estimates only roughly add up, so the whole is priced again.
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
