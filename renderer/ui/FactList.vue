<script setup lang="ts">
/** Each fact is its title and its value. */
defineProps<{ facts: string[][] }>();
</script>

<template>
  <dl>
    <template v-for="[title, value] in facts" :key="title">
      <dt class="muted">{{ title }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 3px 10px;
  user-select: text;
}

dd {
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
  text-align: right;
}
</style>
