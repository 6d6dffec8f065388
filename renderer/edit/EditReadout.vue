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
const change = computed(() => evaluation.value.cost - (firstCost.value ?? evaluation.value.cost));
</script>

<template>
  <div class="edit-readout floating">
    <p class="row figures">
      <b :data-cost="evaluation.cost">{{ money(evaluation.cost, lines.currency) }}</b>
      <CostChange v-if="change !== 0" :change="change" :title="t('edit.sinceStart')" />
      <span class="muted">{{ kilometres(evaluation.length) }}</span>
      <span class="muted">{{
        t('edit.structures', { bridges: count('bridge'), tunnels: count('tunnel') })
      }}</span>
      <span v-if="evaluation.violations.length > 0" class="row broken">
        <OctagonAlert />{{ t('violations.count', { count: evaluation.violations.length }) }}
      </span>
      <span v-else class="row good"><CircleCheck />{{ t('violations.none') }}</span>
    </p>
    <p v-if="change === 0" class="muted hint">{{ t('hint.edit') }}</p>
  </div>
</template>

<style scoped>
.edit-readout {
  position: absolute;
  z-index: 2;
  bottom: 8px;
  left: 50%;
  width: max-content;
  max-width: 70%;
  padding: 4px 10px;
  /* A handle may lie under it. */
  pointer-events: none;
  text-align: center;
  translate: -50%;
  will-change: transform;
}

[title] {
  pointer-events: auto;
}

p.row {
  flex-wrap: wrap;
  justify-content: center;
  gap: 2px 12px;
}

.hint {
  font-size: 11px;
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
