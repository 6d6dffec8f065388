<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { ref } from 'vue';
import { addDropped } from '../layers/add-files';
import { t } from '../preferences/wording';
import { openDialogs } from '../ui/dialogs';

const isOver = ref(false);

/** Dragged tabs and layers carry no files, and are left to their own handlers. */
function claim(event: DragEvent): boolean {
  const hasFiles = event.dataTransfer?.types.includes('Files') ?? false;
  if (hasFiles) event.preventDefault();
  return hasFiles && openDialogs.value.length === 0;
}

async function drop(event: DragEvent): Promise<void> {
  isOver.value = false;
  if (claim(event)) await addDropped([...event.dataTransfer!.files]);
}
</script>

<template>
  <div @dragover="isOver = claim($event)" @drop="drop">
    <slot />
    <div v-if="isOver" class="veil" @dragleave="isOver = false">
      <p class="row floating"><FileDown />{{ t('start.drop') }}</p>
    </div>
  </div>
</template>

<style scoped>
.veil {
  position: fixed;
  inset: 0;
  z-index: 2000;
  display: grid;
  place-items: center;
  border: 2px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 14%, transparent);
}

p {
  padding: 14px 20px;
  pointer-events: none;
}
</style>
