<script setup lang="ts">
import { computed } from 'vue';
import { CROSSING_KINDS, ZONE_KINDS, type ZoneFeature } from '../../shared/document/features';
import CommandButton from '../commands/CommandButton.vue';
import type { LandList } from '../layers/layer';
import { useLines } from '../lines/lines-store';
import { unitText } from '../preferences/units';
import { t } from '../preferences/wording';
import { changeItem } from '../project/items';
import NameField from '../ui/NameField.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { type LandFeature, termsOf } from './feature-terms';

const MEANINGS = { crossings: 'crossing', stations: 'station', vias: 'via' } as const;
const { list, feature } = defineProps<{ list: LandList; feature: LandFeature }>();
const lines = useLines();
const meaning = computed(() => (list === 'zones' ? (feature as ZoneFeature).kind : MEANINGS[list]));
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
    <div v-for="{ name, unit, cleared, ...term } in termsOf(list, feature)" :key="name" class="field">
      {{ t(`term.${name}`) }}
      <NumberField
        v-bind="term"
        :label="t(`term.${name}`)"
        :unit="unitText(unit, lines.currency)"
        @set="change({ [name]: $event })"
        @clear="change({ [name]: cleared })"
      />
    </div>
    <p class="note">
      {{ t(`meaning.${meaning}`) }}
    </p>
    <CommandButton v-if="'kind' in feature" name="tool.reshape" labelled />
  </div>
</template>
