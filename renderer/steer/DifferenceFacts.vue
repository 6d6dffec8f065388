<script setup lang="ts">
import { computed } from 'vue';
import { changeOf, figures } from '../lines/comparison';
import { useLines } from '../lines/lines-store';
import { chainage, distanceText, metres, t } from '../preferences/wording';
import FactList from '../ui/FactList.vue';
import { useOrigin } from './origin-store';

const lines = useLines();
const origin = useOrigin();

const unbroken = (at: number): string => chainage(at).replace(' ', '\u00a0');
const facts = computed(() => {
  const { difference, line } = origin;
  if (!difference || !line || !lines.shown) return [];
  const { changed, greatestShift, greatestLift } = difference;
  const [now, before] = [lines.shown.study.evaluation, line.study.evaluation];
  return [
    ...figures(lines.currency).flatMap((figure) => {
      const change = figure.isHeadline && changeOf(figure, now, before);
      return change ? [[figure.title, change]] : [];
    }),
    [
      t('difference.changed'),
      changed ? `${unbroken(changed.from)} – ${unbroken(changed.to)}` : t('difference.nowhere'),
    ],
    ...(greatestShift >= 0.5
      ? [[t('difference.shift'), t('difference.upTo', { distance: distanceText(greatestShift) })]]
      : []),
    ...(greatestLift >= 0.05
      ? [[t('difference.lift'), t('difference.upTo', { distance: metres(greatestLift, 1) })]]
      : []),
  ];
});
</script>

<template>
  <div v-if="origin.layer && facts.length > 0" class="section difference">
    <h3 class="row">
      <i :style="{ background: origin.layer.colour }" /><span class="clipped">{{
        t('difference.title', origin.layer)
      }}</span>
    </h3>
    <FactList :facts="facts" />
  </div>
</template>

<style scoped>
i {
  flex: none;
  width: 14px;
  height: 3px;
}
</style>
