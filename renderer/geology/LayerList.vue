<script setup lang="ts">
import { X } from '@lucide/vue';
import type { WrittenLayer } from '../../shared/document/features';
import { t } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import MaterialSwatch from '../profile/MaterialSwatch.vue';
import { useProject } from '../project/project-store';
import IconButton from '../ui/IconButton.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { layerChoices, soundLayers, withCover } from './ground-edits';

const { layers } = defineProps<{ layers: WrittenLayer[] }>();
const emit = defineEmits<{ set: [layers: WrittenLayer[]] }>();
const project = useProject();

/** With its own, which a file may name without defining it. */
const optionsFor = ({ material }: WrittenLayer) =>
  [...new Set([...layerChoices(project.current), material])].map((value) => ({
    value,
    label: materialTitle(value),
  }));

function change(index: number, changes: Partial<WrittenLayer>): void {
  emit('set', soundLayers(layers.with(index, { ...layers[index]!, ...changes })));
}
</script>

<template>
  <div v-for="(layer, index) in layers" :key="index" class="layer">
    <MaterialSwatch :material="layer.material" />
    <SelectField
      :value="layer.material"
      :label="t('geology.materialOf', { number: index + 1 })"
      :options="optionsFor(layer)"
      @set="change(index, { material: $event })"
    />
    <NumberField
      v-if="index < layers.length - 1"
      :value="layer.thickness"
      :label="t('geology.thicknessOf', { number: index + 1 })"
      :unit="t('unit.m')"
      :min="0.01"
      :max="10_000"
      @set="change(index, { thickness: $event })"
    />
    <span v-else class="muted rest">{{ t(index > 0 ? 'geology.below' : 'geology.throughout') }}</span>
    <IconButton
      :icon="X"
      :label="t('geology.removeLayer', { number: index + 1 })"
      :disabled="layers.length === 1"
      @click="emit('set', soundLayers(layers.toSpliced(index, 1)))"
    />
  </div>
  <button type="button" class="link" @click="emit('set', withCover(layers, layerChoices(project.current)))">
    {{ t('geology.addLayer') }}
  </button>
</template>

<style scoped>
.layer {
  --unit-width: 0;
  --icon-button: 20px;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 62px auto;
  align-items: center;
  gap: 4px;
}

.rest {
  font-size: 11px;
  text-align: center;
}

.link {
  justify-self: start;
}
</style>
