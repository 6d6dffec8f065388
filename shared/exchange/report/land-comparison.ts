import type { Summary } from '../../evaluation/summary';
import { LAND_TITLES, TAKEN_KINDS, takesKnownLand } from '../named-land';
import { rounded, type Cell } from '../tables/table';

export type Figure = [title: string, of: (summary: Summary) => Cell];

export function groundFigures(summaries: Summary[]): Figure[] {
  const cutIn = ({ cutByMaterial = {} }: Summary) => new Map(Object.entries(cutByMaterial));
  const names = new Set(
    summaries.flatMap((summary) => [...cutIn(summary)].flatMap(([name, volume]) => (volume > 0 ? name : []))),
  );
  return [
    ...[...names].map((name): Figure => [
      `Cut in ${name} m³`,
      (line) => rounded(cutIn(line).get(name) ?? 0, 0),
    ]),
    ['Topsoil m³', ({ topsoilVolume }) => rounded(topsoilVolume ?? NaN, 0)],
    ['Tunnel muck m³', ({ muckVolume }) => rounded(muckVolume ?? NaN, 0)],
  ];
}

/** Only those by which some line has anything to show. */
export function takenFigures(summaries: Summary[]): Figure[] {
  const figures: Figure[] = [
    ['Buildings', ({ landTake }) => landTake.buildings.length],
    ...TAKEN_KINDS.map((kind): Figure => [
      `${LAND_TITLES[kind]} ha`,
      ({ landTake }) => rounded(landTake.hectares[kind] ?? 0, 2),
    ]),
    ['Roads and railways to move m', ({ landTake }) => rounded(landTake.relocated, 0)],
  ];
  return summaries.some(takesKnownLand)
    ? figures.filter(([, of], index) => index === 0 || summaries.some(of))
    : [];
}
