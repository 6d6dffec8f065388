<script setup lang="ts">
import { nextTick, ref, shallowRef, watch } from 'vue';
import type { SystemMatch } from '../../shared/terrain/crs/system-search';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useNotices } from '../ui/notices-store';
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
let searching = Promise.resolve();
let chosenUnasked = crs.value;
const isRefused = ref(false);

async function search(text: string): Promise<void> {
  const found = await call('searchSystems', { query: text, near });
  if (text !== query.value) return;
  matches.value = found.filter(
    (match) => text || (match.kind === 'projected' && !offered.some((other) => other.crs === match.crs)),
  );
  const code = /^\s*(?:EPSG)?[:\s]*(\d+)\s*$/i.exec(text)?.[1];
  const isPlain = found.length === 1 || (code !== undefined && found[0]?.crs === `EPSG:${code}`);
  if (text && isPlain) crs.value = found[0]!.crs;
}

// Only a system that the list shows is ever the chosen one.
watch(
  query,
  (text, before) => {
    if (!before) chosenUnasked = crs.value;
    crs.value = text ? undefined : chosenUnasked;
    isRefused.value = false;
    // In turn, and one that further typing has overtaken is not sent.
    searching = searching
      .then(() => (text === query.value ? search(text) : undefined))
      .catch(useNotices().report);
  },
  { immediate: true },
);

/** Waits for what was typed to be looked up. Resolves to whether a system is chosen, and says so if none is. */
async function confirm(): Promise<boolean> {
  await searching;
  await nextTick();
  isRefused.value = crs.value === undefined;
  return !isRefused.value;
}
defineExpose({ confirm });
</script>

<template>
  <textarea
    v-model="query"
    class="input"
    rows="1"
    autofocus
    :aria-label="t('system.search')"
    :placeholder="t('system.search')"
    @keydown.enter.prevent="confirm"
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
  <p v-if="isRefused && crs === undefined" class="note danger" role="alert">{{ t('system.notChosen') }}</p>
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
