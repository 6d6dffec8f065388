<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import type { PointColumns } from '../../shared/terrain/terrain-source';
import type { PointsPreview } from '../../shared/wire/site';
import { call } from '../backend/client';
import { t } from '../preferences/wording';
import SelectField from '../ui/SelectField.vue';

const ROLES = ['easting', 'northing', 'height'] as const;
const SHOWN_ROWS = 4;
type Role = (typeof ROLES)[number];

const { path } = defineProps<{ path: string }>();
const columns = defineModel<PointColumns>({ required: true });
const preview = shallowRef<PointsPreview>();
onMounted(async () => (preview.value = await call('previewPoints', { path })));

const roleOf = (column: number): Role | '' => ROLES.find((role) => columns.value[role] === column) ?? '';
const optionsFor = (column: number) => [
  ...(roleOf(column) ? [] : [{ value: '' as const, label: '—' }]),
  ...ROLES.map((value) => ({ value, label: t(`column.${value}`) })),
];

/** Two roles swap columns, so that each always has one of its own. */
function assign(column: number, role: Role | ''): void {
  const displaced = roleOf(column);
  if (role)
    columns.value = {
      ...columns.value,
      ...(displaced && { [displaced]: columns.value[role] }),
      [role]: column,
    };
}
</script>

<template>
  <div v-if="preview" class="columns">
    <table class="table">
      <thead>
        <tr>
          <th v-for="column in preview.rows[0]!.length" :key="column">
            <SelectField
              :value="roleOf(column)"
              :label="t('column.number', { column })"
              :options="optionsFor(column)"
              @set="assign(column, $event)"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, index) in [
            ...(preview.header ? [preview.header] : []),
            ...preview.rows.slice(0, SHOWN_ROWS),
          ]"
          :key="index"
        >
          <td v-for="(cell, column) in row" :key="column" :class="{ muted: !roleOf(column + 1) }">
            {{ cell }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.columns {
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: 4px;
}

.table th {
  padding: 4px;
  color: var(--text);
}

select {
  width: 100%;
}
</style>
