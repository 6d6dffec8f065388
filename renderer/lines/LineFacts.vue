<script setup lang="ts">
import FactList from '../ui/FactList.vue';
import { headlineFacts } from './comparison';
import { useLines } from './lines-store';

const lines = useLines();
</script>

<template>
  <div v-if="lines.listed" class="section">
    <FactList :facts="headlineFacts(lines.listed.study.evaluation, lines.currency)" />
  </div>
</template>
