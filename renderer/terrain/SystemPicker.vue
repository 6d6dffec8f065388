<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import type { SystemMatch } from '../../shared/terrain/crs/system-search';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from './terrain-store';

const { offered } = defineProps<{ offered: { crs: string; name: string }[] }>();
const crs = defineModel<string | undefined>({ required: true });
const query = ref('');
const matches = shallowRef<SystemMatch[]>([]);

const { camera } = useProject();
const near =
  camera && useTerrain().placement?.isLocal === false
    ? { x: camera.longitude, y: camera.latitude }
    : undefined;
const search = latestOnly(async (text: string) => {
  const found = await call('searchSystems', { query: text, near });
  matches.value = found.filter(
    (match) => text || (match.kind === 'projected' && !offered.some((other) => other.crs === match.crs)),
  );
});
watch(query, search, { immediate: true });
</script>

<template>
  <textarea
    v-model="query"
    class="input"
    rows="1"
    autofocus
    :aria-label="t('system.search')"
    :placeholder="t('system.search')"
    @keydown.enter.prevent
  />
  <div class="choices" role="radiogroup" :aria-label="t('terrain.system')">
    <label
      v-for="system in [...(query ? [] : offered), ...matches]"
      :key="system.crs"
      class="tree-row"
      :class="{ picked: system.crs === crs }"
    >
      <input v-model="crs" type="radio" name="system" :value="system.crs" />
      <span class="grow clipped">{{ system.name }}</span>
      <span v-if="system.crs.startsWith('EPSG:')" class="muted figures">{{ system.crs }}</span>
    </label>
    <p v-if="query && matches.length === 0" class="muted section">{{ t('system.noMatch') }}</p>
  </div>
</template>

<style scoped>
textarea {
  padding: 3px 6px;
  resize: none;
}

.choices {
  height: 142px;
}
</style>
