<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../preferences/wording';
import IconButton from '../ui/IconButton.vue';
import { type CommandName, commandOf, isEnabled, runCommand } from './commands';
import { shortcutOf } from './shortcuts';

const { name } = defineProps<{
  name: CommandName;
  labelled?: boolean;
  /** Shorter than the command's name, which then becomes the tooltip. */
  text?: string;
}>();
const command = computed(() => commandOf(name));
</script>

<template>
  <button
    v-if="labelled"
    type="button"
    class="button"
    :title="text && t(`command.${name}`)"
    :aria-pressed="command.checked?.()"
    :disabled="!isEnabled(name)"
    @click="runCommand(name)"
  >
    <component :is="command.icon" />{{ text ?? t(`command.${name}`) }}
  </button>
  <IconButton
    v-else
    :icon="command.icon!"
    :label="t(`command.${name}`).replace('…', '')"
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
