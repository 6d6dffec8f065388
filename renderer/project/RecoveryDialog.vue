<script setup lang="ts">
import type { Recovery } from '../../shared/wire/session';
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';
import RecoveryList from './RecoveryList.vue';

defineProps<{ recoveries: Recovery[] }>();
defineEmits<{ answer: [choice?: { recovery: Recovery; isWanted: boolean }] }>();
</script>

<template>
  <ModalDialog :title="t('recovery.title')" :width="680" @cancel="$emit('answer')">
    <RecoveryList
      :recoveries="recoveries"
      @recover="$emit('answer', { recovery: $event, isWanted: true })"
      @discard="$emit('answer', { recovery: $event, isWanted: false })"
    />
    <p class="muted">{{ t('recovery.meaning') }}</p>
    <template #buttons>
      <button type="button" class="button" @click="$emit('answer')">{{ t('recovery.later') }}</button>
    </template>
  </ModalDialog>
</template>
