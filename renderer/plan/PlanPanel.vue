<script setup lang="ts">
import { Map as MapIcon, MonitorX } from '@lucide/vue';
import { ref } from 'vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import LineNeeded from '../search/LineNeeded.vue';
import { useTerrain } from '../terrain/terrain-store';
import EmptyState from '../ui/EmptyState.vue';
import { useNotices } from '../ui/notices-store';
import MapCanvas from './MapCanvas.vue';

/** A driver that loses every context is not asked for ever. */
const MOST_REBUILDS = 3;
const terrain = useTerrain();
const notices = useNotices();
const project = useProject();
const losses = ref(0);
const isUnavailable = ref(false);

/** All that the map shows is in the stores, so a new one carries on where the lost one was. */
function rebuild(): void {
  isUnavailable.value = ++losses.value % (MOST_REBUILDS + 1) === 0;
  if (!isUnavailable.value) notices.show({ level: 'good', text: t('map.rebuilt') });
}
</script>

<template>
  <div class="panel" data-panel="plan">
    <EmptyState v-if="isUnavailable" :icon="MonitorX" :text="t('map.unavailable')">
      <button type="button" class="button" @click="isUnavailable = false">{{ t('map.retry') }}</button>
    </EmptyState>
    <MapCanvas
      v-else-if="terrain.projection"
      :key="`${project.serial} ${losses}`"
      :projection="terrain.projection"
      @lost="rebuild"
      @unavailable="isUnavailable = true"
    />
    <LineNeeded v-else :icon="MapIcon" />
  </div>
</template>
