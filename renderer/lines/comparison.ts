import { sum } from 'd3-array';
import { CONSTRUCTION_ITEMS, OPERATING_ITEMS } from '../../shared/cost/ledger';
import type { Evaluation } from '../../shared/evaluation/evaluation';
import { kilometres, metres, money, number, perMille, t, volume, withUnit } from '../preferences/wording';
import { runningFigures } from './running-figures';

export interface Figure {
  title: string;
  /** Less is better. Undefined where the figure does not apply. */
  value: (evaluation: Evaluation) => number | null | undefined;
  text: (value: number, evaluation: Evaluation) => string;
  /** Writes a difference, where a sign before `text` will not do. Null if a difference means nothing. */
  changeText?: ((value: number, before: number) => string) | null;
  /** Among the few by which a line is compared with its origin. */
  isHeadline?: boolean;
  isDetail?: boolean;
}

const signed = (change: number, size: string): string => (change < 0 ? '−' : '+') + size;
const lengthChange = (now: number, before: number): string =>
  signed(now - before, metres(Math.abs(now - before)));

function structureFigure(kind: 'bridge' | 'tunnel'): Figure {
  const built = ({ structures }: Evaluation) => structures.filter((structure) => structure.kind === kind);
  return {
    title: t(`figure.${kind}s`),
    value: (evaluation) => sum(built(evaluation), ({ from, to }) => to - from),
    text: (length, evaluation) =>
      length > 0 ? t('figure.structures', { count: built(evaluation).length, length: metres(length) }) : '0',
    changeText: lengthChange,
    isHeadline: true,
  };
}

function countFigures(): Figure[] {
  return (['curves', 'slightCurves', 'gradeLines', 'shortReversals'] as const).map((name) => ({
    title: t(`figure.${name}`),
    value: ({ counts }) => counts[name],
    text: (count) => number(count),
  }));
}

export function costChange(now: number, before: number, currency: string): string {
  const change = now - before;
  const amount = signed(change, money(Math.abs(change), currency));
  const perCent = (100 * Math.abs(change)) / before;
  return perCent < 0.05 ? amount : `${amount} (${signed(change, withUnit(number(perCent, 1), '%'))})`;
}

/** How a figure differs from that of the line before; undefined if too little to show. */
export function changeOf(figure: Figure, now: Evaluation, before: Evaluation): string | undefined {
  const [value, old] = [figure.value(now) ?? 0, figure.value(before) ?? 0];
  if (figure.changeText === null || figure.text(value, now) === figure.text(old, before)) return undefined;
  return figure.changeText?.(value, old) ?? signed(value - old, figure.text(Math.abs(value - old), now));
}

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
    {
      title: t('figure.cost'),
      value: (line) => line.cost,
      text: cost,
      changeText: (now, before) => costChange(now, before, currency),
      isHeadline: true,
    },
    {
      title: t('figure.violations'),
      value: (line) => line.violations.length,
      text: (count) => number(count),
      isHeadline: true,
    },
    {
      title: t('figure.length'),
      value: (line) => line.length,
      text: kilometres,
      changeText: lengthChange,
      isHeadline: true,
    },
    structureFigure('tunnel'),
    structureFigure('bridge'),
    { title: t('figure.cutVolume'), value: (line) => line.quantities?.cutVolume, text: volume },
    { title: t('figure.fillVolume'), value: (line) => line.quantities?.fillVolume, text: volume },
    { title: t('figure.steepest'), value: (line) => line.steepestGradient, text: perMille },
    {
      title: t('figure.leastRadius'),
      value: (line) => -(line.leastRadius ?? Infinity),
      text: (radius) => metres(-radius),
      changeText: null,
    },
    ...countFigures(),
    ...runningFigures(),
    { title: t('figure.construction'), value: (line) => line.breakdown.construction, text: cost },
    ...items(CONSTRUCTION_ITEMS),
    { title: t('figure.operating'), value: (line) => line.breakdown.operating || undefined, text: cost },
    ...items(OPERATING_ITEMS),
  ];
}

/** The few figures that sum a line up, for a `FactList`. */
export function headlineFacts(evaluation: Evaluation, currency: string): string[][] {
  return figures(currency)
    .filter(({ isHeadline }) => isHeadline)
    .map(({ title, value, text }) => [title, text(value(evaluation)!, evaluation)]);
}

export function countFacts(evaluation: Evaluation): string[][] {
  return countFigures().map(({ title, value, text }) => [title, text(value(evaluation)!, evaluation)]);
}
