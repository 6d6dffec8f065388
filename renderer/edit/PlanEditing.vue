<script setup lang="ts">
import { useMap } from '../map/map-store';
import type { MapOverlayProps } from '../plan/slots';
import DrawTool from './DrawTool.vue';
import { useEditing } from './editing-store';
import EditReadout from './EditReadout.vue';
import PlanHandles from './PlanHandles.vue';

defineProps<MapOverlayProps>();
const editing = useEditing();
const map = useMap();
</script>

<template>
  <template v-if="editing.isOn">
    <PlanHandles :view="view" :projection="projection" />
    <EditReadout />
  </template>
  <DrawTool v-else-if="map.tool === 'draw'" :view="view" :projection="projection" />
</template>
