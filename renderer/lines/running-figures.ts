import type { Evaluation } from '../../shared/evaluation/evaluation';
import type { BothWays } from '../../shared/train/line-runs';
import { number, t, withUnit } from '../preferences/wording';

const outAndBack = (values: BothWays<number | null>, unit: string, decimals = 0): string =>
  withUnit(
    [values.forward, values.back]
      .map((value) => (value === null ? t('running.stalls') : number(value, decimals)))
      .join(' / '),
    unit,
  );

const tonnes = (value: number): string => withUnit(number(value), t('unit.t'));

export function runningTimeText({ runningTime: { forward, back } }: Evaluation): string {
  return outAndBack({ forward: forward && forward / 60, back: back && back / 60 }, t('unit.min'), 1);
}

function energyText({ energy, runningTime: { forward, back } }: Evaluation): string {
  const drawn = { forward: forward && energy.forward.drawn, back: back && energy.back.drawn };
  return outAndBack(drawn, t('unit.kWh'));
}

/** What a line means for its trains, as `Figure`s. Less is better in those, so loads and capacity are negated. */
export function runningFigures() {
  return [
    {
      title: t('figure.runningTime'),
      value: ({ runningTime: { forward, back } }: Evaluation) => (forward ?? Infinity) + (back ?? Infinity),
      text: (_: number, line: Evaluation) => runningTimeText(line),
      changeText: null,
    },
    {
      title: t('running.energy'),
      value: ({ energy, runningTime: { forward, back } }: Evaluation) =>
        forward === null || back === null ? Infinity : energy.forward.drawn + energy.back.drawn,
      text: (_: number, line: Evaluation) => energyText(line),
      changeText: null,
    },
    {
      title: t('running.trailingLoad'),
      value: ({ trailingLoad: { forward, back } }: Evaluation) => -Math.min(forward, back),
      text: (_: number, line: Evaluation) => outAndBack(line.trailingLoad, t('unit.t')),
      changeText: null,
    },
    {
      title: t('running.capacity'),
      value: ({ capacity }: Evaluation) => capacity && -capacity.pairs,
      text: (pairs: number) => withUnit(number(-pairs, 1), t('unit.1/d')),
      changeText: null,
    },
    {
      title: t('running.carbonBuilt'),
      value: ({ quantities }: Evaluation) => quantities?.carbon.construction,
      text: tonnes,
    },
    {
      title: t('running.carbonRun'),
      value: ({ quantities }: Evaluation) => quantities?.carbon.operation ?? undefined,
      text: tonnes,
    },
  ];
}
