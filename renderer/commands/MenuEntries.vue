<script setup lang="ts">
import { Check, ChevronRight } from '@lucide/vue';
import {
  MenubarItem,
  MenubarPortal,
  MenubarSeparator,
  MenubarSub,
  MenubarSubContent,
  MenubarSubTrigger,
} from 'reka-ui';
import type { MenuEntry } from './menu-entries';

defineProps<{ entries: MenuEntry[] }>();
</script>

<template>
  <template v-for="(entry, index) in entries" :key="index">
    <MenubarSeparator v-if="entry === '-'" class="menu-separator" />
    <MenubarSub v-else-if="'entries' in entry">
      <MenubarSubTrigger class="menu-item" :disabled="entry.entries.length === 0">
        <span />{{ entry.label }}<ChevronRight class="muted" />
      </MenubarSubTrigger>
      <MenubarPortal>
        <MenubarSubContent class="menu floating" :align-offset="-5">
          <MenuEntries :entries="entry.entries" />
        </MenubarSubContent>
      </MenubarPortal>
    </MenubarSub>
    <MenubarItem
      v-else
      class="menu-item"
      :disabled="entry.disabled"
      :aria-current="entry.checked"
      @select="entry.run"
    >
      <component :is="entry.checked ? Check : (entry.icon ?? 'span')" />
      {{ entry.label }}
      <kbd aria-hidden="true">{{ entry.shortcut }}</kbd>
    </MenubarItem>
  </template>
</template>
