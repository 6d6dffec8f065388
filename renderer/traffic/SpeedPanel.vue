<script setup lang="ts">
import { Gauge, PanelBottom } from '@lucide/vue';
import { DIRECTIONS } from '../../shared/train/line-runs';
import ChainageChart from '../charts/ChainageChart.vue';
import { useLayout } from '../dock/layout-store';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import IconButton from '../ui/IconButton.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import { shownDirection, shownTotal, TOTALS } from './run-series';
import SpeedDrawing from './SpeedDrawing.vue';
import SpeedReadout from './SpeedReadout.vue';

const lines = useLines();
</script>

<template>
  <div class="panel" data-panel="speed">
    <template v-if="lines.shown">
      <div class="panel-bar">
        <SegmentedField
          :value="shownDirection"
          :label="t('speed.direction')"
          :options="DIRECTIONS.map((value) => ({ value, label: t(`running.${value}`) }))"
          @set="shownDirection = $event"
        />
        <SegmentedField
          :value="shownTotal"
          :label="t('speed.beside')"
          :options="TOTALS.map((value) => ({ value, label: t(`speed.${value}`) }))"
          @set="shownTotal = $event"
        />
        <b v-if="lines.shown.study.evaluation.runningTime[shownDirection] === null" class="danger clipped">{{
          t('speed.stalls')
        }}</b>
        <SpeedReadout :line="lines.shown" :direction="shownDirection" />
        <IconButton
          :icon="PanelBottom"
          :label="t('speed.dock')"
          @click="useLayout().dockUnder('speed', 'profile')"
        />
      </div>
      <ChainageChart v-slot="{ frame }" :length="lines.shown.plan.length" :label="t('panel.speed')">
        <SpeedDrawing :line="lines.shown" :frame="frame" :direction="shownDirection" :total="shownTotal" />
      </ChainageChart>
    </template>
    <LineNeeded v-else :icon="Gauge" />
  </div>
</template>
