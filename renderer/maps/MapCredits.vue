<script setup lang="ts">
import type { MapOverlayProps } from '../plan/slots';
import { useMaps } from '../terrain/maps-store';

defineProps<MapOverlayProps>();
const maps = useMaps();
</script>

<template>
  <p v-if="maps.held?.credits.length" class="credits">{{ maps.held.credits.join(' · ') }}</p>
</template>

<style scoped>
.credits {
  position: absolute;
  right: 0;
  bottom: 0;
  padding: 1px 6px;
  border-top-left-radius: 4px;
  background: color-mix(in srgb, var(--panel) 80%, transparent);
  color: var(--muted);
  font-size: 10px;
  pointer-events: none;
}
</style>
