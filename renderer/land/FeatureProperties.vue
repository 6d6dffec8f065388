<script setup lang="ts">
import { computed } from 'vue';
import { CROSSING_KINDS, ZONE_KINDS, type ZoneFeature } from '../../shared/document/features';
import CommandButton from '../commands/CommandButton.vue';
import type { LandList } from '../layers/layer';
import TermFields from '../layers/TermFields.vue';
import { t } from '../preferences/wording';
import { changeItem } from '../project/items';
import NameField from '../ui/NameField.vue';
import SelectField from '../ui/SelectField.vue';
import { type LandFeature, termChange, termsOf } from './feature-terms';

const MEANINGS = { crossings: 'crossing', stations: 'station', vias: 'via' } as const;
const { list, feature } = defineProps<{ list: LandList; feature: LandFeature }>();

function meaningOfZone({ kind, strength, above, below }: ZoneFeature) {
  if (kind !== 'avoid') return kind;
  return strength ? 'soft' : typeof (above ?? below) === 'number' ? 'passable' : kind;
}
const meaning = computed(() => (list === 'zones' ? meaningOfZone(feature as ZoneFeature) : MEANINGS[list]));
const kinds = computed(() =>
  (list === 'zones' ? ZONE_KINDS : CROSSING_KINDS).map((value) => ({
    value,
    label: t(`kind.${value}`),
  })),
);
const change = (changes: object): void => changeItem(list, feature.id, changes);
</script>

<template>
  <div class="section">
    <NameField :name="feature.name" @set="change({ name: $event || feature.name })" />
    <SelectField
      v-if="'kind' in feature"
      :value="feature.kind"
      :label="t('properties.kind')"
      :options="kinds"
      @set="change({ kind: $event })"
    />
    <TermFields :terms="termsOf(list, feature)" @set="(name, value) => change(termChange(name, value))" />
    <p class="note">
      {{ t(`meaning.${meaning}`) }}
    </p>
    <CommandButton v-if="'kind' in feature" name="tool.reshape" labelled />
  </div>
</template>
