<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { PRICE_UNITS, resolveCosts, resolveSection } from '../../shared/document/written-costs';
import type { WrittenMaterial } from '../../shared/document/written-geology';
import { DEFAULT_PRICES } from '../../shared/problem/prices';
import { useLines } from '../lines/lines-store';
import { PRICE, unitText } from '../preferences/units';
import { shortNumber, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import IconButton from '../ui/IconButton.vue';
import NameField from '../ui/NameField.vue';
import NumberField from '../ui/NumberField.vue';
import { removeMaterial } from './ground-actions';
import { withMaterial, withMaterialRenamed } from './ground-edits';
import { withTerm } from './with-term';

const FIELDS = [
  { term: 'cutSlope', unit: ': 1', min: 0, max: 100 },
  { term: 'cut', unit: PRICE_UNITS.cut, ...PRICE },
  { term: 'bulking', unit: '', min: 0.5, max: 2 },
  { term: 'reusable', unit: '', min: 0, max: 1 },
  { term: 'tunnel', unit: PRICE_UNITS.tunnel, ...PRICE },
] as const;

const { name, material } = defineProps<{ name: string; material: WrittenMaterial }>();
const project = useProject();
const lines = useLines();

/** What an empty field stands for. */
const general = computed(() => {
  const costs = resolveCosts(project.current.costs);
  return {
    ...(costs.model === 'quantities' ? costs : DEFAULT_PRICES),
    cutSlope: resolveSection(project.current.section).cutSlope,
  };
});

function set(term: keyof WrittenMaterial, value?: number): void {
  project.change('step.materials', withMaterial(project.current, name, withTerm(material, term, value)));
}
</script>

<template>
  <div class="row">
    <NameField
      class="grow"
      :name="name"
      :aria-label="t('material.name')"
      @set="project.change('step.materials', withMaterialRenamed(project.current, name, $event))"
    />
    <IconButton :icon="Trash2" :label="t('material.remove', { name })" @click="removeMaterial(name)" />
  </div>
  <div v-for="{ term, unit, ...range } in FIELDS" :key="term" class="field">
    {{ t(`material.${term}`) }}
    <NumberField
      v-bind="range"
      :value="material[term]"
      :label="`${name}: ${t(`material.${term}`)}`"
      :unit="unitText(unit, lines.currency)"
      :blank="shortNumber(general[term])"
      @set="set(term, $event)"
      @clear="set(term)"
    />
  </div>
</template>
