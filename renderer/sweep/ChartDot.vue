<script setup lang="ts">
/** A line as a point of a chart. Its labels go in the slot. */
defineProps<{ x: number; y: number; title: string; isShown: boolean }>();
defineEmits<{ show: [] }>();
</script>

<template>
  <g
    class="dot"
    role="button"
    tabindex="0"
    :aria-label="title"
    :aria-pressed="isShown"
    :transform="`translate(${x} ${y})`"
    @click="$emit('show')"
    @keydown.enter.space.prevent="$emit('show')"
  >
    <title>{{ title }}</title>
    <circle class="reach" r="13" />
    <circle class="mark" r="4.5" />
    <slot />
  </g>
</template>

<style scoped>
.dot {
  outline: none;
  cursor: pointer;
}

.reach {
  fill: transparent;
}

.dot:is(:hover, :focus-visible, [aria-pressed='true']) .reach {
  fill: var(--accent);
  fill-opacity: 0.2;
}

.mark {
  fill: var(--panel);
  stroke: var(--accent);
  stroke-width: 2;
}

[aria-pressed='true'] .mark {
  fill: var(--accent);
}
</style>
