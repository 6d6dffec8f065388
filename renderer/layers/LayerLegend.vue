<script setup lang="ts">
import { rampGradient } from '../map/tiles/ramps';
import type { Legend } from './layer';

defineProps<{ legend: Legend; colour?: string }>();
</script>

<template>
  <div v-if="'ramp' in legend" class="legend row muted figures">
    {{ legend.low }}<i class="grow" :style="{ background: rampGradient(legend.ramp) }" />{{ legend.high }}
  </div>
  <div v-else class="legend muted">
    {{ legend.title }}
    <div class="steps figures">
      <span v-for="{ text, opacity } in legend.steps" :key="text"
        ><i :style="{ background: colour, opacity }" />{{ text }}</span
      >
    </div>
  </div>
</template>

<style scoped>
.legend {
  padding: 0 8px 3px 41px;
  font-size: 10px;
}

i {
  display: block;
  height: 7px;
  border-radius: 2px;
  box-shadow: inset 0 0 0 1px var(--hover);
}

.steps {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 1px;
  margin-top: 2px;
  text-align: center;
}
</style>
