<script setup lang="ts">
import { X } from '@lucide/vue';
import { useLines } from '../lines/lines-store';
import type { MapOverlayProps } from '../plan/slots';
import { t } from '../preferences/wording';
import IconButton from '../ui/IconButton.vue';
import { useFront } from './front-store';
import { useSweep } from './sweep-store';

defineProps<MapOverlayProps>();
const sweep = useSweep();
const front = useFront();
const lines = useLines();
</script>

<template>
  <p v-if="sweep.shown || front.shown" class="preview row floating" role="status">
    {{ t('sweep.preview') }} <b>{{ lines.standIn!.alternative.name }}</b>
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
