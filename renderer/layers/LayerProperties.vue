<script setup lang="ts">
import { t } from '../preferences/wording';
import NameField from '../ui/NameField.vue';
import type { Layer } from './layer';
import { useLayers } from './layers-store';

defineProps<{ layer: Layer }>();
const layers = useLayers();
const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <div class="section">
    <NameField :name="layer.name" @set="layers.rename(layer, $event)" />
    <label v-if="layer.colour" class="field">
      {{ t('properties.colour') }}
      <input type="color" :value="layer.colour" @input="layers.restyle(layer, { colour: valueOf($event) })" />
    </label>
    <label class="field">
      {{ t('properties.opacity') }}
      <input
        type="range"
        min="0"
        max="1"
        step="0.05"
        :value="layer.opacity"
        @input="layers.restyle(layer, { opacity: Number(valueOf($event)) })"
      />
    </label>
  </div>
</template>

<style scoped>
[type='color'] {
  width: 44px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
}
</style>
