<script setup lang="ts">
import { computed } from 'vue';
import type { Direction } from '../../shared/train/line-runs';
import { useCursor } from '../lines/cursor-store';
import type { StudiedLine } from '../lines/studied-line';
import { number, t, withUnit } from '../preferences/wording';
import { runReaders, UNITS } from './run-series';

// A component of its own, so that moving the cursor does not redraw the chart.
const { line, direction } = defineProps<{ line: StudiedLine; direction: Direction }>();
const cursor = useCursor();

/** At the cursor, and then for the whole run. */
const text = computed(() => {
  const { runningTime, energy } = line.study.evaluation;
  const read = runReaders(line, direction);
  const at = cursor.chainage;
  const seconds = runningTime[direction];
  const whole = { time: (seconds ?? NaN) / 60, energy: seconds === null ? NaN : energy[direction].drawn };
  const part = (name: keyof typeof UNITS, values: number[]): string => {
    const figures = values.filter(Number.isFinite).map((value) => number(value, name === 'time' ? 1 : 0));
    return figures.length > 0 ? withUnit(figures.join(' / '), t(UNITS[name])) : '';
  };
  const here = (name: keyof typeof UNITS): number => (at === undefined ? NaN : read[name](at));
  const limit = part('limit', [here('limit')]);
  return [
    part('speed', [here('speed')]),
    limit && `${t('speed.limit').toLowerCase()} ${limit}`,
    part('time', [here('time'), whole.time]),
    part('energy', [here('energy'), whole.energy]),
  ]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <span class="grow clipped figures" role="status" aria-live="off" :title="text">{{ text }}</span>
</template>
