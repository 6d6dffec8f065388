<script setup lang="ts">
import { ChartArea } from '@lucide/vue';
import { computed } from 'vue';
import ChainageChart from '../charts/ChainageChart.vue';
import { useLines } from '../lines/lines-store';
import { t, volume } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import { earthRows } from './earth-rows';
import EarthTable from './EarthTable.vue';
import MassHaulDrawing from './MassHaulDrawing.vue';

const VOLUMES = ['cutVolume', 'fillVolume', 'borrowVolume', 'spoilVolume'] as const;
const lines = useLines();
const quantities = computed(() => lines.shown?.study.evaluation.quantities);
const earth = computed(() => earthRows(quantities.value));
</script>

<template>
  <div class="panel" data-panel="massHaul">
    <template v-if="lines.shown">
      <div class="panel-bar">
        <span class="muted grow clipped">{{
          t(quantities?.muckVolume ? 'massHaul.withMuck' : 'massHaul.meaning')
        }}</span>
        <span v-for="name in quantities ? VOLUMES : []" :key="name" class="figures">
          <span class="muted">{{ t(`figure.${name}`) }}</span> {{ volume(quantities![name]) }}&ensp;
        </span>
      </div>
      <div class="columns">
        <div class="diagram">
          <ChainageChart v-slot="{ frame }" :length="lines.shown.plan.length" :label="t('panel.massHaul')">
            <MassHaulDrawing :line="lines.shown" :frame="frame" />
          </ChainageChart>
        </div>
        <div v-if="earth.length > 0" class="earth-list"><EarthTable :groups="earth" /></div>
      </div>
    </template>
    <LineNeeded v-else :icon="ChartArea" />
  </div>
</template>

<style scoped>
.columns,
.diagram {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.diagram {
  flex-direction: column;
}

.earth-list {
  width: min(235px, 35%);
  overflow: auto;
  border-left: 1px solid var(--rule);
}
</style>
