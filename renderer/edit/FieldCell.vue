<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import { number, t } from '../preferences/wording';
import NumberField from '../ui/NumberField.vue';
import { REFUSED_FIELD } from '../ui/refused-field';
import type { Field } from './fields';

// A table has hundreds of these, so each is plain text until it is clicked.
const { field } = defineProps<{ field: Field; disabled: boolean }>();
const cell = useTemplateRef<HTMLElement>('cell');
const isOpen = ref(false);

async function open(): Promise<void> {
  isOpen.value = true;
  await nextTick();
  cell.value?.querySelector('input')?.select();
}

/** What could not be read as a number stays, with its complaint. */
async function isTaken(): Promise<boolean> {
  await nextTick();
  return !cell.value?.querySelector(REFUSED_FIELD);
}

async function close(): Promise<void> {
  if (await isTaken()) cell.value?.querySelector('button')?.focus();
}

async function leave(): Promise<void> {
  if (await isTaken()) isOpen.value = false;
}
</script>

<template>
  <td ref="cell" class="figures" @click.stop @keydown.enter.stop>
    <button
      type="button"
      :disabled="disabled"
      :title="t('edit.typeIn', { figure: field.label })"
      @click="open"
    >
      {{ field.value === undefined ? '—' : number(field.value, field.decimals) }}
    </button>
    <NumberField
      v-if="isOpen"
      class="typing"
      :value="field.value"
      :label="field.label"
      @set="field.set"
      @keydown.enter.prevent="close"
      @keydown.esc.prevent="close"
      @focusout="leave"
    />
  </td>
</template>

<style scoped>
.table td {
  position: relative;
  padding: 0 2px;
}

button {
  width: 100%;
  min-width: 48px;
  padding: 1px 6px;
  border-radius: 3px;
  color: var(--accent);
  cursor: text;
  text-align: right;
}

button:disabled {
  color: inherit;
  opacity: 1;
}

button:enabled:hover {
  background: var(--sunken);
  box-shadow: inset 0 0 0 1px var(--border);
}

.typing {
  position: absolute;
  z-index: 1;
  top: 0;
  right: 1px;
  width: max(100%, 64px);
  background: var(--panel);
  white-space: normal;
}
</style>
