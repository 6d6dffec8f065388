<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui';
import type { Component } from 'vue';

defineOptions({ inheritAttrs: false });
const { shortcut } = defineProps<{ icon: Component; label: string; shortcut?: string }>();
</script>

<template>
  <TooltipRoot>
    <TooltipTrigger v-bind="$attrs" type="button" class="icon-button" :aria-label="label">
      <component :is="icon" />
    </TooltipTrigger>
    <TooltipPortal>
      <TooltipContent class="tooltip floating" side="bottom" :side-offset="4" :collision-padding="4">
        {{ label }}<kbd v-if="shortcut">{{ shortcut }}</kbd>
      </TooltipContent>
    </TooltipPortal>
  </TooltipRoot>
</template>

<style>
.icon-button {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--icon-button, 24px);
  height: var(--icon-button, 24px);
  border-radius: 4px;
}

.icon-button:enabled:hover {
  background: var(--hover);
}

.icon-button[aria-pressed='true']:enabled {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
