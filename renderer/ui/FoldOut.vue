<script setup lang="ts">
import { ref, watch } from 'vue';

const { isInUse } = defineProps<{
  title?: string;
  /** What it holds has been set, so it unfolds by itself. */
  isInUse?: boolean;
}>();
const isOpen = ref(isInUse);
watch(
  () => isInUse,
  () => (isOpen.value ||= isInUse),
);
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

summary :slotted(h3) {
  display: inline;
}

.content {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  margin: 6px 0 4px;
}
</style>
