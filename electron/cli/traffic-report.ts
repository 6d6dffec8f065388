import type { Summary } from '../../shared/evaluation/summary';
import { endsOfSection } from '../../shared/exchange/named-traffic';
import { formatChainage } from '../../shared/text/chainage-text';
import type { BothWays, RunningTime } from '../../shared/train/line-runs';
import { counted, whole } from './figures';

type Finding = (actual: number, limit: number) => string;

const stall =
  (way: string): Finding =>
  (actual, limit) =>
    `the train stalls on the way ${way}, on ${actual} ‰ with the curves, and can hold only ${limit} ‰`;

export const TRAFFIC_FINDINGS: Record<string, Finding> = {
  stallForward: stall('out'),
  stallBack: stall('back'),
  startFromStation: (actual, limit) =>
    `the train cannot start here: it stands on ${actual} ‰, and starts on at most ${limit} ‰`,
  trainLength: (actual, limit) => `a train of ${whole(actual)} m does not fit its ${whole(limit)} m`,
  capacity: (actual, limit) =>
    `this section passes ${actual} pairs of trains a day, and the traffic is ${limit}`,
  stationTooHigh: (actual, limit) =>
    `${whole(actual)} m of it lie on a bridge or a high bank, where ${whole(limit)} m may`,
  stationTooDeep: (actual) => `${whole(actual)} m of it lie in tunnel or a deep cutting`,
  stationLevel: (actual, limit) => `level ${actual} m, must be ${limit} m`,
  terminusGradient: (actual, limit) => `${actual} ‰ at a terminus, where a station allows ${limit} ‰`,
};

const outAndBack = <Value>(values: BothWays<Value>, worded: (value: Value) => string): string =>
  `${worded(values.forward)} out, ${worded(values.back)} back`;

function minutes(seconds: number | null): string {
  return seconds === null ? 'the train stalls' : `${(seconds / 60).toFixed(1)} min`;
}

/** A run that stalls has no energy worth telling. */
export function runRows({
  runningTime,
  energy,
  trailingLoad,
}: Pick<Summary, 'energy' | 'trailingLoad'> & { runningTime: RunningTime }): Record<string, string> {
  const drawn = (way: keyof RunningTime) => (runningTime[way] === null ? null : energy[way].drawn);
  return {
    'Running time': outAndBack(runningTime, minutes),
    Energy: outAndBack({ forward: drawn('forward'), back: drawn('back') }, (kWh) =>
      kWh === null ? 'no run' : `${whole(kWh)} kWh`,
    ),
    'Trailing load': `at most ${outAndBack(trailingLoad, (tonnes) => `${whole(tonnes)} t`)}`,
  };
}

function describeCapacity({ capacity, stations }: Summary): string {
  if (!capacity) return '';
  const section = capacity.sections[capacity.limiting]!;
  const pairs = `${capacity.pairs.toFixed(1)} pairs of trains a day`;
  if (capacity.sections.length === 1) return `${pairs}, with no place to pass between the ends`;
  const [from, to] = endsOfSection({ stations }, section);
  return `${pairs}, limited by ${from} to ${to} (${formatChainage(section.from)} to ${formatChainage(section.to)})`;
}

function describeCarbon({ carbon }: Summary): string {
  if (!carbon) return '';
  const operation = carbon.operation === null ? '' : `, ${whole(carbon.operation)} t to run`;
  return `${whole(carbon.construction)} t CO₂e to build${operation} (planning figures)`;
}

/** Those with nothing to say are left out. */
export function trafficRows(summary: Summary): Record<string, string> {
  const runs = Object.values(summary.runningTime).every((seconds) => seconds !== null);
  const rows = {
    ...runRows(summary),
    Capacity: runs ? describeCapacity(summary) : '',
    Carbon: describeCarbon(summary),
  };
  return Object.fromEntries(Object.entries(rows).filter(([, text]) => text));
}

/** A heading, and a line for each. */
export function stationLines({ stations }: Summary): string[] {
  if (stations.length === 0) return [];
  const loops = stations.filter(({ kind }) => kind === 'loop').length;
  const named = stations.length - loops;
  const counts = [named > 0 && counted(named, 'station'), loops > 0 && counted(loops, 'loop')];
  return [
    `${'Stations'.padEnd(14)}${counts.filter(Boolean).join(', ')}`,
    ...stations.map(
      ({ name, from, to, level, tracks }) =>
        `  ${formatChainage(from)} to ${formatChainage(to)}  ${name}: level ${level.toFixed(2)} m, ${counted(tracks, 'track')}`,
    ),
  ];
}
