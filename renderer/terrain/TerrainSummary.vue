<script setup lang="ts">
import type { Site } from '../../shared/view/site';
import { metres, number, shortNumber, t, withUnit } from '../preferences/wording';
import TerrainWarnings from './TerrainWarnings.vue';

defineProps<{ site: Site }>();
</script>

<template>
  <div class="section">
    <h3>{{ t('terrain.title') }}</h3>
    <dl class="facts">
      <dt>{{ t('terrain.system') }}</dt>
      <dd>{{ site.placement.isLocal ? t('system.local') : site.placement.name }}</dd>
      <dt>{{ t('terrain.extent') }}</dt>
      <dd>
        {{ number((site.bounds.east - site.bounds.west) / 1000, 1) }} ×
        {{ withUnit(number((site.bounds.north - site.bounds.south) / 1000, 1), t('unit.km')) }}
      </dd>
      <dt>{{ t('terrain.cell') }}</dt>
      <dd>{{ withUnit(shortNumber(site.cellSize, 1), t('unit.m')) }}</dd>
      <template v-if="site.heightRange"
        ><dt>{{ t('terrain.heights') }}</dt>
        <dd>{{ number(site.heightRange.min) }} – {{ metres(site.heightRange.max) }}</dd></template
      >
    </dl>
    <TerrainWarnings :warnings="site.warnings" />
  </div>
</template>
