<script setup lang="ts">
import { commandNames, plainTitleOf } from '../commands/commands';
import { shortcutOf } from '../commands/keys';
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';

defineEmits<{ answer: [] }>();
const names = commandNames().filter(shortcutOf);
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
        <span class="grow">{{ plainTitleOf(name) }}</span><kbd>{{ shortcutOf(name) }}</kbd>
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
