<script setup lang="ts">
import { lengthOf, type Stretch } from '../../shared/alignment/chainage';
import CommandButton from '../commands/CommandButton.vue';
import { chainageRange, distanceText, t } from '../preferences/wording';
import { stretchControls } from './slots';

defineProps<{ stretch: Stretch }>();
</script>

<template>
  <span class="row grow stretch" role="group" :aria-label="t('stretch.title')">
    <b class="figures">{{ chainageRange(stretch.from, stretch.to) }}</b>
    <span class="muted figures">{{ distanceText(lengthOf(stretch)) }}</span>
    <component :is="control" v-for="(control, index) in stretchControls" :key="index" :stretch="stretch" />
    <CommandButton name="stretch.clear" />
  </span>
</template>

<style scoped>
.stretch {
  --segment-padding: 7px;
  min-width: max-content;
}

b {
  color: var(--accent);
  font-weight: 600;
}
</style>
