<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { useEditing } from '../edit/editing-store';
import HandleProperties from '../edit/HandleProperties.vue';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import LineFacts from '../results/LineFacts.vue';
import DifferenceFacts from '../steer/DifferenceFacts.vue';
import FileProperties from '../terrain/FileProperties.vue';
import { useTerrain } from '../terrain/terrain-store';
import TerrainSummary from '../terrain/TerrainSummary.vue';
import EmptyState from '../ui/EmptyState.vue';
import FeatureProperties from './FeatureProperties.vue';
import LayerProperties from './LayerProperties.vue';
import { useLayers } from './layers-store';

const editing = useEditing();
const layers = useLayers();
const lines = useLines();
const terrain = useTerrain();
</script>

<template>
  <div class="panel" data-panel="properties">
    <div
      v-if="layers.pickedFeature || layers.pickedFile || layers.pickedLayer || terrain.site"
      class="panel-body"
    >
      <HandleProperties
        v-if="editing.active"
        :key="editing.active.in + editing.active.index"
        :handle="editing.active"
      />
      <FeatureProperties
        v-else-if="layers.pickedFeature && layers.picked?.type === 'feature'"
        :key="layers.pickedFeature.id"
        :list="layers.picked.list"
        :feature="layers.pickedFeature"
      />
      <FileProperties v-else-if="layers.pickedFile" :file="layers.pickedFile" />
      <template v-else-if="lines.standIn && !layers.pickedLayer">
        <div class="section">
          <b class="clipped">{{ lines.standIn.alternative.name }}</b>
        </div>
        <LineFacts />
      </template>
      <template v-else>
        <LayerProperties v-if="layers.pickedLayer" :layer="layers.pickedLayer" />
        <DifferenceFacts v-if="!layers.pickedLayer || layers.pickedLayer.item?.list === 'alternatives'" />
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
