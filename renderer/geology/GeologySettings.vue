<script setup lang="ts">
import { computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import { useLayout } from '../dock/layout-store';
import { t } from '../preferences/wording';
import MaterialSwatch from '../profile/MaterialSwatch.vue';
import { changeItem, removeItems } from '../project/items';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import { addLayersEverywhere } from './ground-actions';
import { materialNames } from './ground-edits';
import { useGround } from './ground-store';
import { layersText } from './ground-wording';
import LayerList from './LayerList.vue';
import MaterialList from './MaterialList.vue';

/** The rest are picked on the map. */
const MOST_LISTED = 200;

const project = useProject();
const ground = useGround();
const everywhere = computed(() => project.current.geology?.find(({ rings }) => !rings));
const zones = computed(() => project.current.geology?.filter(({ rings }) => rings) ?? []);

function turn(): void {
  if (everywhere.value) removeItems('geology', ({ rings }) => !rings);
  else addLayersEverywhere();
}

function show(id: string): void {
  ground.pick('geology', id);
  useLayout().show('properties');
}
</script>

<template>
  <div class="section" data-geology>
    <FoldOut :is-in-use="!!everywhere || zones.length > 0">
      <template #title
        ><h3>{{ t('layer.geology') }}</h3></template
      >
      <p v-if="ground.isIgnored" class="note warning">{{ t('geology.underBell') }}</p>
      <label class="row"
        ><input type="checkbox" :checked="!!everywhere" @change="turn" />{{
          t(zones.length > 0 ? 'geology.layersElsewhere' : 'geology.layersEverywhere')
        }}</label
      >
      <LayerList
        v-if="everywhere"
        :layers="everywhere.layers"
        @set="changeItem('geology', everywhere.id, { layers: $event })" />
      <FoldOut :title="t('geology.zones', { count: zones.length })">
        <button
          v-for="{ id, name, layers } in zones.slice(0, MOST_LISTED)"
          :key="id"
          type="button"
          class="row"
          :title="layersText(layers)"
          @click="show(id)"
        >
          <MaterialSwatch :material="layers[0]!.material" /><span class="link clipped">{{ name }}</span>
        </button>
        <p v-if="zones.length > MOST_LISTED" class="muted">
          {{ t('list.more', { count: zones.length - MOST_LISTED }) }}
        </p>
        <div class="row">
          <CommandButton name="tool.geology" labelled :text="t('geology.draw')" />
          <CommandButton name="layer.addGeology" labelled :text="t('geology.import')" />
        </div>
      </FoldOut>
      <FoldOut :title="t('geology.materials', { count: materialNames(project.current).length })">
        <MaterialList /> </FoldOut
    ></FoldOut>
  </div>
</template>

<style scoped>
div.row {
  flex-wrap: wrap;
}
</style>
