<script setup lang="ts">
import { ticks } from 'd3-array';
import { computed } from 'vue';
import { shortNumber } from '../preferences/wording';
import { type ChartFrame, GUTTER } from './chart-frame';
import { crisp, type Scale } from './scale';

const { y } = defineProps<{ frame: ChartFrame; y: Scale; title: string }>();
const bottom = computed(() => y(y.from));
const values = computed(() =>
  ticks(y.from, y.to, Math.max(2, bottom.value / 36)).filter(
    (value) => y(value) > 20 && y(value) < bottom.value - 5,
  ),
);
</script>

<template>
  <text class="title" x="8" y="13">{{ title }}</text>
  <path class="grid" :d="frame.ticks.map((tick) => `M${crisp(frame.x(tick))} 0V${bottom}`).join('')" />
  <g v-for="value in values" :key="value" :transform="`translate(0 ${crisp(y(value))})`">
    <path class="grid" :d="`M${GUTTER} 0H${frame.right}`" />
    <text :x="GUTTER - 6" y="3.5" text-anchor="end">{{ shortNumber(value) }}</text>
  </g>
  <path class="border" :d="`M${GUTTER} 0V${frame.height}`" />
</template>
