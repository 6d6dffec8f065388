<script setup lang="ts">
import { X } from '@lucide/vue';
import type { MapOverlayProps } from '../plan/slots';
import { t } from '../preferences/wording';
import IconButton from '../ui/IconButton.vue';
import { limitText } from './limit-text';
import { useSweep } from './sweep-store';

defineProps<MapOverlayProps>();
const sweep = useSweep();
</script>

<template>
  <p v-if="sweep.shown" class="preview row floating" role="status">
    {{ t('sweep.preview') }} <b>{{ limitText(sweep.result!.limit, sweep.shown.value) }}</b>
    <IconButton :icon="X" :label="t('sweep.hide')" @click="sweep.hide" />
  </p>
</template>

<style scoped>
.preview {
  position: absolute;
  right: 8px;
  bottom: 8px;
  padding: 1px 1px 1px 10px;
}
</style>
