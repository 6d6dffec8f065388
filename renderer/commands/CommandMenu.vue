<script setup lang="ts">
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import type { CommandName } from './commands';
import { menuItem } from './menu-entries';
import MenuEntries from './MenuEntries.vue';

defineProps<{ names: readonly (CommandName | '-')[] }>();
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as-child><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="menu floating"
        ><MenuEntries :entries="names.map((name) => (name === '-' ? name : menuItem(name)))"
      /></ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
