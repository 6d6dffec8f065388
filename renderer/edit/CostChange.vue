<script setup lang="ts">
import { useLines } from '../lines/lines-store';
import { money } from '../preferences/wording';

/** Less than this is shown as 0.00 million. */
const NO_CHANGE = 5000;

defineProps<{ change: number }>();
const lines = useLines();
</script>

<template>
  <b class="figures" :class="Math.abs(change) < NO_CHANGE ? 'muted' : change < 0 ? 'good' : 'warning'">
    {{ change >= NO_CHANGE ? '+' : '' }}{{ money(change, lines.currency) }}
  </b>
</template>

<style scoped>
b {
  font-weight: 600;
}
</style>
