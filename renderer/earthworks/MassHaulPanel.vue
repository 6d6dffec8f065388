<script setup lang="ts">
import { ChartArea } from '@lucide/vue';
import { computed } from 'vue';
import ChainageChart from '../charts/ChainageChart.vue';
import { useLines } from '../lines/lines-store';
import { t, volume } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import MassHaulDrawing from './MassHaulDrawing.vue';

const VOLUMES = ['cutVolume', 'fillVolume', 'borrowVolume', 'spoilVolume'] as const;
const lines = useLines();
const quantities = computed(() => lines.shown?.study.evaluation.quantities);
</script>

<template>
  <div class="panel" data-panel="massHaul">
    <template v-if="lines.shown">
      <div class="panel-bar">
        <span class="muted grow clipped">{{ t('massHaul.meaning') }}</span>
        <span v-for="name in quantities ? VOLUMES : []" :key="name" class="figures">
          <span class="muted">{{ t(`figure.${name}`) }}</span> {{ volume(quantities![name]) }}&ensp;
        </span>
      </div>
      <ChainageChart v-slot="{ frame }" :length="lines.shown.plan.length" :label="t('panel.massHaul')">
        <MassHaulDrawing :line="lines.shown" :frame="frame" />
      </ChainageChart>
    </template>
    <LineNeeded v-else :icon="ChartArea" />
  </div>
</template>
