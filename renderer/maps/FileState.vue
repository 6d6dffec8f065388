<script setup lang="ts">
import { computed } from 'vue';
import type { Message } from '../../shared/text/message';
import { engineText } from '../preferences/wording';
import { useMaps } from '../terrain/maps-store';
import { useMapWatch } from './map-watch-store';

const { path } = defineProps<{ path: string; notes?: Message[] }>();
const { remedyFor } = useMapWatch();
const maps = useMaps();
const failure = computed(() => maps.failureOf(path));
</script>

<template>
  <template v-if="failure">
    <p class="note danger">{{ failure.cause }}</p>
    <button type="button" class="button" @click="remedyFor(failure).run()">
      {{ remedyFor(failure).label }}
    </button>
  </template>
  <p v-for="(note, index) in notes" :key="index" class="note warning">{{ engineText(note) }}</p>
</template>
