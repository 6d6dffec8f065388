<script setup lang="ts">
import type { TerrainWarning } from '../../shared/terrain/terrain-source';
import { engineText, t } from '../preferences/wording';

defineProps<{ warnings: TerrainWarning[] }>();
</script>

<template>
  <details v-for="{ code, message, said } in warnings" :key="message" class="note warning">
    <summary>{{ t(`warning.${code}`) }}</summary>
    {{ engineText(said) }}
  </details>
</template>
