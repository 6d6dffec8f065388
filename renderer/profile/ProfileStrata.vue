<script setup lang="ts">
import { computed } from 'vue';
import { UNCLASSIFIED } from '../../shared/land/geology';
import { GUTTER } from '../charts/chart-frame';
import { chainagesAcross, isInView } from '../charts/in-view';
import { areaBetween, pathThrough, type Pixel, textWidth } from '../charts/scale';
import { materialColour } from './materials';
import type { ProfileOverlayProps } from './slots';

const SWATCH = 8;

const { line, x, y, height } = defineProps<ProfileOverlayProps & { height: number }>();

/** One shape for each material in view, with its place in the legend. */
const shapes = computed(() => {
  const areas = new Map<string, string>();
  let boundaries = '';
  for (const stretch of line.study.strata?.filter((stretch) => isInView(stretch, x)) ?? []) {
    const ground = chainagesAcross(stretch, x).map((at) => [x(at), line.groundAt(at)] as const);
    const under = (depth: number): Pixel[] =>
      ground.map(([at, level]) => [at, Math.min(y(level - depth), height)]);
    let top = 0;
    for (const { material, thickness = Infinity } of stretch.layers) {
      const area = areaBetween(under(top), under((top += thickness)));
      if (top < Infinity) boundaries += pathThrough(ground.map(([at, level]) => [at, y(level - top)]));
      if (material !== UNCLASSIFIED) areas.set(material, (areas.get(material) ?? '') + area);
    }
  }
  let left = GUTTER + 6;
  const materials = [...areas].map(([material, area]) => {
    const shape = { material, area, colour: materialColour(material), left };
    left += SWATCH + 8 + textWidth(material);
    return shape;
  });
  return { materials, boundaries };
});
</script>

<template>
  <path
    v-for="{ material, area, colour } in shapes.materials"
    :key="material"
    class="stratum"
    :d="area"
    :fill="colour"
  />
  <slot />
  <path v-if="shapes.boundaries" class="boundary" :d="shapes.boundaries" />
  <g v-for="{ material, colour, left } in shapes.materials" :key="material">
    <rect class="key" :x="left" :y="height - 5 - SWATCH" :width="SWATCH" :height="SWATCH" :fill="colour" />
    <text class="haloed" :x="left + SWATCH + 4" :y="height - 5">{{ material }}</text>
  </g>
</template>

<style scoped>
.key {
  paint-order: stroke;
  stroke: var(--panel);
  stroke-width: 2.5;
}
</style>
