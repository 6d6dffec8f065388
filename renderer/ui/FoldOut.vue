<script setup lang="ts">
import { ref } from 'vue';

const { startsOpen } = defineProps<{ title?: string; startsOpen?: boolean }>();
const isOpen = ref(startsOpen);
</script>

<template>
  <details :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary class="clipped">
      <slot name="title">{{ title }}</slot>
    </summary>
    <div v-if="isOpen" class="content"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}

.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  margin: 6px 0 4px;
}
</style>
