<script setup lang="ts">
import { ChevronDown, ChevronRight, TriangleAlert } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Violation } from '../../shared/check/violation';
import { adviceCostsOf } from '../../shared/document/inputs';
import { costToKeep, roughly } from '../../shared/evaluation/advice-cost';
import SourceLine from '../inputs/SourceLine.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { number, t, withUnit } from '../preferences/wording';
import { useProject } from '../project/project-store';
import FaultFigures from './FaultFigures.vue';

/** All the places that exceed one advisory limit; at least one. */
const { warnings } = defineProps<{ title: string; warnings: Violation[] }>();
const cursor = useCursor();
const isOpen = ref(false);
const source = computed(() => {
  const { clause, confirmed = false } = warnings[0]!;
  return clause ? { clause, confirmed } : undefined;
});

const lines = useLines();
const project = useProject();
const remarks = computed(() => {
  // A line that stands in is judged by the rules that it was found for, and one being dragged is another line.
  const known = lines.draft
    ? []
    : (lines.standIn?.alternative.adviceCosts ?? adviceCostsOf(lines.current, project.current));
  return warnings.map((warning) => {
    const cost = costToKeep(warning, known);
    if (cost === undefined) return undefined;
    if (cost === null) return t('advice.impossible');
    return roughly(cost) === 0
      ? t('advice.free')
      : t('advice.cost', { cost: withUnit(number(roughly(cost)), lines.currency) });
  });
});
</script>

<template>
  <div class="advisory">
    <button type="button" class="row" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      <TriangleAlert class="warning" />
      <span class="grow clipped" :title="title">{{ title }}</span>
      <span class="muted figures">{{ warnings.length }}</span>
      <component :is="isOpen ? ChevronDown : ChevronRight" class="muted" />
    </button>
    <template v-if="isOpen">
      <SourceLine v-if="source" class="place" :source="source" />
      <button
        v-for="(warning, index) in warnings"
        :key="index"
        type="button"
        class="place"
        @click="cursor.zoomTo(warning)"
      >
        <FaultFigures :fault="warning" />
        <small v-if="remarks[index]" class="muted">{{ remarks[index] }}</small>
      </button>
    </template>
  </div>
</template>

<style scoped>
.advisory {
  border-bottom: 1px solid var(--rule);
}

button {
  gap: 7px;
  width: 100%;
  padding: 5px 8px;
  text-align: left;
}

button:is(:hover, :focus) {
  background: var(--hover);
}

small {
  display: block;
  font-size: 11px;
}

.place {
  padding: 2px 8px 2px 31px;
}
</style>
