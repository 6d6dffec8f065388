<script setup lang="ts">
import { Map as MapLibre, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { onMounted, onUnmounted, useTemplateRef, watchEffect } from 'vue';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import type { Projection } from '../terrain/projection';
import MapContent from './MapContent.vue';

defineProps<{ projection: Projection }>();
const emit = defineEmits<{ lost: []; unavailable: [] }>();
const container = useTemplateRef('container');
const map = useMap();
let created: MapLibre | undefined;

setWorkerUrl(workerUrl);

onMounted(() => {
  try {
    created = new MapLibre({
      container: container.value!,
      style: { version: 8, sources: {}, layers: [] },
      attributionControl: false,
      renderWorldCopies: false,
      fadeDuration: 0,
      maxPitch: 75,
      // The map is clear beyond the terrain, so the skirts of tiles would show there, hanging from its edge.
      terrainSkirtLength: 'none',
    });
  } catch {
    emit('unavailable');
    return;
  }
  created.on('style.load', () => (map.view = created));
  created.on('webglcontextlost', () => emit('lost'));
  // Tiles fail when their terrain is replaced, and the terrain reports its own faults.
  created.on('error', (event) => 'tile' in event || console.error(event.error));
  // End-to-end tests ask the map what it has drawn.
  Object.assign(container.value!, { map: created });
});

watchEffect(() => map.view?.getCanvas().setAttribute('aria-label', t('panel.plan')));

// After the content has taken its own things off the map.
onUnmounted(() => {
  if (map.view === created) map.view = undefined;
  created?.remove();
});
</script>

<template>
  <div class="map-frame">
    <div ref="container" class="map" />
    <MapContent v-if="map.view && map.view === created" :view="map.view" :projection="projection" />
  </div>
</template>

<style scoped>
.map-frame {
  position: relative;
  flex: 1;
  overflow: hidden;
  background: var(--map);
}

.map {
  position: absolute;
  inset: 0;
}
</style>
