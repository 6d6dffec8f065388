<script setup lang="ts">
import { t } from '../preferences/wording';

defineProps<{ name: string }>();
defineEmits<{ set: [name: string] }>();
</script>

<template>
  <input
    class="input"
    data-name
    :value="name"
    :aria-label="t('properties.name')"
    @change="$emit('set', ($event.target as HTMLInputElement).value.trim())"
  />
</template>
