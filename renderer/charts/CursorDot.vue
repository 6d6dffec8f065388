<script setup lang="ts">
import { useCursor } from '../lines/cursor-store';
import type { Scale } from './scale';

// A component of its own, so that moving the cursor does not redraw the chart.
defineProps<{ x: Scale; y: (chainage: number) => number }>();
const cursor = useCursor();
</script>

<template>
  <circle v-if="cursor.chainage !== undefined" :cx="x(cursor.chainage)" :cy="y(cursor.chainage)" r="3.5" />
</template>

<style scoped>
circle {
  fill: var(--accent);
  stroke: var(--panel);
  stroke-width: 1.5;
}
</style>
