<script setup lang="ts">
import { ref, watch } from 'vue';
import { t } from '../preferences/wording';

const { name } = defineProps<{ name: string }>();
const emit = defineEmits<{ set: [name: string] }>();
/** What is being typed. Once it is handed over, the field shows whatever name came of it. */
const draft = ref<string>();
watch(
  () => name,
  () => (draft.value = undefined),
);

function commit(): void {
  const typed = draft.value?.trim();
  draft.value = undefined;
  if (typed !== undefined && typed !== name) emit('set', typed);
}

/** Leaving the field hands the keys back, so that Ctrl+Z undoes the renaming and not the typing. */
function leave({ key, target }: KeyboardEvent): void {
  if (key === 'Escape') draft.value = undefined;
  (target as HTMLInputElement).blur();
}
</script>

<template>
  <input
    class="input"
    data-name
    :data-settled="draft === undefined"
    :value="draft ?? name"
    :aria-label="t('properties.name')"
    @input="draft = ($event.target as HTMLInputElement).value"
    @blur="commit"
    @keydown.enter.esc.exact.prevent="leave"
  />
</template>
