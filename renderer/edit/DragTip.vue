<script setup lang="ts">
import { Ban } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { useLines } from '../lines/lines-store';
import CostChange from './CostChange.vue';
import { useEditing } from './editing-store';

const GAP_PIXELS = 18;
/** Nearer than this to the window's right or lower edge, the tip changes sides. */
const ROOM = { x: 320, y: 130 };

const editing = useEditing();
const lines = useLines();
const costBefore = computed(
  () => lines.selected && lines.verdictOn(lines.selected.alignment)?.line?.study.evaluation.cost,
);

// While the cover holds the pointer, the browser does not search the page for what lies under it.
watch(
  useTemplateRef<HTMLElement>('cover'),
  (cover) => cover?.setPointerCapture(editing.dragging!.pointer.id),
  { flush: 'sync' },
);

const place = computed(() => {
  const { x, y } = editing.dragging!.pointer;
  const shift = (at: number, flips: boolean): string =>
    flips ? `calc(${at - GAP_PIXELS}px - 100%)` : `${at + GAP_PIXELS}px`;
  return { translate: `${shift(x, x > innerWidth - ROOM.x)} ${shift(y, y > innerHeight - ROOM.y)}` };
});
</script>

<template>
  <div v-if="editing.dragging" ref="cover" class="drag-cover" :class="{ refused: editing.dragging.refusal }">
    <div class="drag-tip floating" :style="place">
      <p v-if="editing.dragging.refusal" class="row danger"><Ban />{{ editing.dragging.refusal }}</p>
      <template v-else>
        <p class="figures words">{{ editing.dragging.note }}</p>
        <CostChange
          v-if="lines.draft && costBefore !== undefined"
          :change="lines.draft.line.study.evaluation.cost - costBefore"
        />
      </template>
    </div>
  </div>
</template>

<style scoped>
/* Gives the whole window one cursor, and keeps other things from lighting up under it. */
.drag-cover {
  position: fixed;
  z-index: 1001;
  cursor: grabbing;
  inset: 0;
}

.refused {
  cursor: not-allowed;
}

.drag-tip {
  position: absolute;
  max-width: 290px;
  padding: 4px 8px;
  will-change: translate;
}

.row {
  align-items: start;
}

.words {
  white-space: pre;
}
</style>
