<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; text: string }>();
</script>

<template>
  <div class="empty">
    <component :is="icon" />
    <p>{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  min-height: 0;
  padding: 16px;
  color: var(--muted);
  text-align: center;
}

.empty > .lucide {
  width: 26px;
  height: 26px;
  stroke-width: 1.25;
}

p {
  max-width: 340px;
}
</style>
