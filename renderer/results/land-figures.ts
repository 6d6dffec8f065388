import type { Evaluation } from '../../shared/evaluation/evaluation';
import { TAKEN_KINDS, takesKnownLand } from '../../shared/exchange/named-land';
import type { Figure } from '../lines/comparison';
import { metres, number, t, volume, withUnit } from '../preferences/wording';
import { materialTitle } from '../profile/materials';

const hectares = (value: number): string => withUnit(number(value, 2), t('taken.hectares'));
const count = (value: number): string => number(value);

/** Those by which at least one of the lines has something to show. */
const shownBy = (lines: Evaluation[], figures: Figure[]): Figure[] =>
  figures.filter(({ value }) => lines.some(value));

export function materialFigures(lines: Evaluation[]): Figure[] {
  const cutOf = ({ quantities }: Evaluation) => new Map(Object.entries(quantities?.cutByMaterial ?? {}));
  const figures = [...new Set(lines.flatMap((line) => [...cutOf(line).keys()]))].map((name): Figure => ({
    title: materialTitle(name),
    value: (line) => cutOf(line).get(name) ?? 0,
    text: volume,
    isDetail: true,
  }));
  return shownBy(lines, figures);
}

/** What the lines cross and take; none where nothing is known of the land. */
export function takenFigures(lines: Evaluation[]): Figure[] {
  const crossings = shownBy(lines, [
    { title: t('tables.crossings'), value: (line) => line.crossings.length, text: count },
  ]);
  if (!lines.some(takesKnownLand)) return crossings;
  const kinds = TAKEN_KINDS.map((kind): Figure => ({
    title: t(`taken.${kind}`),
    value: ({ landTake }) => landTake.hectares[kind] ?? 0,
    text: hectares,
    isDetail: true,
  }));
  return [
    ...crossings,
    { title: t('tables.buildings'), value: ({ landTake }) => landTake.buildings.length, text: count },
    {
      title: t('tables.land'),
      value: ({ quantities }) => quantities && quantities.landArea / 1e4,
      text: hectares,
    },
    ...shownBy(lines, [
      ...kinds,
      {
        title: t('taken.relocated'),
        value: ({ landTake }) => landTake.relocated,
        text: (length) => metres(length),
      },
    ]),
  ];
}
