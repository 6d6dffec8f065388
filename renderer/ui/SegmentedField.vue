<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{ value?: Value; label: string; options: readonly { value: Value; label: string }[] }>();
defineEmits<{ set: [value: Value] }>();
const group = useId();
</script>

<template>
  <span class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value" class="clipped">
      <input
        type="radio"
        :name="group"
        :checked="option.value === value"
        @change="$emit('set', option.value)"
      />
      {{ option.label }}
    </label>
  </span>
</template>

<style scoped>
.segments {
  display: inline-flex;
  min-width: 0;
  height: 24px;
  padding: 1px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--sunken);
}

label {
  position: relative;
  flex: auto;
  padding: 0 var(--segment-padding, 9px);
  border-radius: 3px;
  color: var(--muted);
  line-height: 20px;
  text-align: center;
}

label:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
}
</style>
