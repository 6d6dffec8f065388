<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import { lerp, type Point } from '../../shared/base/geometry';
import { useLayers } from '../layers/layers-store';
import MapMarker from '../map/MapMarker.vue';
import { useMap } from '../map/map-store';
import type { MapOverlayProps } from '../plan/slots';
import { t } from '../preferences/wording';
import { changeItem } from '../project/items';
import { toCentimetre } from '../project/places';
import { useNotices } from '../ui/notices-store';
import { useGround } from './ground-store';
import { reshaped } from './outline-edits';

/** An imported outline has thousands of corners. They appear once the map shows no more than this. */
const MOST_HANDLES = 200;

const { view } = defineProps<MapOverlayProps>();
const ground = useGround();
const layers = useLayers();
const map = useMap();

/** Counts the map's moves, and the drops: a handle whose drop was refused must go back. */
const turn = ref(0);
const renew = (): number => turn.value++;
view.on('moveend', renew);
onBeforeUnmount(() => view.off('moveend', renew));

const handles = computed(() => {
  const ring = ground.zone?.rings?.[0];
  if (!ring || map.tool !== 'pan' || !layers.byKey('geology')?.visible) return [];
  if (ground.isHidden('geology', ground.zone.id)) return [];
  const key = turn.value;
  const inView = ring
    .flatMap((corner, index) => {
      const next = ring[(index + 1) % ring.length]!;
      const middle = { x: lerp(corner.x, next.x, 0.5), y: lerp(corner.y, next.y, 0.5) };
      return [
        { key: `${key} corner ${index}`, point: corner, index, isCorner: true },
        { key: `${key} side ${index}`, point: middle, index: index + 1, isCorner: false },
      ];
    })
    .filter(({ point }) => map.shows(point));
  return inView.length > MOST_HANDLES ? [] : inView;
});

function reshape(index: number, isCorner: boolean, ...added: Point[]): void {
  const zone = ground.zone!;
  const [ring, ...holes] = zone.rings!;
  const outline = reshaped(ring!, index, isCorner ? 1 : 0, ...added.map(toCentimetre));
  renew();
  if (outline) changeItem('geology', zone.id, { rings: [outline, ...holes] });
  else
    useNotices().show({
      level: 'warning',
      text: ring!.length + added.length > 3 ? t('shape.wouldCross', zone) : t('geology.threeCorners'),
      holds: () => ground.zone === zone,
    });
}
</script>

<template>
  <MapMarker
    v-for="{ key, point, index, isCorner } in handles"
    :key="key"
    :view="view"
    :projection="projection"
    :point="point"
    draggable
    @move="reshape(index, isCorner, $event)"
  >
    <i
      class="zone-handle"
      :class="{ corner: isCorner }"
      @click.stop
      @contextmenu.prevent.stop="isCorner && reshape(index, true)"
    />
  </MapMarker>
</template>

<style scoped>
.zone-handle {
  display: block;
  width: 8px;
  height: 8px;
  border: 1.5px solid var(--accent);
  border-radius: 50%;
  background: var(--halo);
  cursor: move;
}

.corner {
  width: 11px;
  height: 11px;
  border-color: var(--halo);
  background: var(--accent);
}
</style>
