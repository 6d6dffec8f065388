<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import { HEIGHT_UNITS } from '../../shared/base/length-units';
import type { DataFile } from '../../shared/document/project';
import type { TerrainWarning } from '../../shared/terrain/terrain-source';
import { fileNameOf } from '../../shared/wire/files';
import type { SiteDescription } from '../../shared/wire/site';
import { t } from '../preferences/wording';
import SystemPicker from '../terrain/SystemPicker.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import SelectField from '../ui/SelectField.vue';
import ColumnsPicker from './ColumnsPicker.vue';

/** Without `questions`, the user came to correct the file, and may change anything. */
const { file, site, questions } = defineProps<{
  file: DataFile;
  site?: SiteDescription;
  questions?: TerrainWarning[];
}>();
const emit = defineEmits<{ answer: [options?: Partial<DataFile>] }>();

const read = site?.files.find(({ source }) => source === file.path);
const isAsked = (code: TerrainWarning['code']): boolean =>
  questions?.some((question) => question.code === code) ?? true;
const OWN = '';
const offered = [
  ...(!questions && !file.crs && read?.systemName ? [{ crs: OWN, name: read.systemName }] : []),
  ...(file.crs && file.crs !== 'local' && file.crs !== site?.crs
    ? [{ crs: file.crs, name: read?.systemName ?? file.crs }]
    : []),
  ...(site && !site.placement.isLocal ? [{ crs: site.crs, name: t('system.project', site.placement) }] : []),
  { crs: 'local', name: t('system.localMeaning') },
];

const crs = ref<string | undefined>(file.crs ?? offered[0]!.crs);
const heightUnit = ref(file.heightUnit ?? read?.heightUnit ?? 'm');

const columns = ref(isAsked('columnsGuessed') ? (file.columns ?? read?.columns) : undefined);

const picker = useTemplateRef<{ confirm(): Promise<boolean> }>('picker');

async function submit(): Promise<void> {
  if (picker.value && !(await picker.value.confirm())) return;
  emit('answer', {
    ...(isAsked('noSystem') && { crs: crs.value === OWN ? undefined : crs.value }),
    ...(columns.value && { columns: { ...columns.value } }),
    heightUnit: heightUnit.value,
  });
}
</script>

<template>
  <ModalDialog
    :title="t('source.title', { name: fileNameOf(file.path) })"
    :width="560"
    @cancel="emit('answer')"
    @submit="submit"
  >
    <template v-if="columns">
      <p>{{ t('source.columns') }}</p>
      <ColumnsPicker v-model="columns" :path="file.path" />
    </template>
    <template v-if="isAsked('noSystem')">
      <p>{{ t(questions ? 'source.noSystem' : 'source.whichSystem') }}</p>
      <SystemPicker ref="picker" v-model="crs" :offered="offered" />
    </template>
    <p v-if="questions && isAsked('heightUnitUnknown')">{{ t('source.noUnit') }}</p>
    <div class="field">
      {{ t('source.heightUnit') }}
      <SelectField
        :value="heightUnit"
        :label="t('source.heightUnit')"
        :options="HEIGHT_UNITS.map((value) => ({ value, label: t(`heightUnit.${value}`) }))"
        @set="heightUnit = $event"
      />
    </div>
  </ModalDialog>
</template>
