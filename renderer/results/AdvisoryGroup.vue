<script setup lang="ts">
import { ChevronDown, ChevronRight, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Violation } from '../../shared/check/violation';
import SourceLine from '../inputs/SourceLine.vue';
import { useCursor } from '../lines/cursor-store';
import FaultFigures from './FaultFigures.vue';

/** All the places that exceed one advisory limit; at least one. */
const { warnings } = defineProps<{ title: string; warnings: Violation[] }>();
const cursor = useCursor();
const isOpen = ref(false);
const source = computed(() => {
  const { clause, confirmed = false } = warnings[0]!;
  return clause ? { clause, confirmed } : undefined;
});
</script>

<template>
  <div class="advisory">
    <button type="button" class="row" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      <TriangleAlert class="warning" />
      <span class="grow clipped" :title="title">{{ title }}</span>
      <span class="muted figures">{{ warnings.length }}</span>
      <component :is="isOpen ? ChevronDown : ChevronRight" class="muted" />
    </button>
    <template v-if="isOpen">
      <SourceLine v-if="source" class="place" :source="source" />
      <button
        v-for="(warning, index) in warnings"
        :key="index"
        type="button"
        class="place"
        @click="cursor.zoomTo(warning)"
      >
        <FaultFigures :fault="warning" />
      </button>
    </template>
  </div>
</template>

<style scoped>
.advisory {
  border-bottom: 1px solid var(--rule);
}

button {
  gap: 7px;
  width: 100%;
  padding: 5px 8px;
  text-align: left;
}

button:is(:hover, :focus) {
  background: var(--hover);
}

.place {
  padding: 2px 8px 2px 31px;
}
</style>
