<script setup lang="ts">
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import NumberField from '../ui/NumberField.vue';

const PARTS = [
  { part: 'bearing', unit: '°', greatest: 360 },
  { part: 'gradient', unit: '‰', greatest: 1000 },
] as const;
const project = useProject();

function set(end: 'from' | 'to', part: 'bearing' | 'gradient', value: number | undefined): void {
  const { joins } = project.current;
  project.change('step.join', { joins: { ...joins, [end]: { ...joins?.[end], [part]: value } } });
}
</script>

<template>
  <div class="joins" :title="t('join.meaning')">
    <span class="muted">{{ t('join.title') }}</span>
    <span v-for="{ part } in PARTS" :key="part" class="muted clipped heading">{{ t(`join.${part}`) }}</span>
    <template v-for="end in ['from', 'to'] as const" :key="end">
      <span class="row"
        ><span class="end-mark" :class="end">{{ t(`end.${end}.mark`) }}</span
        >{{ t(`end.${end}`) }}</span
      >
      <NumberField
        v-for="{ part, unit, greatest } in PARTS"
        :key="part"
        :value="project.current.joins?.[end]?.[part]"
        :label="`${t(`end.${end}`)}: ${t(`join.${part}`)}`"
        :unit="unit"
        :blank="t('join.free')"
        :min="-greatest"
        :max="greatest"
        :decimals="4"
        @set="set(end, part, $event)"
        @clear="set(end, part, undefined)"
      />
    </template>
  </div>
</template>

<style scoped>
.joins {
  display: grid;
  grid-template-columns: var(--label-width) repeat(2, minmax(0, 1fr));
  align-items: center;
  gap: 4px 5px;
}

.muted {
  font-size: 11px;
}

.heading {
  padding-right: 2px;
  text-align: right;
}
</style>
