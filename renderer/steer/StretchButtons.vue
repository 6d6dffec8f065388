<script setup lang="ts">
import type { Stretch } from '../../shared/alignment/chainage';
import CommandButton from '../commands/CommandButton.vue';

defineProps<{ stretch: Stretch }>();
</script>

<template>
  <CommandButton name="stretch.refine" />
  <CommandButton name="stretch.lock" />
  <CommandButton name="stretch.unlock" />
</template>
