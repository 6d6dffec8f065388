<script setup lang="ts" generic="Value extends string | number">
const { options } = defineProps<{
  value: Value | undefined;
  label: string;
  options: readonly { value: Value; label: string }[];
}>();
const emit = defineEmits<{ set: [value: Value] }>();

function pick(event: Event): void {
  emit('set', options[(event.target as HTMLSelectElement).selectedIndex]!.value);
}
</script>

<template>
  <select :value="value" :aria-label="label" @change="pick">
    <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
  </select>
</template>
