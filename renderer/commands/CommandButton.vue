<script setup lang="ts">
import { computed } from 'vue';
import IconButton from '../ui/IconButton.vue';
import { type CommandName, commands, isEnabled, plainTitleOf, runCommand, titleOf } from './commands';
import { shortcutOf } from './keys';

const { name } = defineProps<{
  name: CommandName;
  labelled?: boolean;
  /** Shorter than the command's name, which then becomes the tooltip. */
  text?: string;
}>();
const command = computed(() => commands[name]);
</script>

<template>
  <button
    v-if="labelled"
    type="button"
    class="button"
    :title="text && titleOf(name)"
    :aria-pressed="command.checked?.()"
    :disabled="!isEnabled(name)"
    @click="runCommand(name)"
  >
    <component :is="command.icon" />{{ text ?? titleOf(name) }}
  </button>
  <IconButton
    v-else
    :icon="command.icon!"
    :label="plainTitleOf(name)"
    :shortcut="shortcutOf(name)"
    :disabled="!isEnabled(name)"
    :aria-pressed="command.checked?.()"
    @click="runCommand(name)"
  />
</template>

<style scoped>
.button[aria-pressed='true']:enabled {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
