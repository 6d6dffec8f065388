<script setup lang="ts">
import { ArrowDown, ArrowUp, CircleDot, Diamond } from '@lucide/vue';
import { computed } from 'vue';
import { type StopFeature, stopsInOrder, withStopOrder } from '../../shared/document/listed-stops';
import { t } from '../preferences/wording';
import { pointOfEnd } from '../project/places';
import { useProject } from '../project/project-store';
import IconButton from '../ui/IconButton.vue';

const project = useProject();
const isListed = computed(() => project.current.stopOrder === 'listed');
const stops = computed(() => {
  const { from, to } = project.current;
  return from && to ? stopsInOrder(project.current, { from: pointOfEnd(from), to: pointOfEnd(to) }) : [];
});

function set(sequence?: StopFeature[]): void {
  project.change('step.stopOrder', withStopOrder(project.current, sequence));
}

function swapWithNext(index: number): void {
  set(stops.value.toSpliced(index, 2, stops.value[index + 1]!, stops.value[index]!));
}
</script>

<template>
  <template v-if="stops.length > 1">
    <label class="row"
      ><input type="checkbox" :checked="isListed" @change="set(isListed ? undefined : stops)" />{{
        t('stops.listed')
      }}</label
    >
    <ol v-if="isListed">
      <li
        v-for="(stop, index) in stops"
        :key="`${project.current.vias.includes(stop)} ${stop.id}`"
        class="row"
      >
        <span class="muted figures">{{ index + 1 }}</span>
        <component :is="project.current.vias.includes(stop) ? Diamond : CircleDot" class="muted" />
        <span class="grow clipped">{{ stop.name }}</span>
        <IconButton
          :icon="ArrowUp"
          :label="t('stops.earlier', { name: stop.name })"
          :disabled="index === 0"
          @click="swapWithNext(index - 1)"
        />
        <IconButton
          :icon="ArrowDown"
          :label="t('stops.later', { name: stop.name })"
          :disabled="index === stops.length - 1"
          @click="swapWithNext(index)"
        />
      </li>
    </ol>
  </template>
</template>

<style scoped>
ol {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
  margin: 0;
  padding: 0;
}

li {
  padding: 1px 2px 1px 6px;
  border-radius: 4px;
  background: var(--sunken);
}
</style>
