<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../shared/base/geometry';
import { useLines } from '../lines/lines-store';
import { chainage, distanceText, metres, perMille, t } from '../preferences/wording';
import { useGroundHeight } from '../terrain/use-ground-height';
import FactList from '../ui/FactList.vue';

const { point, names } = defineProps<{ point: Point; names: string[] }>();
const lines = useLines();
const ground = useGroundHeight(() => point);

function lineFacts(): string[][] {
  const line = lines.shown;
  if (!line) return [];
  const { chainage: at, away } = line.nearestTo(point);
  return [
    [t('band.chainage'), chainage(at, 1)],
    [t('identify.offset'), distanceText(away)],
    [t(`works.${line.worksAt(at)}`), metres(Math.abs(line.profile.levelAt(at) - line.groundAt(at)), 1)],
    [t('line.level'), metres(line.profile.levelAt(at), 2)],
    [t('table.gradient'), perMille(line.profile.gradientAt(at))],
    [t('table.radius'), metres(1 / Math.abs(line.plan.curvatureAt(at)))],
  ];
}

const facts = computed(() => [
  [t('end.x'), metres(point.x, 1)],
  [t('end.y'), metres(point.y, 1)],
  [t('line.ground'), metres(ground.value, 1)],
  ...lineFacts(),
]);
</script>

<template>
  <div class="identify floating section" role="status">
    <b v-for="name in names" :key="name" class="clipped">{{ name }}</b>
    <FactList :facts="facts" />
  </div>
</template>

<style scoped>
.identify {
  position: absolute;
  top: 8px;
  left: 8px;
  width: 210px;
}
</style>
