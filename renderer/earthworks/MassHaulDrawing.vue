<script setup lang="ts">
import { computed } from 'vue';
import { type ChartFrame, GUTTER } from '../charts/chart-frame';
import CursorDot from '../charts/CursorDot.vue';
import { chainagesAcross, isInView } from '../charts/in-view';
import { areaBetween, linearScale, pathThrough, type Pixel, textWidth } from '../charts/scale';
import ValueAxis from '../charts/ValueAxis.vue';
import { SITE_LISTS } from '../geology/ground-store';
import { useLines } from '../lines/lines-store';
import type { StudiedLine } from '../lines/studied-line';
import { t } from '../preferences/wording';

const STRIP_HEIGHT = 6;
const { line, frame } = defineProps<{ line: StudiedLine; frame: ChartFrame }>();
const thousandsAt = (chainage: number): number => line.read(line.study.massHaul, chainage) / 1000;

const drawing = computed(() => {
  const { x } = frame;
  const chainages = chainagesAcross(x, x);
  const values = chainages.map(thousandsAt);
  const [low, high] = [Math.min(-1, ...values), Math.max(1, ...values)];
  const y = linearScale(low - (high - low) * 0.1, high + (high - low) * 0.12, frame.height, 0);
  const curve = (limit: (value: number) => number): Pixel[] =>
    chainages.map((at, index) => [x(at), y(limit(values[index]!))]);
  const balance = curve(() => 0);
  return {
    y,
    curve: pathThrough(curve((value) => value)),
    surplus: areaBetween(
      curve((value) => Math.max(value, 0)),
      balance,
    ),
    shortfall: areaBetween(
      curve((value) => Math.min(value, 0)),
      balance,
    ),
    stretches: line.stretches.filter((stretch) => isInView(stretch, x)),
  };
});

const lines = useLines();
/** Those that the line uses, where it passes nearest. A pit's mark is a hollow, and a tip's a heap. */
const sites = computed(() => {
  const used = SITE_LISTS.flatMap((list) =>
    (lines.brief[list] ?? []).flatMap((site, index) => {
      const { volume = 0 } = line.study.evaluation.quantities?.[list]?.[index] ?? {};
      return volume > 0 ? { list, name: site.name, x: frame.x(line.nearestTo(site).chainage) } : [];
    }),
  );
  let labelledTo = -Infinity;
  return used
    .sort((a, b) => a.x - b.x)
    .map(({ list, name, x }) => {
      const half = textWidth(name) / 2;
      const middle = Math.min(Math.max(x, GUTTER + half), frame.right - half);
      const fits = x >= GUTTER && x <= frame.right && middle - half >= labelledTo;
      if (fits) labelledTo = middle + half;
      const foot = frame.height - STRIP_HEIGHT - 1;
      const mark = list === 'pits' ? `M${x} ${foot}l4 -7h-8z` : `M${x} ${foot - 7}l4 7h-8z`;
      return { list, mark, label: fits ? name : '', at: { x: middle, y: foot - 10 } };
    });
});
</script>

<template>
  <ValueAxis :frame="frame" :y="drawing.y" :title="t('unit.thousandM3')" />
  <g :clip-path="frame.clip">
    <path class="works cut area" :d="drawing.surplus" />
    <path class="works fill area" :d="drawing.shortfall" />
    <path class="ink" :d="`M0 ${drawing.y(0)}H${frame.right}`" />
    <path class="curve" :d="drawing.curve" />
    <rect
      v-for="{ kind, from, to } in drawing.stretches"
      :key="from"
      :class="['works', kind]"
      :x="frame.x(from)"
      :y="frame.height - STRIP_HEIGHT"
      :width="(to - from) * frame.x.factor"
      :height="STRIP_HEIGHT"
    />
    <g v-for="({ list, mark, label, at }, index) in sites" :key="index">
      <path :d="mark" :fill="`var(--${list === 'pits' ? 'pit' : 'tip'})`" />
      <text class="haloed" v-bind="at" text-anchor="middle">{{ label }}</text>
    </g>
    <CursorDot :x="frame.x" :y="(at) => drawing.y(thousandsAt(at))" />
  </g>
</template>

<style scoped>
.works {
  fill: var(--works);
}

.area {
  fill-opacity: 0.35;
}

.curve {
  stroke: var(--text);
  stroke-width: 1.4;
}
</style>
