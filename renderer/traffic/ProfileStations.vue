<script setup lang="ts">
import { computed } from 'vue';
import type { ProfileOverlayProps } from '../profile/slots';
import { siteSpans } from './site-spans';

/** In pixels: the bracket stands over the line, clear of the labels of crossings. */
const [RISE, HIGHEST] = [36, 16];
const { line, x, y } = defineProps<ProfileOverlayProps>();

const marks = computed(() =>
  siteSpans(line.study.evaluation.stations, x).map(({ site, left, right, middle, label }) => {
    const [first, last] = [y(line.profile.levelAt(site.from)), y(line.profile.levelAt(site.to))];
    const top = Math.max(HIGHEST, Math.min(first, last) - RISE);
    const sides = `M${left} ${first}V${top}M${right} ${last}V${top}`;
    return { sides, bar: `M${left} ${top}H${right}`, label, at: { x: middle, y: top - 5 } };
  }),
);
</script>

<template>
  <g v-if="marks.length > 0" class="stations">
    <g v-for="({ sides, bar, label, at }, index) in marks" :key="index">
      <path class="ink sides" :d="sides" />
      <path class="bar" :d="bar" />
      <text class="haloed" v-bind="at" text-anchor="middle">{{ label }}</text>
    </g>
  </g>
</template>

<style scoped>
.stations {
  pointer-events: none;
}

.sides {
  stroke-width: 0.6;
}

.bar {
  stroke: var(--text);
  stroke-width: 3;
}
</style>
