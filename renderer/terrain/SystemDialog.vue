<script setup lang="ts">
import { ref } from 'vue';
import ModalDialog from '../ui/ModalDialog.vue';
import SystemPicker from './SystemPicker.vue';

const { offered } = defineProps<{ title: string; text: string; offered: { crs: string; name: string }[] }>();
defineEmits<{ answer: [crs?: string] }>();
const crs = ref(offered[0]?.crs);
</script>

<template>
  <ModalDialog :title="title" :width="560" @cancel="$emit('answer')" @submit="$emit('answer', crs)">
    <p>{{ text }}</p>
    <SystemPicker v-model="crs" :offered="offered" />
  </ModalDialog>
</template>
