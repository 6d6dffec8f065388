<script setup lang="ts">
import { computed } from 'vue';
import type { CrossSection } from '../../shared/evaluation/line-study';
import { areaBetween, type Pixel, pathThrough, type Scale } from '../charts/scale';
import { materialColour, materialTitle } from '../profile/materials';

/** A thinner layer has no room for its name. */
const LEAST_NAMED_PIXELS = 9;

const { section, x, y, floor } = defineProps<{ section: CrossSection; x: Scale; y: Scale; floor: number }>();

const layers = computed(() => {
  const ground = section.ground.filter(([offset]) => offset >= x.from && offset <= x.to + 1);
  const under = (depth: number): Pixel[] =>
    ground.map(([offset, level]) => [x(offset), Math.min(y(level - depth), floor)]);
  let depth = 0;
  return (ground.length > 1 ? (section.layers ?? []) : []).map(({ material, thickness = Infinity }) => {
    const [top, bottom] = [under(depth), under((depth += thickness))];
    // At the higher edge of the frame, where most of the layers are in sight.
    const edge = top[0]![1] <= top.at(-1)![1] ? 0 : top.length - 1;
    const [at, from] = top[edge]!;
    const height = bottom[edge]![1] - from;
    return {
      material,
      area: areaBetween(top, bottom),
      bottom:
        thickness < Infinity ? pathThrough(bottom.map(([at, down]) => [at, down < floor ? down : NaN])) : '',
      label: height >= LEAST_NAMED_PIXELS && {
        x: edge === 0 ? at + 4 : Math.min(at, x(x.to)) - 4,
        y: from + Math.min(height / 2, 22) + 4,
        'text-anchor': edge === 0 ? 'start' : 'end',
      },
    };
  });
});
</script>

<template>
  <path
    v-for="({ material, area }, index) in layers"
    :key="index"
    class="stratum"
    :d="area"
    :fill="materialColour(material)"
  />
  <slot />
  <g v-for="({ material, bottom, label }, index) in layers" :key="index">
    <path class="boundary" :d="bottom" />
    <text v-if="label" class="haloed" v-bind="label">{{ materialTitle(material) }}</text>
  </g>
</template>
