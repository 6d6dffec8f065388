<script setup lang="ts">
import type { Map as MapLibre } from 'maplibre-gl';
import { computed } from 'vue';
import { useMap } from '../map/map-store';
import { shortNumber, t, withUnit } from '../preferences/wording';
import { useProject } from '../project/project-store';

const LONGEST_BAR = 110;
defineProps<{ view: MapLibre }>();
const map = useMap();
const project = useProject();

const bar = computed(() => {
  if (!map.metresPerPixel) return undefined;
  const longest = map.metresPerPixel * LONGEST_BAR;
  const decade = 10 ** Math.floor(Math.log10(longest));
  const length = decade * ([5, 2].find((step) => step * decade <= longest) ?? 1);
  const text =
    length < 1000
      ? withUnit(shortNumber(length), t('unit.m'))
      : withUnit(shortNumber(length / 1000), t('unit.km'));
  return { text, width: `${length / map.metresPerPixel}px` };
});
</script>

<template>
  <button type="button" class="north floating" :title="t('map.north')" @click="view.resetNorth()">
    <svg viewBox="-15 -15 30 30" :style="{ rotate: `${-(project.camera?.bearing ?? 0)}deg` }">
      <path d="M0 -2l4.5 13L0 8l-4.5 3z" />
      <text y="-4" text-anchor="middle">{{ t('map.northLetter') }}</text>
    </svg>
  </button>
  <div v-if="bar" class="scale-bar" :style="{ width: bar.width }">{{ bar.text }}</div>
</template>

<style scoped>
.north {
  position: absolute;
  top: 8px;
  right: 8px;
  width: 34px;
  height: 34px;
  border-radius: 50%;
  fill: var(--text);
  font-size: 9px;
  font-weight: 600;
}

.scale-bar {
  position: absolute;
  bottom: 8px;
  left: 8px;
  border: 1.5px solid var(--text);
  border-top: 0;
  background: color-mix(in srgb, var(--panel) 65%, transparent);
  font-size: 10px;
  pointer-events: none;
  text-align: center;
}
</style>
