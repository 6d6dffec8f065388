<script setup lang="ts">
import { OctagonAlert, TriangleAlert } from '@lucide/vue';
import type { Point } from '../../shared/base/geometry';
import { useMap } from '../map/map-store';
import { engineText, t } from '../preferences/wording';
import { useConflicts } from './conflicts-store';

/** Metres of map shown on each side of a conflict. */
const REACH = 1500;
const conflicts = useConflicts();
const map = useMap();

function show({ x, y }: Point): void {
  map.zoomTo({ west: x - REACH, south: y - REACH, east: x + REACH, north: y + REACH });
}
</script>

<template>
  <div
    v-if="conflicts.all.length > 0"
    class="section conflicts"
    role="alert"
    :aria-label="t('conflicts.title')"
  >
    <component
      :is="at ? 'button' : 'p'"
      v-for="({ said, blocking, at }, index) in conflicts.all"
      :key="index"
      class="note row"
      :class="blocking ? 'danger' : 'warning'"
      @click="at && show(at)"
    >
      <component :is="blocking ? OctagonAlert : TriangleAlert" />{{ engineText(said) }}
    </component>
  </div>
</template>

<style scoped>
.conflicts {
  flex: none;
  max-height: 35%;
  padding-block: 6px;
  overflow: auto;
  border-top: 1px solid var(--rule);
}

.note {
  align-items: start;
  text-align: left;
}
</style>
