<script setup lang="ts">
import { max, min, ticks } from 'd3-array';
import { computed } from 'vue';
import type { Direction } from '../../shared/train/line-runs';
import type { ChartFrame } from '../charts/chart-frame';
import CursorDot from '../charts/CursorDot.vue';
import { chainagesAcross } from '../charts/in-view';
import { areaBetween, linearScale, pathThrough, type Pixel, type Scale } from '../charts/scale';
import ValueAxis from '../charts/ValueAxis.vue';
import type { StudiedLine } from '../lines/studied-line';
import { shortNumber, t } from '../preferences/wording';
import { runReaders, type Total, UNITS } from './run-series';
import { siteSpans } from './site-spans';

/** Pixels over the curves, for the names of stations. */
const HEADROOM = 24;
const { line, frame, direction, total } = defineProps<{
  line: StudiedLine;
  frame: ChartFrame;
  direction: Direction;
  total: Total;
}>();

const drawing = computed(() => {
  const { x, height } = frame;
  const read = runReaders(line, direction);
  const chainages = chainagesAcross(x, x);
  const finite = (at: (chainage: number) => number): number[] =>
    chainages.map(at).map((value) => (Number.isFinite(value) ? value : NaN));
  const [speeds, limits, totals] = [finite(read.speed), finite(read.limit), finite(read[total])];
  const upTo = (low: number, high: number): Scale =>
    linearScale(low, low + ((high - low) * height) / Math.max(1, height - HEADROOM), height, 0);
  const y = upTo(0, max([...speeds, ...limits, 1])!);
  const totalY = upTo(min(totals) ?? 0, max(totals) ?? 1);
  const pixels = (values: number[], scale: Scale): Pixel[] =>
    chainages.map((at, index) => [x(at), scale(values[index]!)]);
  const speed = pixels(speeds, y);
  return {
    ...{ y, speedAt: (at: number) => y(read.speed(at)) },
    speed: pathThrough(speed),
    under: areaBetween(speed, [
      [x(x.from), height],
      [x(x.to), height],
    ]),
    limit: pathThrough(pixels(limits, y)),
    total: pathThrough(pixels(totals, totalY)),
    totalTicks: ticks(totalY.from, totalY.to, Math.max(2, height / 36))
      .map((value) => ({ text: shortNumber(value), y: totalY(value) }))
      .filter(({ y }) => y > 28 && y < height - 5),
    sites: siteSpans(line.study.evaluation.stations, x),
  };
});
</script>

<template>
  <ValueAxis :frame="frame" :y="drawing.y" title="" />
  <!-- The gutter holds both scales, so that the chainage lines up with the profile's. -->
  <g class="total-scale">
    <text x="8" y="13">{{ t(UNITS[total]) }}</text>
    <text v-for="{ text, y } in drawing.totalTicks" :key="text" x="8" :y="y + 3.5">{{ text }}</text>
  </g>
  <text class="title" :x="frame.x(frame.x.from) - 6" y="13" text-anchor="end">{{ t('unit.km/h') }}</text>
  <g :clip-path="frame.clip">
    <g v-for="({ left, right, middle, label }, index) in drawing.sites" :key="index">
      <rect
        class="site"
        :x="left"
        y="16"
        :width="Math.max(1, right - left)"
        :height="Math.max(0, frame.height - 16)"
      />
      <text class="haloed" :x="middle" y="12" text-anchor="middle">{{ label }}</text>
    </g>
    <path class="under" :d="drawing.under" />
    <path class="limit" :d="drawing.limit" />
    <path class="total" :d="drawing.total" />
    <path class="speed" :d="drawing.speed" />
    <CursorDot :x="frame.x" :y="drawing.speedAt" />
  </g>
</template>

<style scoped>
.site {
  fill: var(--muted);
  fill-opacity: 0.2;
}

.under {
  fill: var(--accent);
  fill-opacity: 0.08;
}

.speed {
  stroke: var(--accent);
  stroke-width: 1.6;
}

.limit {
  stroke: var(--danger);
  stroke-dasharray: 5 3;
}

.total {
  stroke: var(--warning);
  stroke-width: 1.3;
}

.total-scale text {
  fill: var(--warning);
}
</style>
