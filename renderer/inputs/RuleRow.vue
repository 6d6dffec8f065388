<script setup lang="ts">
import { computed } from 'vue';
import { RULE_FIELDS } from '../../shared/rules/rule-fields';
import type { LimitName } from '../../shared/rules/rules';
import type { WrittenLimits } from '../../shared/rules/rule-set';
import { unitText } from '../preferences/units';
import { t } from '../preferences/wording';
import NumberField from '../ui/NumberField.vue';
import RuleList from './RuleList.vue';
import SourceLine from './SourceLine.vue';

const LEAST_POSITIVE = 0.001;
const GREATEST = 1e7;
/** A longer unit goes with the label. */
const LONGEST_UNIT = 5;

const { name, limits } = defineProps<{ name: LimitName; limits: WrittenLimits }>();
const emit = defineEmits<{ set: [value: WrittenLimits[LimitName]] }>();
const field = computed(() => RULE_FIELDS[name]);
const value = computed(() => limits[name] ?? undefined);
const unit = computed(() => unitText(field.value.unit));
const label = computed(() => t(`rule.${name}`) + (unit.value.length > LONGEST_UNIT ? `, ${unit.value}` : ''));
</script>

<template>
  <div class="rule">
    <div class="field">
      <span :class="{ muted: value === undefined }">{{ label }}</span>
      <NumberField
        v-if="field.kind === 'number'"
        :value="typeof value === 'number' ? value : undefined"
        :label="label"
        :unit="unit.length > LONGEST_UNIT ? '' : unit"
        :min="field.positive ? LEAST_POSITIVE : (field.least ?? 0)"
        :max="field.greatest ?? GREATEST"
        :blank="t('rules.off')"
        @set="emit('set', $event)"
        @clear="emit('set', null)"
      />
      <input
        v-else-if="field.kind === 'switch'"
        type="checkbox"
        :checked="value === true"
        :aria-label="label"
        @change="emit('set', value === true ? null : true)"
      />
      <RuleList
        v-else
        :kind="field.kind"
        :value="Array.isArray(value) ? value : []"
        :label="label"
        @set="emit('set', $event)"
      />
    </div>
    <SourceLine v-if="value !== undefined" :source="limits.sources?.[name]" />
  </div>
</template>

<style scoped>
input {
  justify-self: end;
}
</style>
