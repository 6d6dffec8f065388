<script setup lang="ts">
import MaterialSwatch from '../profile/MaterialSwatch.vue';
import type { earthRows } from './earth-rows';

defineProps<{ groups: ReturnType<typeof earthRows> }>();
</script>

<template>
  <table class="table" data-earth>
    <tbody v-for="group in groups" :key="group.title">
      <tr class="heading">
        <td colspan="2">{{ group.title }}</td>
      </tr>
      <tr v-for="({ title, text, material }, index) in group.rows" :key="index">
        <td class="clipped" :title="title">
          <MaterialSwatch v-if="material !== undefined" :material="material" /> {{ title }}
        </td>
        <td class="figures">{{ text }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.heading {
  background: var(--sunken);
  font-weight: 600;
}

.clipped {
  width: 100%;
  max-width: 0;
}
</style>
