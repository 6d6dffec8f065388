<script setup lang="ts">
import { rampGradient } from '../map/tiles/ramps';
import type { Legend } from './layer';

defineProps<{ legend: Legend; colour?: string }>();
</script>

<template>
  <div v-if="'ramp' in legend" class="legend row muted figures">
    {{ legend.low }}<i class="grow" :style="{ background: rampGradient(legend.ramp) }" />{{ legend.high }}
  </div>
  <div v-else-if="'strokes' in legend" class="legend row muted figures strokes">
    <span v-for="{ text, width, isFlagged } in legend.strokes" :key="text" class="row"
      ><b :class="{ flagged: isFlagged }" :style="{ backgroundColor: colour, height: `${width}px` }" />{{
        text
      }}</span
    >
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

.strokes {
  flex-wrap: wrap;
  gap: 0 6px;
  white-space: nowrap;
}

.strokes span {
  gap: 3px;
}

b {
  width: 12px;
}

.flagged {
  background-image: linear-gradient(90deg, var(--cut) 33%, transparent 33% 67%, var(--cut) 67%);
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
