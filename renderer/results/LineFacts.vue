<script setup lang="ts">
import { computed } from 'vue';
import { useLines } from '../lines/lines-store';
import FactList from '../ui/FactList.vue';
import { figures } from './comparison';

const lines = useLines();
const facts = computed(() => {
  const evaluation = lines.listed?.study.evaluation;
  if (!evaluation) return [];
  return figures(lines.currency).flatMap(({ title, value, text, isHeadline }) =>
    isHeadline ? [[title, text(value(evaluation)!, evaluation)]] : [],
  );
});
</script>

<template>
  <div v-if="facts.length > 0" class="section"><FactList :facts="facts" /></div>
</template>
