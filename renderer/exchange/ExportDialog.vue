<script setup lang="ts">
import { ref } from 'vue';
import type { ExportOptions } from '../../shared/exchange/formats';
import { EXPORT_RANGES, type ExportChoices, TABLE_NAMES } from '../../shared/wire/export';
import { t } from '../preferences/wording';
import ModalDialog from '../ui/ModalDialog.vue';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';

const props = defineProps<
  ExportChoices & {
    name: string;
    caveat?: string;
    chosen: number;
    /** The format that goes through the browser's print dialog. */
    printed?: number;
  }
>();
const emit = defineEmits<{ answer: [choice?: { format: number; options: ExportOptions }] }>();
const format = ref(props.chosen);
const options = ref({ ...props.defaults });
</script>

<template>
  <ModalDialog
    :title="t('export.title', { name })"
    :accept="t('command.line.export')"
    :width="460"
    @cancel="emit('answer')"
    @submit="emit('answer', { format, options: { ...options } })"
  >
    <p v-if="caveat" class="note warning">{{ caveat }}</p>
    <div class="field">
      {{ t('source.format') }}
      <SelectField
        :value="format"
        :label="t('source.format')"
        :options="
          formats.map(({ title, extensions }, value) => ({ value, label: `${title} (.${extensions[0]})` }))
        "
        @set="format = $event"
      />
    </div>
    <p v-if="format === printed" class="note">{{ t('export.byPrinting') }}</p>
    <template v-for="option in formats[format]!.options" :key="option">
      <label v-if="option === 'r12'" class="row"
        ><input v-model="options.r12" type="checkbox" />{{ t('export.r12') }}</label
      >
      <div v-else class="field">
        {{ t(`export.${option}`) }}
        <SelectField
          v-if="option === 'table'"
          :value="options.table"
          :label="t('export.table')"
          :options="TABLE_NAMES.map((value) => ({ value, label: t(`tables.${value}`) }))"
          @set="options.table = $event"
        />
        <NumberField
          v-else
          v-bind="EXPORT_RANGES[option]"
          :value="options[option]"
          :label="t(`export.${option}`)"
          :decimals="0"
          @set="options[option] = $event"
        />
      </div>
    </template>
  </ModalDialog>
</template>

<style scoped>
.field {
  --control-width: 50%;
}
</style>
