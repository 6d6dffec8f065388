import { sum } from 'd3-array';
import { CONSTRUCTION_ITEMS, OPERATING_ITEMS } from '../../shared/cost/ledger';
import type { Evaluation } from '../../shared/project/evaluation';
import { kilometres, metres, money, number, perMille, t, volume, withUnit } from '../preferences/wording';

export interface Figure {
  title: string;
  /** Less is better. Undefined where the figure does not apply. */
  value: (evaluation: Evaluation) => number | null | undefined;
  text: (value: number, evaluation: Evaluation) => string;
  isDetail?: boolean;
}

function structureFigure(kind: 'bridge' | 'tunnel'): Figure {
  const built = ({ structures }: Evaluation) => structures.filter((structure) => structure.kind === kind);
  return {
    title: t(`figure.${kind}s`),
    value: (evaluation) => sum(built(evaluation), ({ from, to }) => to - from),
    text: (length, evaluation) => (length > 0 ? `${built(evaluation).length} · ${metres(length)}` : '0'),
  };
}

const minutes = (seconds: number | null): string => number((seconds ?? NaN) / 60, 1);

/** The rows of the table of alternatives. */
export function figures(currency: string): Figure[] {
  const cost = (value: number): string => money(value, currency);
  const items = (names: readonly (keyof Evaluation['breakdown']['byItem'])[]): Figure[] =>
    names.map((item) => ({
      title: t(`item.${item}`),
      value: ({ breakdown }) => breakdown.byItem[item],
      text: cost,
      isDetail: true,
    }));
  return [
    { title: t('figure.cost'), value: (line) => line.cost, text: cost },
    {
      title: t('figure.violations'),
      value: (line) => line.violations.length,
      text: (count) => number(count),
    },
    { title: t('figure.length'), value: (line) => line.length, text: kilometres },
    structureFigure('tunnel'),
    structureFigure('bridge'),
    { title: t('figure.cutVolume'), value: (line) => line.quantities?.cutVolume, text: volume },
    { title: t('figure.fillVolume'), value: (line) => line.quantities?.fillVolume, text: volume },
    { title: t('figure.steepest'), value: (line) => line.steepestGradient, text: perMille },
    {
      title: t('figure.leastRadius'),
      value: (line) => -(line.leastRadius ?? Infinity),
      text: (radius) => metres(-radius),
    },
    {
      title: t('figure.runningTime'),
      value: ({ runningTime: { forward, back } }) => (forward ?? Infinity) + (back ?? Infinity),
      text: (_, { runningTime: { forward, back } }) =>
        withUnit(`${minutes(forward)} / ${minutes(back)}`, t('unit.min')),
    },
    { title: t('figure.construction'), value: (line) => line.breakdown.construction, text: cost },
    ...items(CONSTRUCTION_ITEMS),
    { title: t('figure.operating'), value: (line) => line.breakdown.operating || undefined, text: cost },
    ...items(OPERATING_ITEMS),
  ];
}
