<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { changedInputs } from '../../shared/document/inputs';
import { runCommand } from '../commands/commands';
import { useLines } from '../lines/lines-store';
import { number, t } from '../preferences/wording';
import { lineKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import type { Layer } from './layer';
import LayerLegend from './LayerLegend.vue';
import { useLayers } from './layers-store';

/** The rest are picked on the map. */
const MOST_LISTED = 200;
const { layer } = defineProps<{ layer: Layer; isPart?: boolean }>();
const project = useProject();
const layers = useLayers();
const lines = useLines();
const isOpen = ref(layer.parts !== undefined);

const alternative = computed(() => project.current.alternatives.find(({ id }) => layer.key === lineKey(id)));
const isStale = computed(() =>
  alternative.value ? changedInputs(alternative.value, project.current).length > 0 : layer.isStale,
);
const count = computed(() => layer.members?.items.length ?? layer.count);
const pickMember = (id: string): void => layers.pick({ type: 'feature', list: layer.members!.list, id });
</script>

<template>
  <div
    class="tree-row"
    :class="{ picked: layers.pickedLayer?.key === layer.key, part: isPart }"
    @contextmenu="layers.pick({ type: 'layer', key: layer.key })"
  >
    <button
      v-if="layer.members || layer.parts?.length"
      type="button"
      class="row muted"
      :aria-expanded="isOpen"
      :aria-label="t('layers.expand', layer)"
      @click="isOpen = !isOpen"
    >
      <component :is="isOpen ? ChevronDown : ChevronRight" />
    </button>
    <span v-else class="lucide" />
    <input
      type="checkbox"
      :checked="layer.visible"
      :aria-label="t('layers.show', layer)"
      @change="layers.restyle(layer, { visible: !layer.visible })"
    />
    <button
      type="button"
      class="row grow name"
      @click="layers.pick({ type: 'layer', key: layer.key })"
      @dblclick="runCommand('layer.zoom')"
    >
      <component :is="layer.icon" :class="{ muted: !layer.colour }" :style="{ color: layer.colour }" />
      <span class="clipped" :class="{ studied: alternative && alternative === lines.current }">{{
        layer.name
      }}</span>
    </button>
    <span v-if="isStale" class="badge">{{ t('alternatives.stale') }}</span>
    <span v-if="layer.badge" class="badge">{{ layer.badge }}</span>
    <span v-if="count !== undefined" class="muted figures">{{ number(count) }}</span>
  </div>
  <div v-if="layer.parts && isOpen" :class="{ hidden: !layer.visible }">
    <LayerRow v-for="part in layer.parts" :key="part.key" :layer="part" is-part />
  </div>
  <LayerLegend v-if="layer.legend && layer.visible" :legend="layer.legend" :colour="layer.colour" />
  <template v-if="layer.members && isOpen">
    <button
      v-for="item in layer.members.items.slice(0, MOST_LISTED)"
      :key="item.id"
      type="button"
      class="tree-row member"
      :class="{ picked: layers.pickedFeature === item }"
      @click="pickMember(item.id)"
      @contextmenu="pickMember(item.id)"
      @dblclick="runCommand('layer.zoom')"
    >
      <span class="clipped">{{ item.name }}</span>
    </button>
    <p v-if="layer.members.items.length > MOST_LISTED" class="muted member">
      {{ t('list.more', { count: layer.members.items.length - MOST_LISTED }) }}
    </p>
  </template>
</template>

<style scoped>
.name {
  height: 100%;
  margin-left: 2px;
}

.studied {
  font-weight: 600;
}

.part {
  padding-left: 16px;
}

.hidden {
  opacity: 0.5;
}

.member {
  padding-left: 61px;
}
</style>
