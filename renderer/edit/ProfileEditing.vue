<script setup lang="ts">
import type { ProfileOverlayProps } from '../profile/slots';
import { useEditing } from './editing-store';
import ProfileHandles from './ProfileHandles.vue';

defineProps<ProfileOverlayProps>();
const editing = useEditing();
</script>

<template>
  <ProfileHandles v-if="editing.isOn" :line="line" :x="x" :y="y" />
</template>
