<script setup lang="ts">
import { Crosshair, Globe, LoaderCircle, Mountain, X } from '@lucide/vue';
import { computed } from 'vue';
import { fileNameOf } from '../../shared/wire/files';
import { useMap } from '../map/map-store';
import { metres, number, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useSearch } from '../search/search-store';
import { useMaps } from '../terrain/maps-store';
import { useTerrain } from '../terrain/terrain-store';
import { useGroundHeight } from '../terrain/use-ground-height';
import IconButton from '../ui/IconButton.vue';

/** A CSS pixel is 1/96 inch. */
const PIXEL_METRES = 0.0254 / 96;
const project = useProject();
const session = useSession();
const terrain = useTerrain();
const maps = useMaps();
const search = useSearch();
const map = useMap();
const ground = useGroundHeight(() => map.pointer);

const task = computed(() => {
  if (terrain.progress !== undefined)
    return { text: t('busy.terrain'), fraction: terrain.progress, cancel: terrain.cancel };
  if (maps.reading) {
    const { path, fraction } = maps.reading;
    return { text: t('busy.map', { name: fileNameOf(path) }), fraction, cancel: maps.cancel };
  }
  if (search.progress)
    return {
      text: t(`stage.${search.progress.stage}`),
      fraction: search.progress.fraction,
      cancel: search.stop,
    };
  return undefined;
});
/** A local system has no place on the globe. */
const degrees = computed(() => {
  if (!map.pointer || !terrain.projection || terrain.placement?.isLocal) return undefined;
  const [longitude, latitude] = terrain.projection.toMap(map.pointer);
  return `${number(latitude, 5)}°\u2002${number(longitude, 5)}°`;
});
const system = computed(() => {
  const { placement } = terrain;
  if (!placement || placement.isLocal) return placement && t('system.local');
  return placement.epsg ? `EPSG:${placement.epsg}` : placement.name;
});
</script>

<template>
  <footer class="status-bar figures">
    <span class="row grow" data-status="task">
      <template v-if="task">
        {{ task.text }}<progress :value="task.fraction" :aria-label="task.text" />{{
          number(task.fraction * 100)
        }}
        %
        <IconButton :icon="X" :label="t('dialog.cancel')" @click="task.cancel" />
      </template>
      <template v-else-if="session.activity"><LoaderCircle />{{ session.activity }}</template>
      <span v-else class="clipped">{{ project.file?.path }}</span>
    </span>
    <template v-if="terrain.placement">
      <span v-if="degrees" class="row cell" data-status="degrees" :title="t('status.degrees')">{{
        degrees
      }}</span>
      <span class="row cell coordinates" data-status="coordinates" :title="t('status.coordinates')">
        <Crosshair />{{ number(map.pointer?.x ?? NaN, 1) }}&ensp;{{ number(map.pointer?.y ?? NaN, 1) }}
      </span>
      <span class="row cell" data-status="ground" :title="t('line.ground')"
        ><Mountain />{{ metres(ground, 1) }}</span
      >
      <span v-if="map.metresPerPixel" class="row cell" data-status="scale" :title="t('status.scale')">
        1 : {{ number(Number((map.metresPerPixel / PIXEL_METRES).toPrecision(3))) }}
      </span>
      <span class="row cell" data-status="system" :title="terrain.placement.name"><Globe />{{ system }}</span>
    </template>
  </footer>
</template>

<style scoped>
.status-bar {
  --icon-button: 18px;

  display: flex;
  height: 24px;
  padding-left: 10px;
  border-top: 1px solid var(--border);
  color: var(--muted);
  font-size: 11px;
}

.cell {
  min-width: 92px;
  padding: 0 10px;
  border-left: 1px solid var(--border);
}

.coordinates {
  min-width: 170px;
}

progress {
  width: 140px;
}

.status-bar :deep(.lucide) {
  width: 13px;
  height: 13px;
}
</style>
