<script setup lang="ts">
import { computed, ref } from 'vue';
import { isSameValue } from '../../shared/base/same-value';
import type { WrittenLayer } from '../../shared/document/features';
import type { GeologyFeature } from '../../shared/document/written-geology';
import { t } from '../preferences/wording';
import { changeItem } from '../project/items';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import NameField from '../ui/NameField.vue';
import { materialNames } from './ground-edits';
import { useGround } from './ground-store';
import LayerList from './LayerList.vue';
import MaterialList from './MaterialList.vue';

const { zone } = defineProps<{ zone: GeologyFeature }>();
const project = useProject();
const ground = useGround();
const all = computed(() => project.current.geology ?? []);

/** A geological map has many zones of each type. */
const changesAlike = ref(false);
const alike = computed(
  () => new Set(all.value.filter(({ rings, layers }) => rings && isSameValue(layers, zone.layers))),
);

function setLayers(layers: WrittenLayer[]): void {
  const isMeant = (other: GeologyFeature): boolean =>
    changesAlike.value ? alike.value.has(other) : other.id === zone.id;
  project.change('step.edit', {
    geology: all.value.map((other) => (isMeant(other) ? { ...other, layers } : other)),
  });
}

function raise(): void {
  project.change('step.edit', { geology: [...all.value.filter(({ id }) => id !== zone.id), zone] });
}
</script>

<template>
  <div class="section">
    <NameField :name="zone.name" @set="changeItem('geology', zone.id, { name: $event || zone.name })" />
    <p v-if="ground.isIgnored" class="note warning">{{ t('geology.underBell') }}</p>
    <LayerList :layers="zone.layers" @set="setLayers" />
    <label v-if="alike.size > 1" class="row"
      ><input v-model="changesAlike" type="checkbox" />{{ t('geology.alike', { count: alike.size }) }}</label
    >
    <FoldOut :title="t('geology.materials', { count: materialNames(project.current).length })">
      <MaterialList />
    </FoldOut>
    <p class="note">{{ t('geology.zoneMeaning') }}</p>
    <button
      v-if="all.findLast(({ rings }) => rings)?.id !== zone.id"
      type="button"
      class="button"
      @click="raise"
    >
      {{ t('geology.raise') }}
    </button>
  </div>
</template>
