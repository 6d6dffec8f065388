<script setup lang="ts">
import { CircleCheck, OctagonAlert, TriangleAlert, X } from '@lucide/vue';
import { t } from '../preferences/wording';
import IconButton from '../ui/IconButton.vue';
import { type Notice, useNotices } from '../ui/notices-store';

const ICONS = { good: CircleCheck, warning: TriangleAlert, danger: OctagonAlert };
const notices = useNotices();

async function act(notice: Notice): Promise<void> {
  notices.dismiss(notice);
  await notice.action?.run();
}
</script>

<template>
  <div class="notices">
    <div
      v-for="notice in notices.shown"
      :key="notice.text"
      class="notice row floating"
      :data-level="notice.level"
      :role="notice.level === 'good' ? 'status' : 'alert'"
    >
      <component :is="ICONS[notice.level]" :class="notice.level" />
      <p class="grow">{{ notice.text }}</p>
      <button v-if="notice.action" type="button" class="button" @click="act(notice)">
        {{ notice.action.label }}
      </button>
      <IconButton :icon="X" :label="t('dialog.close')" @click="notices.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: absolute;
  top: 32px;
  left: 50%;
  z-index: 950;
  display: grid;
  justify-items: center;
  gap: 4px;
  width: min(660px, 90%);
  pointer-events: none;
  translate: -50%;
}

.notice {
  gap: 8px;
  padding: 2px 3px 2px 10px;
  pointer-events: auto;
}

p {
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
