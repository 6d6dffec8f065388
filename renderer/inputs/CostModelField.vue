<script setup lang="ts">
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';

const MODELS = ['quantities', 'bell'] as const;
const project = useProject();
</script>

<template>
  <SelectField
    :value="project.current.costs?.model ?? 'quantities'"
    :label="t('prices.model')"
    :options="MODELS.map((value) => ({ value, label: t(`model.${value}`) }))"
    @set="project.change('step.prices', { costs: { model: $event } })"
  />
</template>
