<script setup lang="ts">
import { computed } from 'vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import MapMarker from '../map/MapMarker.vue';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import { placeEnd, pointOfEnd } from '../project/places';
import { useProject } from '../project/project-store';
import IdentifyCard from './IdentifyCard.vue';
import MapBearings from './MapBearings.vue';
import { mapOverlays, type MapOverlayProps } from './slots';
import { useCamera } from './use-camera';
import { useClicks } from './use-clicks';
import { useDrawing } from './use-drawing';
import { usePointer } from './use-pointer';
import { useShapes } from './use-shapes';

const { view, projection } = defineProps<MapOverlayProps>();
const project = useProject();
const lines = useLines();
const cursor = useCursor();
const map = useMap();

useDrawing(view, () => projection);
useCamera(view, () => projection);
usePointer(view, () => projection);
const identified = useClicks(view, () => projection);
const { measurement, crossesItself } = useShapes(view, () => projection);

const ends = computed(() =>
  (['from', 'to'] as const).flatMap((name) => {
    const end = project.current[name];
    return end ? { name, point: pointOfEnd(end) } : [];
  }),
);
const cursorPoint = computed(() => {
  const plan = lines.shown?.plan;
  return plan && cursor.chainage !== undefined && cursor.chainage <= plan.length
    ? plan.poseAt(cursor.chainage)
    : undefined;
});
</script>

<template>
  <component
    :is="overlay"
    v-for="(overlay, index) in mapOverlays"
    :key="index"
    :view="view"
    :projection="projection"
  />
  <MapMarker
    v-for="{ name, point } in ends"
    :key="name"
    :view="view"
    :projection="projection"
    :point="point"
    draggable
    @move="placeEnd(name, $event)"
  >
    <span class="end-mark raised" :class="name" :title="t(`end.${name}`)">{{ t(`end.${name}.mark`) }}</span>
  </MapMarker>
  <MapMarker v-if="cursorPoint" :view="view" :projection="projection" :point="cursorPoint"
    ><i class="plan-cursor"
  /></MapMarker>
  <MapBearings :view="view" />
  <p v-if="crossesItself" class="hint floating danger" role="alert">{{ t('shape.crossesItself') }}</p>
  <p v-else-if="map.tool !== 'pan' && map.tool !== 'edit'" class="hint floating" role="status">
    <b v-if="measurement" class="figures">{{ measurement }}</b>
    <template v-else>{{ t(`hint.${map.tool}`) }}</template>
  </p>
  <IdentifyCard v-if="identified && map.tool === 'identify'" v-bind="identified" />
</template>

<style scoped>
.raised {
  box-shadow:
    0 0 0 2px #ffffff,
    0 1px 5px 2px rgb(0 0 0 / 40%);
  cursor: move;
}

.plan-cursor {
  display: block;
  width: 14px;
  height: 14px;
  border: 3px solid var(--accent);
  border-radius: 50%;
  box-shadow: 0 0 0 1.5px var(--halo);
}

.hint {
  position: absolute;
  bottom: 8px;
  left: 50%;
  z-index: 2;
  width: max-content;
  max-width: 70%;
  padding: 4px 10px;
  pointer-events: none;
  text-align: center;
  translate: -50%;
}
</style>
