<script setup lang="ts">
import { type Component, computed } from 'vue';
import CommandButton from '../commands/CommandButton.vue';
import type { CommandName } from '../commands/commands';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import EmptyState from '../ui/EmptyState.vue';
import { useSearch } from './search-store';

defineProps<{ icon: Component }>();
const project = useProject();
const terrain = useTerrain();
const lines = useLines();
const search = useSearch();

/** The next thing to do on the way to a line. */
const next = computed<{ text: string; command?: CommandName }>(() => {
  const { dem, from, to } = project.current;
  if (terrain.progress !== undefined) return { text: t('next.reading') };
  if (dem.length === 0) return { text: t('next.terrain'), command: 'layer.addTerrain' };
  if (terrain.missing.length > 0) return { text: t('next.relink'), command: 'layer.relink' };
  if (!terrain.ready) return { text: terrain.failure ?? t('next.reading'), command: 'layer.reload' };
  if (search.isRunning) return { text: t('next.searching') };
  if (lines.selected)
    return { text: lines.verdictOn(lines.selected.alignment)?.failure ?? t('next.checking') };
  if (!from || !to) return { text: t('next.ends'), command: 'tool.ends' };
  return { text: t('next.optimize'), command: 'line.optimize' };
});
</script>

<template>
  <EmptyState :icon="icon" :text="next.text">
    <CommandButton v-if="next.command" :name="next.command" labelled />
  </EmptyState>
</template>
