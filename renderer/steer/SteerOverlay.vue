<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_VIA_TOLERANCE } from '../../shared/document/features';
import { chainagesAcross } from '../charts/in-view';
import { pathThrough } from '../charts/scale';
import { useLayers } from '../layers/layers-store';
import type { ProfileOverlayProps } from '../profile/slots';
import { useProject } from '../project/project-store';
import { useOrigin } from './origin-store';

const { line, x, y } = defineProps<ProfileOverlayProps>();
const project = useProject();
const layers = useLayers();
const origin = useOrigin();

const oldProfile = computed(() => {
  const { difference, layer } = origin;
  if (!difference?.changed || !layer?.visible) return undefined;
  const points = chainagesAcross(difference.changed, x).map(
    (at) => [x(at), y(difference.originLevelAt(at))] as const,
  );
  return { name: layer.name, colour: layer.colour, path: pathThrough(points) };
});

/** Those that the line passes, or would if it were a little nearer. One without a level sits on the line. */
const vias = computed(() => {
  const layer = layers.byKey('vias');
  return (layer?.visible ? project.current.vias : []).flatMap((via) => {
    const { chainage, away } = line.nearestTo(via);
    if (away > 5 * (via.tolerance ?? DEFAULT_VIA_TOLERANCE)) return [];
    return { ...via, chainage, level: via.level ?? line.profile.levelAt(chainage), colour: layer!.colour };
  });
});
</script>

<template>
  <g class="steer-overlay">
    <g v-if="oldProfile" :style="{ stroke: oldProfile.colour }">
      <path class="origin" :d="oldProfile.path" />
      <path class="key" :d="`M${x(x.from) + 8} 24h20`" />
      <text class="haloed" :x="x(x.from) + 33" y="27.5">{{ oldProfile.name }}</text>
    </g>
    <g
      v-for="via in vias"
      :key="via.id"
      class="via"
      :transform="`translate(${x(via.chainage)} ${y(via.level)})`"
    >
      <path d="M0 -5l5 5l-5 5l-5 -5z" :fill="via.colour" />
      <text class="haloed" y="-9" text-anchor="middle">{{ via.name }}</text>
    </g>
  </g>
</template>

<style scoped>
.steer-overlay {
  pointer-events: none;
}

.origin,
.key {
  stroke-dasharray: 5 3;
  stroke-width: 1.6;
}

.via path {
  stroke: var(--panel);
  stroke-width: 1.2;
}
</style>
