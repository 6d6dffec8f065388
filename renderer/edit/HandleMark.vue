<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../shared/base/geometry';

const circle = (radius: number): string =>
  `M${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

const OUTLINES = {
  square: 'M-4 -4h8v8h-8z',
  diamond: 'M0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z',
  circle: circle(4.5),
  centre: `${circle(6)}M-9 0h18M0 -9v18`,
  plus: `${circle(5.5)}M-3 0h6M0 -3v6`,
  /** Round the mark of the project's end. */
  end: circle(13),
};

/** With less room a mark shrinks, so that a crowd of them does not hide the line. */
const FULL_SIZE_PIXELS = 20;
const LEAST_SIZE = 0.3;

const { room = Infinity } = defineProps<{
  shape: keyof typeof OUTLINES;
  at: Point;
  hint?: string;
  /** Pixels to the nearest other handle. */
  room?: number;
  isSelected?: boolean;
}>();
const size = computed(() => Math.max(LEAST_SIZE, Math.min(1, room / FULL_SIZE_PIXELS)));
</script>

<template>
  <g
    :class="['handle', shape, { selected: isSelected }]"
    :style="{ '--size': size }"
    :transform="`translate(${at.x} ${at.y})`"
  >
    <title v-if="hint">{{ hint }}</title>
    <circle :r="size < 1 ? 6 : 9" />
    <path :d="OUTLINES[shape]" />
  </g>
</template>

<style scoped>
.handle {
  cursor: move;
  pointer-events: all;
}

path {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

.handle:not(.selected, .end, .plus, :hover) path {
  scale: var(--size);
  stroke-width: calc(0.75 + 0.75 * var(--size));
}

.handle:hover path {
  fill: var(--accent-soft);
  stroke-width: 2;
}

.handle.selected path {
  fill: var(--accent);
  stroke: var(--panel);
}

.selected.square path {
  scale: 1.35;
}

.handle.end path {
  fill: none;
  stroke: var(--accent);
  stroke-width: 2;
}

.handle.end.selected path {
  stroke-width: 4;
}

.plus {
  cursor: copy;
}

.plus:not(:hover) path {
  opacity: 0.8;
  stroke-width: 1;
}
</style>
