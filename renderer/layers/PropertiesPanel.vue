<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import LineFacts from '../lines/LineFacts.vue';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useTerrain } from '../terrain/terrain-store';
import TerrainSummary from '../terrain/TerrainSummary.vue';
import EmptyState from '../ui/EmptyState.vue';
import LayerProperties from './LayerProperties.vue';
import { useLayers } from './layers-store';
import { lineSections, propertyForms } from './slots';

const layers = useLayers();
const lines = useLines();
const terrain = useTerrain();

const form = computed(() => propertyForms.map((formOf) => formOf()).findLast(Boolean));
</script>

<template>
  <div class="panel" data-panel="properties">
    <div
      v-if="layers.pickedFeature || layers.pickedFile || layers.pickedLayer || terrain.site"
      class="panel-body"
    >
      <component :is="form" v-if="form" />
      <template v-else-if="lines.standIn && !layers.pickedLayer">
        <div class="section">
          <b class="clipped">{{ lines.standIn.alternative.name }}</b>
        </div>
        <LineFacts />
      </template>
      <template v-else>
        <LayerProperties v-if="layers.pickedLayer" :layer="layers.pickedLayer" />
        <template v-if="!layers.pickedLayer || layers.pickedLayer.item?.list === 'alternatives'"
          ><component :is="section" v-for="(section, index) in lineSections" :key="index"
        /></template>
        <LineFacts v-if="layers.pickedLayer?.item?.list === 'alternatives'" />
        <TerrainSummary v-if="terrain.site && !layers.pickedLayer?.remove" :site="terrain.site" />
      </template>
    </div>
    <EmptyState v-else :icon="SlidersHorizontal" :text="t('properties.empty')" />
  </div>
</template>

<style scoped>
.panel {
  --control-width: 54%;
}
</style>
