<script setup lang="ts">
import { computed } from 'vue';
import type { SiteDescription } from '../../shared/wire/site';
import { metres, number, shortNumber, t, withUnit } from '../preferences/wording';
import FactList from '../ui/FactList.vue';
import TerrainWarnings from './TerrainWarnings.vue';

const { site } = defineProps<{ site: SiteDescription }>();

const facts = computed(() => {
  const { placement, bounds, cellSize, heightRange } = site;
  const sides = [bounds.east - bounds.west, bounds.north - bounds.south].map((side) =>
    number(side / 1000, 1),
  );
  return [
    [t('terrain.system'), placement.isLocal ? t('system.local') : placement.name],
    [t('terrain.extent'), withUnit(sides.join(' × '), t('unit.km'))],
    [t('terrain.cell'), withUnit(shortNumber(cellSize, 1), t('unit.m'))],
    ...(heightRange
      ? [[t('terrain.heights'), `${number(heightRange.min)} – ${metres(heightRange.max)}`]]
      : []),
  ];
});
</script>

<template>
  <div class="section">
    <h3>{{ t('terrain.title') }}</h3>
    <FactList :facts="facts" />
    <TerrainWarnings :warnings="site.warnings" />
  </div>
</template>
