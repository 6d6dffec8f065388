<script setup lang="ts">
import type { TerrainWarning } from '../../shared/terrain/terrain-source';
import { engineText, t } from '../preferences/wording';

defineProps<{ warnings: TerrainWarning[] }>();
</script>

<template>
  <details v-for="{ code, message } in warnings" :key="message" class="note warning">
    <summary>{{ t(`warning.${code}`) }}</summary>
    {{ engineText(message) }}
  </details>
</template>
