<script setup lang="ts">
import { WORKS } from '../../shared/wire/study';
import { t } from '../preferences/wording';
</script>

<template>
  <span v-for="kind in WORKS" :key="kind" class="row works muted" :class="kind"
    ><i />{{ t(`works.${kind}`) }}</span
  >
</template>

<style scoped>
span {
  gap: 4px;
  margin-right: 4px;
  font-size: 11px;
}

i {
  width: 12px;
  height: 6px;
  border-radius: 1px;
  background: var(--works);
}
</style>
