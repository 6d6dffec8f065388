<script setup lang="ts">
import { CircleCheck, OctagonAlert, ShieldCheck, TriangleAlert, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import { isMessageKey } from '../../shared/messages/catalogue';
import { unitOfRule } from '../../shared/rules/rule-fields';
import { toUnit } from '../../shared/rules/units';
import CommandButton from '../commands/CommandButton.vue';
import SourceLine from '../inputs/SourceLine.vue';
import { unitText } from '../inputs/units';
import { useLines } from '../lines/lines-store';
import LineNeeded from '../lines/LineNeeded.vue';
import type { Fault } from '../lines/studied-line';
import { chainageRange, shortNumber, t, withUnit } from '../preferences/wording';
import { useCursor } from '../profile/cursor-store';
import { canRework, rework } from '../steer/rework';
import IconButton from '../ui/IconButton.vue';

/** A rule set far from the line's can break thousands of rules; the plan and the profile show them all. */
const MOST_LISTED = 200;
const lines = useLines();
const cursor = useCursor();
const evaluation = computed(() => lines.listed?.study.evaluation);

function titleOf({ rule, subject }: Fault): string {
  const key = `rule.${rule}`;
  return [isMessageKey(key) ? t(key) : rule, subject].filter(Boolean).join(': ');
}

function valueText({ rule }: Fault, value: number): string {
  const unit = unitOfRule(rule);
  return withUnit(shortNumber(toUnit(value, unit), 2), unitText(unit));
}
</script>

<template>
  <div class="panel" data-panel="violations">
    <template v-if="lines.listed && evaluation">
      <div class="panel-bar" role="status">
        <span v-if="evaluation.violations.length > 0" class="row broken grow"
          ><OctagonAlert />{{ t('violations.count', { count: evaluation.violations.length }) }}</span
        >
        <span v-else class="row good grow"><CircleCheck />{{ t('violations.none') }}</span>
        <span v-if="evaluation.warnings.length > 0" class="warning">{{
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
        <div v-for="(fault, index) in lines.listed.faults.slice(0, MOST_LISTED)" :key="index" class="fault">
          <button type="button" class="about" @click="cursor.zoomTo(fault)">
            <component
              :is="fault.advisory ? TriangleAlert : OctagonAlert"
              :class="fault.advisory ? 'warning' : 'broken'"
            />
            <span class="lines">
              <b class="clipped" :title="titleOf(fault)">{{ titleOf(fault) }}</b>
              <span class="row figures">
                <span class="grow muted clipped">{{ chainageRange(fault.from, fault.to) }}</span>
                {{ valueText(fault, fault.actual) }}
                <span class="muted">{{ t('violations.limit') }} {{ valueText(fault, fault.limit) }}</span>
              </span>
              <SourceLine
                v-if="fault.clause"
                :source="{ clause: fault.clause, confirmed: fault.confirmed ?? false }"
              />
            </span>
          </button>
          <IconButton
            v-if="!fault.advisory"
            :icon="Wrench"
            :label="t('repair.one')"
            class="repair"
            :disabled="!canRework()"
            @click="rework('repair', fault)"
          />
        </div>
        <p v-if="lines.listed.faults.length > MOST_LISTED" class="muted section">
          {{ t('list.more', { count: lines.listed.faults.length - MOST_LISTED }) }}
        </p>
      </div>
    </template>
    <LineNeeded v-else :icon="ShieldCheck" />
  </div>
</template>

<style scoped>
.broken {
  color: var(--fault);
}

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

.figures {
  font-size: 11px;
}
</style>
