<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import type { Feature } from '../../shared/gis/feature';
import type { LandFile } from '../../shared/wire/land';
import { engineText, t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';
import SelectField from '../ui/SelectField.vue';
import { attributesOf, valuesOf } from './geological-map';

const LEFT_OUT = '';

const { polygons, materials } = defineProps<{
  name: string;
  file: LandFile;
  polygons: Feature[];
  materials: { value: string; label: string }[];
}>();
const emit = defineEmits<{ answer: [choice?: { attribute: string; types: Map<string, string> }] }>();

const materialNamed = (name: string): string | undefined =>
  materials.find(({ value }) => value.toLowerCase() === name.toLowerCase())?.value;

const attributes = attributesOf(polygons, (value) => materialNamed(value) !== undefined);
const attribute = ref(attributes[0] ?? '');
const values = computed(() => valuesOf(polygons, attribute.value));
const chosen = ref<string[]>([]);
watchEffect(() => (chosen.value = values.value.map(([value]) => materialNamed(value) ?? LEFT_OUT)));

const types = computed(
  () =>
    new Map(
      values.value.flatMap(([value], index) => (chosen.value[index] ? [[value, chosen.value[index]]] : [])),
    ),
);
</script>

<template>
  <ModalDialog
    :title="t('geologyFile.title', { name })"
    :width="560"
    @cancel="emit('answer')"
    @submit="emit('answer', { attribute, types })"
  >
    <div class="field">
      <b>{{ t('geologyFile.attribute') }}</b>
      <SelectField
        :value="attribute"
        :label="t('geologyFile.attribute')"
        :options="attributes.map((value) => ({ value, label: value }))"
        @set="attribute = $event"
      />
    </div>
    <div v-for="([value, count], index) in values" :key="value" class="field">
      <span class="clipped" :title="value"
        >{{ value || t('geologyFile.noValue') }}
        <span class="muted">· {{ t('features.polygon', { count }) }}</span></span
      >
      <SelectField
        :value="chosen[index]"
        :label="value || t('geologyFile.noValue')"
        :options="[{ value: LEFT_OUT, label: t('kind.skip') }, ...materials]"
        @set="chosen[index] = $event"
      />
    </div>
    <p class="note">{{ t('geologyFile.hint') }}</p>
    <p v-if="file.outside > 0" class="note">{{ t('features.outside', { count: file.outside }) }}</p>
    <p v-for="(warning, index) in file.saidWarnings" :key="index" class="note warning">
      {{ engineText(warning) }}
    </p>
    <template #buttons>
      <button class="button primary" :disabled="types.size === 0">{{ t('features.add') }}</button>
      <button type="button" class="button" @click="emit('answer')">{{ t('dialog.cancel') }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.field {
  --control-width: 240px;
}
</style>
