<script setup lang="ts">
import type { Point } from '../../shared/geometry';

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

defineProps<{
  shape: keyof typeof OUTLINES;
  at: Point;
  hint?: string;
  isSmall?: boolean;
  isSelected?: boolean;
}>();
</script>

<template>
  <g
    :class="['handle', shape, { small: isSmall, selected: isSelected }]"
    :transform="`translate(${at.x} ${at.y})`"
  >
    <title v-if="hint">{{ hint }}</title>
    <circle :r="isSmall ? 6 : 9" />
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

.small:not(.selected, .end, :hover) path {
  scale: 0.65;
  stroke-width: 1.2;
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
