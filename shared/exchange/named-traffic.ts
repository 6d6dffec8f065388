// The words that all exports use for a line's train, stations and sections.
import type { Stretch } from '../alignment/chainage';
import { TRAIN_PRESETS, type WrittenTrain } from '../document/written-train';
import type { Evaluation } from '../evaluation/evaluation';
import type { Train } from '../problem/train';
import { middleOf, type StationSite } from '../works/station-sites';

/** With the mark that a built-in train needs. */
export function trainTitle({ name, isGiven }: Train, written?: WrittenTrain): string {
  if (!isGiven) return 'The default train (typical, not a real train)';
  const isBuiltIn = Object.hasOwn(TRAIN_PRESETS, written?.preset?.trim().toLowerCase() ?? '');
  return isBuiltIn ? `${name} (built in: typical, not a real train)` : name || "The project's own";
}

export function stationTitle({ name, from, to, tracks }: StationSite): string {
  return `${name}, ${Math.round(to - from)} m, ${tracks} ${tracks === 1 ? 'track' : 'tracks'}`;
}

/** The names of the places between which a section of single track runs. */
export function endsOfSection(
  { stations }: Pick<Evaluation, 'stations'>,
  { from, to }: Stretch,
): [string, string] {
  const nameAt = (chainage: number): string | undefined =>
    stations.find((site) => Math.abs(middleOf(site) - chainage) < 1)?.name;
  return [nameAt(from) ?? 'Start', nameAt(to) ?? 'End'];
}
