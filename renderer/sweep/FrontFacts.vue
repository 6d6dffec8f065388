<script setup lang="ts">
import { computed } from 'vue';
import { headlineFacts } from '../lines/comparison';
import { useLines } from '../lines/lines-store';
import { money, t } from '../preferences/wording';
import { useSearch } from '../search/search-store';
import FactList from '../ui/FactList.vue';
import { useFront } from './front-store';
import { measureText } from './measure-text';

const front = useFront();
const search = useSearch();
const lines = useLines();
const facts = computed(() => {
  const { evaluation } = lines.standIn!.line.study;
  return [
    [t('figure.construction'), money(evaluation.breakdown.construction, lines.currency)],
    ...headlineFacts(evaluation, lines.currency),
  ];
});
</script>

<template>
  <template v-if="front.shown">
    <b
      >{{ t(`front.${front.result!.against}`) }}
      {{ measureText(front.result!.against, front.shown.measure) }}</b
    >
    <FactList :facts="facts" />
    <button type="button" class="button" @click="front.keep">{{ t('sweep.keep') }}</button>
  </template>
  <p v-else-if="search.isRunning" class="muted">{{ t('sweep.running') }}</p>
  <template v-else>
    <p class="muted">{{ t('front.hint') }}</p>
    <p v-if="front.result!.points.length === 1" class="note">{{ t('front.single') }}</p>
  </template>
</template>
