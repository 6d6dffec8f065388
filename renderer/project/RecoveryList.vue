<script setup lang="ts">
import { History } from '@lucide/vue';
import { isMessageKey } from '../../shared/text/catalogue';
import { fileNameOf } from '../../shared/wire/files';
import type { Recovery } from '../../shared/wire/session';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';

defineProps<{ recoveries: Recovery[] }>();
defineEmits<{ recover: [recovery: Recovery]; discard: [recovery: Recovery] }>();

/** To the second, as two windows may have ended together. */
function timeOf({ savedAt }: Recovery): string {
  return new Date(savedAt).toLocaleString(usePreferences().language, {
    dateStyle: 'medium',
    timeStyle: 'medium',
  });
}

function contentOf({ terrain, lines, lastStep }: Recovery): string {
  return [
    lastStep && isMessageKey(lastStep) && t('recovery.lastStep', { step: t(lastStep) }),
    t('recovery.lines', { count: lines }),
    terrain && t('recovery.terrain', { name: fileNameOf(terrain) }),
  ]
    .filter(Boolean)
    .join(' · ');
}
</script>

<template>
  <div v-for="recovery in recoveries" :key="recovery.id" class="recovery row note warning">
    <History />
    <div class="grow">
      <p>
        {{ t('recovery.found', { name: recovery.name ?? t('project.untitled'), time: timeOf(recovery) }) }}
      </p>
      <p class="muted">{{ recovery.path ?? t('recovery.neverSaved') }}</p>
      <p class="muted">{{ contentOf(recovery) }}</p>
    </div>
    <button type="button" class="button primary" @click="$emit('recover', recovery)">
      {{ t('recovery.recover') }}
    </button>
    <button type="button" class="button" @click="$emit('discard', recovery)">
      {{ t('dialog.discardWork') }}
    </button>
  </div>
</template>

<style scoped>
.recovery {
  gap: 8px;
  font-size: 12px;
}

p {
  overflow-wrap: anywhere;
}

.button {
  flex: none;
}
</style>
