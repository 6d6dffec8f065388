<script setup lang="ts">
import { CircleCheck, OctagonAlert } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { useLines } from '../lines/lines-store';
import { kilometres, money, t } from '../preferences/wording';
import CostChange from './CostChange.vue';

const lines = useLines();
const evaluation = computed(() => lines.shown!.study.evaluation);
const count = (kind: string): number =>
  evaluation.value.structures.filter((built) => built.kind === kind).length;

/** When the tool was taken up, or the line or its terms last changed. */
const firstCost = shallowRef<number>();
const isJudged = computed(() => lines.verdictOn(lines.selected!.alignment)?.brief === lines.brief);
watch([() => lines.selected?.id, () => lines.brief], () => (firstCost.value = undefined), { flush: 'sync' });
watch(
  [isJudged, firstCost],
  () => {
    if (isJudged.value) firstCost.value ??= evaluation.value.cost;
  },
  { immediate: true },
);
</script>

<template>
  <p class="edit-readout floating row figures">
    <b data-cost>{{ money(evaluation.cost, lines.currency) }}</b>
    <CostChange
      v-if="firstCost !== undefined && firstCost !== evaluation.cost"
      :change="evaluation.cost - firstCost"
      :title="t('edit.sinceStart')"
    />
    <span class="muted">{{ kilometres(evaluation.length) }}</span>
    <span class="muted">{{
      t('edit.structures', { bridges: count('bridge'), tunnels: count('tunnel') })
    }}</span>
    <span v-if="evaluation.violations.length > 0" class="row broken">
      <OctagonAlert />{{ t('violations.count', { count: evaluation.violations.length }) }}
    </span>
    <span v-else class="row good"><CircleCheck />{{ t('violations.none') }}</span>
  </p>
</template>

<style scoped>
.edit-readout {
  position: absolute;
  z-index: 2;
  top: 8px;
  left: 8px;
  flex-wrap: wrap;
  gap: 2px 12px;
  max-width: calc(100% - 60px);
  padding: 4px 10px;
}

b {
  font-weight: 600;
}

span.row {
  gap: 4px;
}

.broken {
  color: var(--fault);
}
</style>
