<script setup lang="ts">
import { computed } from 'vue';
import { unitText } from '../preferences/units';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import NumberField from '../ui/NumberField.vue';
import { sectionDetails } from './price-forms';
import { isBenched, withBenches } from './switches';

const project = useProject();
const isTypical = computed(() => isBenched(project.current.section));
const fields = computed(sectionDetails);

function turn(): void {
  project.change('step.section', { section: withBenches(project.current.section, !isTypical.value) });
}
</script>

<template>
  <FoldOut
    :title="t('section.benched')"
    :is-in-use="isTypical || fields.some(({ value }) => value !== undefined)"
  >
    <label class="row"
      ><input type="checkbox" :checked="isTypical" @change="turn" />{{ t('section.typicalDetails') }}</label
    >
    <div v-for="{ set, unit, ...field } in fields" :key="field.label" class="field">
      {{ field.label }}<NumberField v-bind="field" :unit="unitText(unit)" @set="set" />
    </div>
  </FoldOut>
</template>
