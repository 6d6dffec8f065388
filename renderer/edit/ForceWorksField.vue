<script setup lang="ts">
import { computed } from 'vue';
import { FORCED_KINDS } from '../../shared/alignment/alignment';
import { lengthOf, overlapOf, type Stretch } from '../../shared/alignment/chainage';
import { forceWorks } from '../../shared/edit/force-works';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import SegmentedField from '../ui/SegmentedField.vue';
import { useEditing } from './editing-store';

type Choice = 'free' | (typeof FORCED_KINDS)[number];

const { stretch } = defineProps<{ stretch: Stretch }>();
const lines = useLines();
const editing = useEditing();
const choices = computed(() =>
  (['free', ...FORCED_KINDS] as const).map((value) => ({ value, label: t(`force.${value}`) })),
);

/** Undefined where the stretch is partly one thing and partly another. */
const choice = computed(() => {
  const met = lines.selected?.alignment.works?.find((forced) => lengthOf(overlapOf(forced, stretch)) > 0);
  if (!met) return 'free';
  return met.from <= stretch.from && met.to >= stretch.to ? met.kind : undefined;
});

function force(kind: Choice): void {
  const forced = kind === 'free' ? undefined : kind;
  editing.apply('step.force', ({ alignment }) => ({ alignment: forceWorks(alignment, stretch, forced) }));
}
</script>

<template>
  <SegmentedField
    :value="choice"
    :label="t('force.title')"
    :title="t('force.title')"
    :options="choices"
    @set="force"
  />
</template>
