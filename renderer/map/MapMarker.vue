<script setup lang="ts">
import { type Map as MapLibre, Marker } from 'maplibre-gl';
import { onBeforeUnmount, watchEffect } from 'vue';
import type { Point } from '../../shared/base/geometry';
import type { Projection } from '../terrain/projection';
import { useMap } from './map-store';

const { view, projection, point, draggable } = defineProps<{
  view: MapLibre;
  projection: Projection;
  point: Point;
  draggable?: boolean;
}>();
const emit = defineEmits<{ move: [point: Point] }>();

const map = useMap();
const element = document.createElement('div');
const marker = new Marker({ element, draggable });
watchEffect(() => marker.setLngLat(projection.toMap(point)));
marker.addTo(view).on('dragend', () => emit('move', projection.fromMap(marker.getLngLat().toArray())));
// The tools that draw need the clicks on a marker too: a sketch begins and ends at one.
watchEffect(
  () => (element.style.pointerEvents = draggable && ['pan', 'edit'].includes(map.tool) ? 'auto' : 'none'),
);
onBeforeUnmount(() => marker.remove());
</script>

<template>
  <Teleport :to="element"><slot /></Teleport>
</template>
