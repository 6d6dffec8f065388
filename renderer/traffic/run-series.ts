import { ref } from 'vue';
import type { Direction } from '../../shared/train/line-runs';
import type { StudiedLine } from '../lines/studied-line';

const KMH = 3.6;
export const TOTALS = ['time', 'energy'] as const;
export type Total = (typeof TOTALS)[number];
export const UNITS = {
  speed: 'unit.km/h',
  limit: 'unit.km/h',
  time: 'unit.min',
  energy: 'unit.kWh',
} as const;

/** They outlive the panel, which is taken down while it is hidden. */
export const shownDirection = ref<Direction>('forward');
export const shownTotal = ref<Total>('time');

/** By chainage, in `UNITS`. */
export function runReaders(line: StudiedLine, direction: Direction) {
  const way = direction === 'forward' ? 'Forward' : 'Back';
  const reader = (name: keyof typeof UNITS, scale: number) => (chainage: number) =>
    scale * line.read(line.study[`${name}${way}`], chainage);
  return {
    speed: reader('speed', KMH),
    limit: reader('limit', KMH),
    time: reader('time', 1 / 60),
    energy: reader('energy', 1),
  };
}
