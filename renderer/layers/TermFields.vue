<script setup lang="ts">
import { useLines } from '../lines/lines-store';
import { unitText } from '../preferences/units';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import type { Term } from './term';

defineProps<{ terms: Term[] }>();
defineEmits<{ set: [name: string, value: number | string | boolean | null | undefined] }>();
const lines = useLines();
</script>

<template>
  <template v-for="term in terms" :key="term.name">
    <label v-if="'isOn' in term" class="row"
      ><input type="checkbox" :checked="term.isOn" @change="$emit('set', term.name, !term.isOn)" />{{
        term.label
      }}</label
    >
    <div v-else class="field">
      {{ term.label }}
      <SelectField
        v-if="'options' in term"
        :value="term.value"
        :label="term.label"
        :options="term.options"
        @set="$emit('set', term.name, $event)"
      />
      <NumberField
        v-else
        :value="term.value"
        :label="term.label"
        :unit="unitText(term.unit, lines.currency)"
        :min="term.min"
        :max="term.max"
        :decimals="term.decimals"
        :blank="term.blank"
        @set="$emit('set', term.name, $event)"
        @clear="$emit('set', term.name, term.cleared)"
      />
    </div>
  </template>
</template>
