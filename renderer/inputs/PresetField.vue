<script setup lang="ts">
import { computed } from 'vue';
import { RULE_PRESETS } from '../../shared/rules/presets';
import { t } from '../preferences/wording';
import SelectField from '../ui/SelectField.vue';
import { presetTitle, ruleSetTitle, useRules } from './rules-store';

const OWN = '';
const rules = useRules();
const value = computed(() =>
  rules.isPlainPreset && RULE_PRESETS.has(rules.written.preset!) ? rules.written.preset! : OWN,
);
const options = computed(() => [
  ...(value.value === OWN ? [{ value: OWN, label: ruleSetTitle(rules.written) }] : []),
  ...[...RULE_PRESETS.keys()].map((preset) => ({ value: preset, label: presetTitle(preset) })),
]);
</script>

<template>
  <SelectField
    :value="value"
    :label="t('rules.set')"
    :title="ruleSetTitle(rules.written)"
    :options="options"
    @set="rules.replace({ preset: $event })"
  />
</template>
