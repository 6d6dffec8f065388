<script setup lang="ts">
import { computed } from 'vue';
import { useLayers } from '../layers/layers-store';
import MapMarker from '../map/MapMarker.vue';
import type { MapOverlayProps } from '../plan/slots';
import { changeItem } from '../project/items';
import { toCentimetre } from '../project/places';
import { useProject } from '../project/project-store';
import { SITE_LOOKS } from './ground-layers';
import { SITE_LISTS, useGround } from './ground-store';

defineProps<MapOverlayProps>();
const project = useProject();
const layers = useLayers();
const ground = useGround();

const sites = computed(() =>
  SITE_LISTS.flatMap((list) => {
    const { visible, colour, opacity } = layers.byKey(list) ?? {};
    const shown = (visible && project.current[list]) || [];
    return shown
      .filter(({ id }) => !ground.isHidden(list, id))
      .map((site) => ({ list, site, look: { background: colour, opacity } }));
  }),
);
</script>

<template>
  <MapMarker
    v-for="{ list, site, look } in sites"
    :key="list + site.id"
    :view="view"
    :projection="projection"
    :point="site"
    draggable
    @move="changeItem(list, site.id, toCentimetre($event))"
  >
    <span
      class="earth-site"
      :class="{ picked: ground.pickedIn(list) === site.id }"
      :style="look"
      :title="site.name"
      @pointerdown="ground.pick(list, site.id)"
      @click.stop
      ><component :is="SITE_LOOKS[list].icon"
    /></span>
  </MapMarker>
</template>

<style scoped>
.earth-site {
  display: grid;
  place-items: center;
  width: 19px;
  height: 19px;
  border-radius: 4px;
  box-shadow: 0 0 0 1.5px var(--halo);
  color: var(--halo);
  cursor: move;
}

.lucide {
  width: 13px;
  height: 13px;
  stroke-width: 2.25;
}

.picked {
  box-shadow:
    0 0 0 2px var(--halo),
    0 0 0 4px var(--accent);
}
</style>
