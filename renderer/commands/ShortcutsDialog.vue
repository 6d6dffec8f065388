<script setup lang="ts">
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';
import { COMMAND_NAMES } from './commands';
import { shortcutOf } from './shortcuts';

defineEmits<{ answer: [] }>();
const names = COMMAND_NAMES.filter(shortcutOf);
</script>

<template>
  <ModalDialog
    :title="t('command.help.shortcuts')"
    :width="660"
    @cancel="$emit('answer')"
    @submit="$emit('answer')"
  >
    <ul>
      <li v-for="name in names" :key="name" class="row">
        <span class="grow">{{ t(`command.${name}`).replace('…', '') }}</span><kbd>{{ shortcutOf(name) }}</kbd>
      </li>
    </ul>
    <p class="note">{{ t('help.moreKeys') }}</p>
    <template #buttons
      ><button class="button primary">{{ t('dialog.close') }}</button></template
    >
  </ModalDialog>
</template>

<style scoped>
ul {
  columns: 2;
  column-gap: 32px;
  line-height: 22px;
}
</style>
