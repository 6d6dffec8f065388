<script setup lang="ts">
import { ref } from 'vue';
import ModalDialog from './ModalDialog.vue';

defineProps<{ title: string; text: string; names: string[] }>();
defineEmits<{ answer: [index?: number] }>();
const chosen = ref(0);
</script>

<template>
  <ModalDialog :title="title" @cancel="$emit('answer')" @submit="$emit('answer', chosen)">
    <p>{{ text }}</p>
    <div class="choices" role="radiogroup" :aria-label="text">
      <label
        v-for="(name, index) in names"
        :key="index"
        class="tree-row"
        :class="{ picked: index === chosen }"
      >
        <input v-model="chosen" type="radio" name="choice" :value="index" />
        <span class="clipped">{{ name }}</span>
      </label>
    </div>
  </ModalDialog>
</template>

<style scoped>
.choices {
  max-height: 260px;
}
</style>
