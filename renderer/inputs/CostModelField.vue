<script setup lang="ts">
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import SelectField from '../ui/SelectField.vue';
import { withCostModel } from './switches';

const MODELS = ['quantities', 'bell'] as const;
const project = useProject();
</script>

<template>
  <SelectField
    :value="project.current.costs?.model ?? 'quantities'"
    :label="t('prices.model')"
    :options="MODELS.map((value) => ({ value, label: t(`model.${value}`) }))"
    @set="project.change('step.prices', withCostModel(project.current, $event))"
  />
</template>
