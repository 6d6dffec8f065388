<script setup lang="ts" generic="Value extends string | number">
import { nextTick } from 'vue';

const { options, value } = defineProps<{
  value: Value | undefined;
  label: string;
  options: readonly { value: Value; label: string }[];
}>();
const emit = defineEmits<{ set: [value: Value] }>();

/** The list shows the value in use, even where the choice was not taken or has changed the options. */
async function pick(event: Event): Promise<void> {
  const list = event.target as HTMLSelectElement;
  emit('set', options[list.selectedIndex]!.value);
  await nextTick();
  list.selectedIndex = options.findIndex((option) => option.value === value);
}
</script>

<template>
  <select :value="value" :aria-label="label" @change="pick">
    <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
  </select>
</template>
