<script setup lang="ts">
import { computed, ref } from 'vue';
import { LIMIT_NAMES, RULE_FIELDS } from '../../shared/rules/rule-fields';
import CommandButton from '../commands/CommandButton.vue';
import { t } from '../preferences/wording';
import SegmentedField from '../ui/SegmentedField.vue';
import PresetField from './PresetField.vue';
import RuleRow from './RuleRow.vue';
import { useRules } from './rules-store';

const STRENGTHS = ['hard', 'advisory'] as const;
const GROUPS = ['profile', 'plan', 'cant', 'works', 'stations'] as const;
const rules = useRules();
const strength = ref<(typeof STRENGTHS)[number]>('hard');

const advisory = computed(() => strength.value === 'advisory');
const limits = computed(() => (advisory.value ? (rules.expanded.advisory ?? {}) : rules.expanded));
const namesIn = (group: string) => LIMIT_NAMES.filter((name) => RULE_FIELDS[name].group === group);
const tally = computed(() => {
  const set = LIMIT_NAMES.filter((name) => limits.value[name] !== undefined);
  return { all: set.length, confirmed: set.filter((name) => limits.value.sources?.[name]?.confirmed).length };
});

function rename(event: Event): void {
  rules.replace({ ...rules.written, name: (event.target as HTMLInputElement).value.trim() || undefined });
}
</script>

<template>
  <div class="panel" data-panel="rules">
    <div class="panel-bar">
      <PresetField class="grow" />
      <CommandButton name="rules.load" />
      <CommandButton name="rules.save" />
    </div>
    <div class="panel-body">
      <div class="section">
        <SegmentedField
          :value="strength"
          :label="t('rules.strength')"
          :options="STRENGTHS.map((value) => ({ value, label: t(`rules.${value}`) }))"
          @set="strength = $event"
        />
        <p class="note">{{ advisory ? t('rules.advisoryMeaning') : t('rules.caveat', tally) }}</p>
        <input
          v-if="!rules.isPlainPreset"
          class="input"
          :value="rules.written.name"
          :placeholder="t('rules.name')"
          :aria-label="t('rules.name')"
          :title="t('rules.name')"
          @change="rename"
        />
      </div>
      <div v-for="group in GROUPS" :key="group + strength" class="section">
        <h3>{{ t(`group.${group}`) }}</h3>
        <RuleRow
          v-for="name in namesIn(group)"
          :key="name"
          :name="name"
          :limits="limits"
          @set="rules.setLimit(name, $event, advisory)"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.panel {
  --control-width: 104px;
  --unit-width: 14px;
}
</style>
