<script setup lang="ts">
import { ref } from 'vue';
import { boundsOf } from '../../shared/base/bounds';
import type { WaterBody } from '../../shared/land/water-detection';
import { metres, number, t, withUnit } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';

const { bodies } = defineProps<{ bodies: WaterBody[] }>();
const emit = defineEmits<{ answer: [chosen?: WaterBody[]] }>();
const isChosen = ref(bodies.map(() => true));

/** SVG's y runs down, and its numbers lose precision far from the origin. */
function outlineOf({ rings }: WaterBody): { d: string; viewBox: string } {
  const { west, south, east, north } = boundsOf(rings[0]!)!;
  const points = rings[0]!.map(({ x, y }) => `${x - west} ${north - y}`);
  return { d: `M${points.join('L')}Z`, viewBox: `0 0 ${east - west} ${north - south}` };
}
const outlines = bodies.map(outlineOf);
</script>

<template>
  <ModalDialog
    :title="t('water.title')"
    :accept="t('water.add')"
    @cancel="emit('answer')"
    @submit="
      emit(
        'answer',
        bodies.filter((_, index) => isChosen[index]),
      )
    "
  >
    <p>{{ t('water.meaning') }}</p>
    <div class="bodies">
      <label v-for="(body, index) in bodies" :key="index" class="row figures">
        <input v-model="isChosen[index]" type="checkbox" />
        <svg :viewBox="outlines[index]!.viewBox"><path :d="outlines[index]!.d" /></svg>
        <span class="grow">{{ withUnit(number(body.area / 1e6, 2), t('unit.km2')) }}</span>
        <span class="muted">{{ t('term.level') }} {{ metres(body.level, 1) }}</span>
      </label>
    </div>
  </ModalDialog>
</template>

<style scoped>
.bodies {
  max-height: 300px;
  overflow: auto;
}

label {
  gap: 12px;
  padding: 4px 8px 4px 2px;
  border-top: 1px solid var(--rule);
}

svg {
  width: 48px;
  height: 28px;
  fill: var(--bridge);
}
</style>
