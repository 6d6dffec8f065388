<script setup lang="ts">
import { materialColour } from './materials';

defineProps<{ material: string }>();
</script>

<template>
  <i :style="{ background: materialColour(material) }" />
</template>

<style scoped>
i {
  display: inline-block;
  flex: none;
  width: 9px;
  height: 9px;
  border-radius: 2px;
  box-shadow: inset 0 0 0 1px var(--hover);
}
</style>
