<script setup lang="ts">
import type { MessageKey } from '../../shared/text/catalogue';
import { t } from '../preferences/wording';
import ModalDialog from './ModalDialog.vue';

defineProps<{ title: string; text: string; choices: MessageKey[] }>();
defineEmits<{ answer: [choice?: MessageKey] }>();
</script>

<template>
  <ModalDialog :title="title" :width="460" @cancel="$emit('answer')">
    <p>{{ text }}</p>
    <template #buttons>
      <button
        v-for="(choice, index) in choices"
        :key="choice"
        type="button"
        class="button"
        :class="{ primary: index === 0 }"
        :autofocus="index === 0"
        @click="$emit('answer', choice)"
      >
        {{ t(choice) }}
      </button>
      <button type="button" class="button" @click="$emit('answer')">{{ t('dialog.cancel') }}</button>
    </template>
  </ModalDialog>
</template>
