<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { t } from '../preferences/wording';
import { toolbars } from './menus';
</script>

<template>
  <div class="toolbars" role="toolbar" :aria-label="t('frame.toolbar')">
    <div v-for="(names, index) in toolbars()" :key="index">
      <CommandButton v-for="name in names" :key="name" :name="name" />
    </div>
  </div>
</template>

<style scoped>
.toolbars {
  --icon-button: clamp(24px, 2.6vw, 28px);

  display: flex;
  flex-wrap: wrap;
  padding: 1px 0 4px;
}

.toolbars > div {
  display: flex;
  gap: 1px;
  padding: 0 6px;
}

.toolbars > div + div {
  border-left: 1px solid var(--border);
}

.toolbars :deep(.lucide) {
  width: 18px;
  height: 18px;
  stroke-width: 1.6;
}
</style>
