// A train's runs as a user reads them: by chainage, in km/h, seconds and kWh.
import { range } from 'd3-array';
import type { Stretch } from '../alignment/chainage';
import { lerp } from '../base/geometry';
import { JOULES_IN_KWH } from '../problem/traffic';
import { DIRECTIONS, type Direction, type Runs } from '../train/line-runs';
import { rounded, type Table } from './tables/table';

export const KMH = 3.6;
/** Metres. A train that crawls on stalls again and again, which is one stall to the user. */
const STALLS_APART = 200;

/** Of the train's head. Time and energy drawn count from its departure. */
export interface TracePoint {
  chainage: number;
  speed: number;
  limit: number;
  time: number;
  energy: number;
}

/** Metres from the start: both ends, and every `step` between. */
function distancesOver({ from, to }: Stretch, step: number): number[] {
  const length = Math.abs(to - from);
  return [...range(0, length - 1e-3, step), length];
}

/** `ends` are the chainages at which the run forward starts and stops. */
function pointAt(runs: Runs, direction: Direction, ends: Stretch, distance: number): TracePoint {
  const { speed, limit, elapsed, drawn } = runs[direction];
  const along = distance / Math.abs(ends.to - ends.from);
  const pieces = limit.length * (direction === 'forward' ? along : 1 - along);
  const piece = Math.min(Math.floor(pieces + 1e-9), limit.length - 1);
  const read = (values: Float64Array): number => lerp(values[piece]!, values[piece + 1]!, pieces - piece);
  return {
    chainage: rounded(lerp(ends.from, ends.to, along))!,
    speed: rounded(KMH * read(speed), 2)!,
    limit: rounded(KMH * limit[piece]!, 2)!,
    time: rounded(read(elapsed), 2)!,
    energy: rounded(read(drawn) / JOULES_IN_KWH, 2)!,
  };
}

/** In the order of travel. */
export function traceOf(runs: Runs, direction: Direction, ends: Stretch, step: number): TracePoint[] {
  const points = distancesOver(ends, step).map((distance) => pointAt(runs, direction, ends, distance));
  return direction === 'forward' ? points : points.reverse();
}

/** From where the train first comes to a stand, to where it last would. */
export function stallsOf(runs: Runs, ends: Stretch): (Stretch & { direction: Direction })[] {
  return DIRECTIONS.flatMap((direction) => {
    const { stalls, limit } = runs[direction];
    const [start, end] = direction === 'forward' ? [ends.from, ends.to] : [ends.to, ends.from];
    const chainageOf = (piece: number): number => rounded(lerp(start, end, piece / limit.length))!;
    const found: (Stretch & { direction: Direction })[] = [];
    for (const piece of stalls) {
      const [from, to] = [chainageOf(piece), chainageOf(piece + 1)];
      const last = found.at(-1);
      if (last && Math.abs(from - last.to) < STALLS_APART) last.to = to;
      else found.push({ direction, from, to });
    }
    return found;
  });
}

export function speedTable(runs: Runs, ends: Stretch, step: number): Table {
  const stalls = stallsOf(runs, ends);
  const rows = distancesOver(ends, step).map((distance) => {
    const points = DIRECTIONS.map((direction) => pointAt(runs, direction, ends, distance));
    const { chainage } = points[0]!;
    const here = stalls.filter(
      ({ from, to }) =>
        Math.min(from, to) - step / 2 <= chainage && chainage <= Math.max(from, to) + step / 2,
    );
    const remark = here
      .map(({ direction }) => `stalls ${direction === 'forward' ? 'out' : 'back'}`)
      .join(', ');
    return [
      chainage,
      ...points.flatMap(({ speed, limit, time, energy }) => [speed, limit, time, energy]),
      remark || null,
    ];
  });
  const titles = (way: string): string[] => [
    `Speed ${way} km/h`,
    `Limit ${way} km/h`,
    `Time ${way} s`,
    `Energy ${way} kWh`,
  ];
  return { title: 'Speed', columns: ['Chainage m', ...titles('out'), ...titles('back'), 'Remark'], rows };
}
