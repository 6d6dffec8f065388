<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import MaterialSwatch from '../profile/MaterialSwatch.vue';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import SelectField from '../ui/SelectField.vue';
import { addMaterial } from './ground-actions';
import { isTypical, TYPICAL_NAMES } from './ground-edits';
import { typicalTitle } from './ground-wording';
import MaterialFields from './MaterialFields.vue';

const project = useProject();
const materials = computed(() => Object.entries(project.current.materials ?? {}));
const options = computed(() => [
  { value: '' as const, label: t('material.add') },
  ...TYPICAL_NAMES.map((value) => ({ value, label: typicalTitle(value) })),
]);
</script>

<template>
  <FoldOut v-for="([name, material], index) in materials" :key="index" class="material">
    <template #title>
      <MaterialSwatch :material="name" /> {{ materialTitle(name) }}
      <span v-if="isTypical(material)" class="badge" :title="t('material.caveat')">{{
        t('material.typical')
      }}</span>
    </template>
    <MaterialFields :name="name" :material="material" />
  </FoldOut>
  <SelectField value="" :label="t('material.add')" :options="options" @set="$event && addMaterial($event)" />
</template>
