<script setup lang="ts">
import { Grid3x3, Layers, TriangleAlert } from '@lucide/vue';
import { ref } from 'vue';
import { fileNameOf } from '../../shared/wire/files';
import CommandButton from '../commands/CommandButton.vue';
import CommandMenu from '../commands/CommandMenu.vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import EmptyState from '../ui/EmptyState.vue';
import LayerRow from './LayerRow.vue';
import { useLayers } from './layers-store';

const TOOLS = [
  'layer.addTerrain',
  'layer.addFeatures',
  'layer.raise',
  'layer.lower',
  'layer.zoom',
  'layer.remove',
] as const;
const MENU = ['layer.zoom', 'layer.rename', 'layer.raise', 'layer.lower', '-', 'layer.remove'] as const;
const project = useProject();
const terrain = useTerrain();
const layers = useLayers();
const dragged = ref<string>();
const target = ref<number>();

function dragOver(event: DragEvent, index: number): void {
  if (!dragged.value) return;
  event.preventDefault();
  target.value = index;
}

const hasWarning = (path: string): boolean =>
  terrain.site?.warnings.some(({ files }) => files.includes(path)) ?? false;
</script>

<template>
  <div class="panel" data-panel="layers">
    <div class="panel-bar"><CommandButton v-for="name in TOOLS" :key="name" :name="name" /></div>
    <EmptyState
      v-if="layers.all.length + project.current.dem.length === 0"
      :icon="Layers"
      :text="t('layers.empty')"
    />
    <CommandMenu v-else :names="MENU"
      ><div class="panel-body" @click.self="layers.pick(undefined)">
        <ul>
          <li
            v-for="(layer, index) in layers.all"
            :key="layer.key"
            :class="{ target: target === index }"
            draggable="true"
            @dragstart="dragged = layer.key"
            @dragover="dragOver($event, index)"
            @drop="dragged && layers.move(dragged, index)"
            @dragend="dragged = target = undefined"
          >
            <LayerRow :layer="layer" />
          </li>
        </ul>
        <div v-if="project.current.dem.length > 0" class="section files">
          <h3>{{ t('layers.files') }}</h3>
          <button
            v-for="file in project.current.dem"
            :key="file.path"
            type="button"
            class="tree-row"
            :class="{ picked: layers.pickedFile === file }"
            :title="file.path"
            @click="layers.pick({ type: 'file', path: file.path })"
            @contextmenu="layers.pick({ type: 'file', path: file.path })"
          >
            <Grid3x3 class="muted" />
            <span class="grow clipped">{{ fileNameOf(file.path) }}</span>
            <span v-if="terrain.missing.includes(file.path)" class="badge">{{ t('layers.missing') }}</span>
            <TriangleAlert v-else-if="hasWarning(file.path)" class="warning" />
          </button>
        </div></div
    ></CommandMenu>
  </div>
</template>

<style scoped>
.panel-bar {
  gap: 2px;
  padding: 2px 4px;
}

ul {
  padding: 3px 0;
}

.target {
  outline: 1px dashed var(--accent);
  outline-offset: -1px;
}

.files {
  gap: 0;
  padding: 0 0 4px;
  border-top: 1px solid var(--rule);
}

.files > * {
  padding-left: 10px;
}

h3 {
  padding-block: 6px 2px;
}
</style>
