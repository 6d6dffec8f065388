<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui';
import MenuEntries from '../commands/MenuEntries.vue';
import { menus } from './menus';
</script>

<template>
  <MenubarRoot class="menu-bar" loop>
    <MenubarMenu v-for="(menu, index) in menus()" :key="index" :value="String(index)">
      <MenubarTrigger>{{ menu.label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="menu floating" align="start" :side-offset="2" loop>
          <MenuEntries :entries="menu.entries" />
        </MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style>
.menu-bar > button {
  height: 22px;
  padding: 0 8px;
  border-radius: 4px;
}

.menu-bar > button:is(:hover, [data-state='open']) {
  background: var(--hover);
}
</style>
