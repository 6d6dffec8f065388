<script setup lang="ts">
import { computed } from 'vue';
import { RULE_PRESETS } from '../../shared/rules/presets';
import { t } from '../preferences/wording';
import SelectField from '../ui/SelectField.vue';
import { presetTitle, ruleSetTitle, useRules } from './rules-store';

const OWN = '';
const rules = useRules();
/** A preset's name, or a place among the rule sets that were set aside. */
const value = computed<string | number>(() =>
  rules.isPlainPreset && RULE_PRESETS.has(rules.written.preset!) ? rules.written.preset! : OWN,
);
const options = computed(() => [
  ...(value.value === OWN ? [{ value: OWN, label: ruleSetTitle(rules.written) }] : []),
  ...rules.setAside.map((set, index) => ({
    value: index,
    label: t('rules.earlier', { number: index + 1, name: ruleSetTitle(set) }),
  })),
  ...[...RULE_PRESETS.keys()].map((preset) => ({ value: preset, label: presetTitle(preset) })),
]);

function choose(chosen: string | number): void {
  if (chosen !== OWN) rules.choose(typeof chosen === 'number' ? rules.setAside[chosen]! : { preset: chosen });
}
</script>

<template>
  <SelectField
    :value="value"
    :label="t('rules.set')"
    :title="ruleSetTitle(rules.written)"
    :options="options"
    @set="choose"
  />
</template>
