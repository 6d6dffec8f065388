<script setup lang="ts">
import { computed } from 'vue';
import { isMessageKey } from '../../shared/text/catalogue';
import { isSameValue } from '../../shared/base/same-value';
import type { DataFile } from '../../shared/document/project';
import { fileNameOf } from '../../shared/wire/files';
import { number, shortNumber, t, withUnit } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { relink } from '../terrain/data-files';
import { useTerrain } from '../terrain/terrain-store';
import TerrainWarnings from '../terrain/TerrainWarnings.vue';
import { showDialog } from '../ui/dialogs';
import FactList from '../ui/FactList.vue';
import NumberField from '../ui/NumberField.vue';
import { changeTerrain } from './add-terrain';
import SourceDialog from './SourceDialog.vue';

const { file } = defineProps<{ file: DataFile }>();
const project = useProject();
const terrain = useTerrain();

const parts = computed(() => terrain.site?.files.filter(({ source }) => source === file.path) ?? []);
const warnings = computed(
  () => terrain.site?.warnings.filter(({ files }) => files.includes(file.path)) ?? [],
);
const facts = computed(() => {
  const [first] = parts.value;
  if (!first) return [];
  const size = first.grid
    ? `${number(first.grid.columns)} × ${number(first.grid.rows)}`
    : number(first.points ?? 0);
  return [
    [
      t('source.format'),
      parts.value.length > 1
        ? `${parts.value.length} × ${formatTitle(first.format)}`
        : formatTitle(first.format),
    ],
    [t(first.grid ? 'source.cells' : 'source.points'), size],
    [t('terrain.cell'), withUnit(shortNumber(first.cellSize, 1), t('unit.m'))],
    [t('terrain.system'), first.systemName ?? '—'],
    [t('source.heightUnit'), t(`heightUnit.${first.heightUnit ?? 'm'}`)],
  ];
});

async function change(options: Partial<DataFile> | undefined): Promise<void> {
  if (options)
    await changeTerrain(
      project.current.dem.map((other) => (other === file ? { ...file, ...options } : other)),
    );
}

/** An answer that repeats how the file is read anyway is not stored, as it would make every line stale. */
async function correct(): Promise<void> {
  const [read] = parts.value;
  const present: Partial<DataFile> = {
    crs: read?.systemName ? undefined : terrain.site?.crs,
    heightUnit: read?.heightUnit ?? 'm',
    columns: read?.columns,
    ...file,
  };
  const answers = await showDialog<Partial<DataFile>>(SourceDialog, { file, site: terrain.site });
  const changes = Object.entries(answers ?? {}).filter(
    ([name, answer]) => !isSameValue(answer, present[name as keyof DataFile]),
  );
  if (changes.length > 0) await change(Object.fromEntries(changes));
}

function formatTitle(format: string): string {
  const key = `sourceFormat.${format}`;
  return isMessageKey(key) ? t(key) : format;
}
</script>

<template>
  <div class="section">
    <b class="clipped" :title="file.path">{{ fileNameOf(file.path) }}</b>
    <p v-if="terrain.missing.includes(file.path)" class="note danger">{{ t('source.missing', file) }}</p>
    <FactList :facts="facts" />
    <label v-if="parts[0]?.grid" class="row">
      <input
        type="checkbox"
        :checked="file.fillVoids"
        @change="change({ fillVoids: !file.fillVoids || undefined })"
      />{{ t('source.fillVoids') }}
    </label>
    <div v-else-if="parts[0]" class="field">
      {{ t('source.maxEdge') }}
      <NumberField
        :value="file.maxEdge"
        :label="t('source.maxEdge')"
        :unit="t('unit.m')"
        :blank="t('source.automatic')"
        :min="0.01"
        @set="change({ maxEdge: $event })"
        @clear="change({ maxEdge: undefined })"
      />
    </div>
    <div class="row">
      <button type="button" class="button grow" @click="correct">{{ t('source.correct') }}</button>
      <button type="button" class="button grow" @click="relink(file.path)">
        {{ t('command.layer.relink') }}
      </button>
    </div>
    <TerrainWarnings :warnings="warnings" />
  </div>
</template>
