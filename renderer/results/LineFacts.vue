<script setup lang="ts">
import { useLines } from '../lines/lines-store';
import FactList from '../ui/FactList.vue';
import { headlineFacts } from './comparison';

const lines = useLines();
</script>

<template>
  <div v-if="lines.listed" class="section">
    <FactList :facts="headlineFacts(lines.listed.study.evaluation, lines.currency)" />
  </div>
</template>
