<script setup lang="ts">
import { Lock } from '@lucide/vue';
import { computed } from 'vue';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import MapMarker from '../map/MapMarker.vue';
import type { MapOverlayProps } from '../plan/slots';
import { changeItem } from '../project/items';
import { lineKey } from '../project/layer-styles';
import { toCentimetre } from '../project/places';
import { useProject } from '../project/project-store';

const { projection } = defineProps<MapOverlayProps>();
const project = useProject();
const layers = useLayers();
const lines = useLines();

/** Every via point can be dragged; of the station sites, which a GIS file may bring by the thousand, the picked one. */
const handles = computed(() =>
  (['vias', 'stations'] as const).flatMap((list) => {
    const layer = layers.byKey(list);
    return (layer?.visible ? project.current[list] : [])
      .filter((point) => list === 'vias' || point === layers.pickedFeature)
      .map((point) => ({ list, point, colour: layer!.colour }));
  }),
);

/** Turned from grid north to the top of the screen. */
const joins = computed(() =>
  (['from', 'to'] as const).flatMap((name) => {
    const [end, bearing] = [project.current[name], project.current.joins?.[name]?.bearing];
    if (!end || bearing === undefined) return [];
    const [x, y] = end;
    const [[west, south], [east, north]] = [projection.toMap({ x, y }), projection.toMap({ x, y: y + 1 })];
    const convergence =
      (Math.atan2((east - west) * Math.cos((south * Math.PI) / 180), north - south) * 180) / Math.PI;
    const turn = bearing + convergence - (project.camera?.bearing ?? 0) + (name === 'to' ? 180 : 0);
    return { name, point: { x, y }, turn };
  }),
);

const locks = computed(() => {
  const plan = layers.byKey(lineKey(lines.selected?.id))?.visible ? lines.shown?.plan : undefined;
  return plan ? lines.locks.map(({ from, to }) => plan.poseAt((from + to) / 2)) : [];
});
</script>

<template>
  <MapMarker
    v-for="{ name, point, turn } in joins"
    :key="name"
    :view="view"
    :projection="projection"
    :point="point"
  >
    <svg class="join" viewBox="-50 -50 100 100" :style="{ rotate: `${turn}deg` }">
      <path class="halo" d="M0 12V48" />
      <path d="M-2 12V48M2 12V48M-5 18H5M-5 26H5M-5 34H5M-5 42H5" />
    </svg>
  </MapMarker>
  <MapMarker
    v-for="(point, index) in locks"
    :key="index"
    :view="view"
    :projection="projection"
    :point="point"
  >
    <span class="lock-mark floating"><Lock /></span>
  </MapMarker>
  <MapMarker
    v-for="{ list, point, colour } in handles"
    :key="list + point.id"
    :view="view"
    :projection="projection"
    :point="point"
    draggable
    @move="changeItem(list, point.id, toCentimetre($event))"
  >
    <i
      class="handle"
      :class="[list, { picked: point === layers.pickedFeature }]"
      :style="{ background: colour }"
      :title="point.name"
      @pointerdown="layers.pick({ type: 'feature', list, id: point.id })"
      @click.stop
    />
  </MapMarker>
</template>

<style scoped>
.join {
  display: block;
  width: 100px;
  stroke: var(--text);
  stroke-width: 1.3;
}

.join .halo {
  opacity: 0.7;
  stroke: var(--halo);
  stroke-width: 12;
}

/* On the line itself: its labels stand to either side. */
.lock-mark {
  display: block;
  padding: 2px;
  border-radius: 50%;
}

.lock-mark .lucide {
  display: block;
  width: 11px;
  height: 11px;
}

.handle {
  display: block;
  width: 11px;
  height: 11px;
  border-radius: 50%;
  box-shadow: 0 0 0 2px var(--halo);
  cursor: move;
}

.handle.vias {
  border-radius: 1px;
  rotate: 45deg;
}

.handle.picked {
  box-shadow:
    0 0 0 2px var(--halo),
    0 0 0 4px var(--accent);
}
</style>
