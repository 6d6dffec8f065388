<script setup lang="ts">
import CommandButton from '../commands/CommandButton.vue';
import { t } from '../preferences/wording';
import { ignoreSecondClick } from './ignore-second-click';
import { useSearch } from './search-store';

const search = useSearch();
</script>

<template>
  <div v-if="search.progress || $slots.default" class="run row" @click.capture="ignoreSecondClick">
    <template v-if="search.progress">
      <span class="stage grow">
        <span class="clipped">{{ t(`stage.${search.progress.stage}`) }}</span>
        <progress :value="search.progress.fraction" />
      </span>
      <CommandButton name="line.stop" labelled />
    </template>
    <slot v-else />
  </div>
</template>

<style scoped>
.run {
  flex: none;
  gap: 10px;
  height: 42px;
  padding: 0 10px;
  border-top: 1px solid var(--rule);
}

.stage {
  display: grid;
  gap: 3px;
}

progress {
  width: 100%;
}
</style>
