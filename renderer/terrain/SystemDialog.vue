<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import ModalDialog from '../ui/ModalDialog.vue';
import SystemPicker from './SystemPicker.vue';

const { offered } = defineProps<{ title: string; text: string; offered: { crs: string; name: string }[] }>();
const emit = defineEmits<{ answer: [crs?: string] }>();
const crs = ref(offered[0]?.crs);
const picker = useTemplateRef<{ confirm(): Promise<boolean> }>('picker');

async function submit(): Promise<void> {
  if (await picker.value!.confirm()) emit('answer', crs.value);
}
</script>

<template>
  <ModalDialog :title="title" :width="560" @cancel="emit('answer')" @submit="submit">
    <p>{{ text }}</p>
    <SystemPicker ref="picker" v-model="crs" :offered="offered" />
  </ModalDialog>
</template>
