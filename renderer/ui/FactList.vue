<script setup lang="ts">
/** Each fact is its title and its value. */
defineProps<{ facts: string[][] }>();
</script>

<template>
  <dl>
    <div v-for="[title, value] in facts" :key="title">
      <dt class="muted">{{ title }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  gap: 3px;
  user-select: text;
}

div {
  display: flex;
  gap: 10px;
}

dd {
  flex: 1;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
  text-align: right;
}
</style>
