<script setup lang="ts">
import { CircleCheck, OctagonAlert, ShieldCheck, Wrench } from '@lucide/vue';
import { group } from 'd3-array';
import { computed, useTemplateRef } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import SourceLine from '../inputs/SourceLine.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import { canRework, rework } from '../steer/rework';
import IconButton from '../ui/IconButton.vue';
import { useGrowingCount } from '../ui/use-growing-count';
import AdvisoryGroup from './AdvisoryGroup.vue';
import FaultFigures from './FaultFigures.vue';
import { titleOf } from './fault-wording';

/** A rule set far from the line's can break thousands of rules; the plan and the profile show them all. */
const MOST_LISTED = 200;
const listed = useGrowingCount(useTemplateRef<HTMLElement>('more'), MOST_LISTED);
const lines = useLines();
const cursor = useCursor();
const evaluation = computed(() => lines.listed?.study.evaluation);
const advisories = computed(() => group(evaluation.value?.warnings ?? [], titleOf));
</script>

<template>
  <div class="panel" data-panel="violations">
    <template v-if="lines.listed && evaluation">
      <div class="panel-bar" role="status">
        <span v-if="evaluation.violations.length > 0" class="row broken grow"
          ><OctagonAlert />{{ t('violations.count', { count: evaluation.violations.length }) }}</span
        >
        <span v-else class="row good grow"><CircleCheck />{{ t('violations.none') }}</span>
        <span v-if="evaluation.warnings.length > 0 && evaluation.violations.length === 0" class="warning">{{
          t('violations.warnings', { count: evaluation.warnings.length })
        }}</span>
        <CommandButton
          v-if="evaluation.violations.length > 0"
          name="line.repair"
          labelled
          :text="t('repair.all')"
        />
      </div>
      <div class="panel-body">
        <p v-if="lines.listed.faults.length === 0" class="muted section">{{ t('violations.hint') }}</p>
        <div v-for="(fault, index) in evaluation.violations.slice(0, listed)" :key="index" class="fault">
          <button type="button" class="about" @click="cursor.zoomTo(fault)">
            <OctagonAlert class="broken" />
            <span class="lines">
              <b class="clipped" :title="titleOf(fault)">{{ titleOf(fault) }}</b>
              <FaultFigures :fault="fault" />
              <SourceLine
                v-if="fault.clause"
                :source="{ clause: fault.clause, confirmed: fault.confirmed ?? false }"
              />
            </span>
          </button>
          <IconButton
            :icon="Wrench"
            :label="t('repair.one')"
            class="repair"
            :disabled="!canRework()"
            @click="rework('repair', fault)"
          />
        </div>
        <p v-if="evaluation.violations.length > listed" ref="more" :key="listed" class="muted section">
          {{ t('list.more', { count: evaluation.violations.length - listed }) }}
        </p>
        <AdvisoryGroup
          v-for="[title, warnings] in advisories"
          :key="title"
          :title="title"
          :warnings="warnings"
        />
      </div>
    </template>
    <LineNeeded v-else :icon="ShieldCheck" />
  </div>
</template>

<style scoped>
.panel-bar .button {
  height: 22px;
  padding: 0 7px;
}

.fault {
  position: relative;
  border-bottom: 1px solid var(--rule);
}

.about {
  display: flex;
  gap: 7px;
  width: 100%;
  padding: 5px 8px;
  text-align: left;
}

.fault :deep(.repair) {
  --icon-button: 20px;

  position: absolute;
  top: 2px;
  right: 4px;
  color: var(--accent);
}

.about:is(:hover, :focus) {
  background: var(--hover);
}

.lines {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
}

b {
  padding-right: 18px;
  font-weight: 500;
}
</style>
