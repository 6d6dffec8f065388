<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { t } from '../preferences/wording';
import FileProperties from '../terrain/FileProperties.vue';
import { useTerrain } from '../terrain/terrain-store';
import TerrainSummary from '../terrain/TerrainSummary.vue';
import EmptyState from '../ui/EmptyState.vue';
import FeatureProperties from './FeatureProperties.vue';
import LayerProperties from './LayerProperties.vue';
import { useLayers } from './layers-store';

const layers = useLayers();
const terrain = useTerrain();
</script>

<template>
  <div class="panel" data-panel="properties">
    <div
      v-if="layers.pickedFeature || layers.pickedFile || layers.pickedLayer || terrain.site"
      class="panel-body"
    >
      <FeatureProperties
        v-if="layers.pickedFeature"
        :key="layers.pickedFeature.id"
        :feature="layers.pickedFeature"
      />
      <FileProperties v-else-if="layers.pickedFile" :file="layers.pickedFile" />
      <template v-else>
        <LayerProperties v-if="layers.pickedLayer" :layer="layers.pickedLayer" />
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
