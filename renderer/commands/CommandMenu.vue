<script setup lang="ts">
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import type { CommandName } from './commands';
import MenuEntries from './MenuEntries.vue';
import { items } from './menus';

defineProps<{ names: readonly (CommandName | '-')[] }>();
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as-child><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="menu floating"
        ><MenuEntries :entries="items(...names)"
      /></ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
</template>
