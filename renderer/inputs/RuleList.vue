<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { parseNumber } from '../../shared/text/numbers';
import type { TunnelEasing } from '../../shared/rules/rules';
import { usePreferences } from '../preferences/preferences-store';
import { shortNumber, t } from '../preferences/wording';

type List = number[] | TunnelEasing[];

/** Radii as `600; 800`, or tunnel lengths with their factors as `300: 0.9; 1000: 0.85`. */
const { kind, value } = defineProps<{ kind: 'radii' | 'easings'; value: List; label: string }>();
const emit = defineEmits<{ set: [value: List | null] }>();
const preferences = usePreferences();
const refused = ref<string>();

const text = computed(() =>
  value
    .map((entry) =>
      (typeof entry === 'number' ? [entry] : [entry.length, entry.factor])
        .map((part) => shortNumber(part))
        .join(': '),
    )
    .join('; '),
);

watch(text, () => (refused.value = undefined));

function commit(event: Event): void {
  const typed = (event.target as HTMLInputElement).value;
  const entries = typed
    .split(';')
    .filter((entry) => entry.trim())
    .map((entry) => entry.split(':').map((part) => parseNumber(part, preferences.language)));
  const isValid = ([length = NaN, ...rest]: number[]): boolean =>
    kind === 'radii'
      ? rest.length === 0 && length > 0 && length <= 50_000
      : rest.length === 1 && length >= 0 && rest[0]! > 0 && rest[0]! <= 1;
  refused.value = entries.every(isValid) ? undefined : typed;
  if (refused.value !== undefined) return;
  const list =
    kind === 'radii'
      ? entries.flat()
      : entries.map(([length, factor]) => ({ length: length!, factor: factor! }));
  emit('set', list.length > 0 ? list : null);
}
</script>

<template>
  <span>
    <input
      class="input"
      :value="refused ?? text"
      :placeholder="t('rules.off')"
      :title="text || t(`rules.${kind}Format`)"
      :aria-label="label"
      :aria-invalid="refused !== undefined"
      @change="commit"
      @keydown.esc="refused = undefined"
    />
    <small v-if="refused !== undefined" class="danger" role="alert">{{ t(`rules.${kind}Format`) }}</small>
  </span>
</template>

<style scoped>
input {
  width: 100%;
  text-align: right;
}
</style>
