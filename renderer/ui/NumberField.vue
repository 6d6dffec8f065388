<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { parseNumber } from '../../shared/text/numbers';
import { usePreferences } from '../preferences/preferences-store';
import { shortNumber, t } from '../preferences/wording';
import type { Notation } from './notation';

const {
  value,
  unit,
  min = -Infinity,
  max = Infinity,
  blank,
  decimals = 3,
  notation,
  ...props
} = defineProps<{
  value?: number;
  label: string;
  unit?: string;
  min?: number;
  max?: number;
  decimals?: number;
  /** What an empty field means. Without it, the field may not be left empty. */
  blank?: string;
  notation?: Notation;
}>();
const emit = defineEmits<{ set: [value: number]; clear: [] }>();
const preferences = usePreferences();

const shown = computed(() =>
  value === undefined ? '' : (notation?.write(value) ?? shortNumber(value, decimals)),
);
/** What is being typed, or was typed and refused. */
const draft = ref<string>();
const complaint = ref('');

function discard(): void {
  draft.value = undefined;
  complaint.value = '';
}
watch(shown, discard);

function complaintAbout(typed: number): string {
  if (Number.isNaN(typed)) return t('number.invalid');
  if (typed < min) return t('number.least', { limit: shortNumber(min) });
  if (typed > max) return t('number.most', { limit: shortNumber(max) });
  return decimals === 0 && !Number.isInteger(typed) ? t('number.whole') : '';
}

function commit(): void {
  const text = draft.value?.trim();
  if (text === undefined) return;
  if (text === '' && blank !== undefined) emit('clear');
  else {
    const typed = notation ? notation.read(text) : parseNumber(text, preferences.language);
    complaint.value = typeof typed === 'string' ? typed : complaintAbout(typed);
    if (typeof typed === 'string' || complaint.value) return;
    emit('set', typed);
  }
  discard();
}
</script>

<template>
  <span class="number-field">
    <span class="input row" :class="{ refused: complaint }">
      <input
        class="figures"
        inputmode="decimal"
        :value="draft ?? shown"
        :placeholder="blank"
        :aria-label="props.label"
        :aria-invalid="complaint !== ''"
        :data-settled="draft === undefined"
        @input="draft = ($event.target as HTMLInputElement).value"
        @change="commit"
        @keydown.enter="commit"
        @keydown.esc="discard"
      />
      <span v-if="unit !== undefined" class="muted unit">{{ unit }}</span>
    </span>
    <small v-if="complaint" class="danger" role="alert">{{ complaint }}</small>
  </span>
</template>

<style scoped>
.number-field {
  display: grid;
  min-width: 0;
}

.input {
  gap: 4px;
}

.input:focus-within {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

.input.refused {
  border-color: var(--danger);
  box-shadow: 0 0 0 1px var(--danger);
}

input {
  width: 100%;
  min-width: 0;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  text-align: right;
}

.unit {
  flex: none;
  min-width: var(--unit-width, 0);
  font-size: 11px;
  white-space: nowrap;
}
</style>
