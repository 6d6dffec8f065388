<script setup lang="ts">
import { license, version } from '../../package.json';
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';

defineEmits<{ answer: [] }>();
</script>

<template>
  <ModalDialog :title="`Zeroline ${version}`" @cancel="$emit('answer')" @submit="$emit('answer')">
    <p>{{ t('start.motto') }}</p>
    <p class="muted">{{ t('about.text', { license }) }}</p>
    <template #buttons
      ><button class="button primary">{{ t('dialog.close') }}</button></template
    >
  </ModalDialog>
</template>
