<script setup lang="ts">
import { Table2 } from '@lucide/vue';
import { computed } from 'vue';
import FieldCell from '../edit/FieldCell.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import EmptyState from '../ui/EmptyState.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import type { LineTable } from './line-table';
import { chosenTable, LINE_TABLES, TABLE_NAMES } from './line-tables';

const lines = useLines();
const cursor = useCursor();
const table = computed(() => lines.listed && LINE_TABLES[chosenTable.value](lines.listed, lines.currency));
const choose = (name: typeof chosenTable.value): unknown => (chosenTable.value = name);
const isEditable = computed(() => ['elements', 'curves', 'grades'].includes(chosenTable.value));
/** The tables of the land appear once the project knows of roads or buildings, and those of the traffic with stations. */
const names = computed(() => {
  const { crossings, maps = [], traffic } = lines.brief;
  const hasNoStations = !traffic && !lines.listed?.study.evaluation.stations.length;
  const isIdle = {
    crossings: crossings.length + maps.length === 0,
    buildings: maps.length === 0,
    stations: hasNoStations,
    sections: hasNoStations,
  };
  return TABLE_NAMES.filter((name) => name === chosenTable.value || !isIdle[name as keyof typeof isIdle]);
});

function goTo(row: LineTable['rows'][number]): unknown {
  cursor.zoomTo(row);
  return row.pick?.();
}
</script>

<template>
  <div class="panel" data-panel="tables">
    <template v-if="table">
      <div class="panel-bar">
        <SegmentedField
          :value="chosenTable"
          :label="t('panel.tables')"
          :options="
            names.map((value) => ({
              value,
              label: t(value === 'openings' ? 'tables.openingsInShort' : `tables.${value}`),
            }))
          "
          @set="choose"
        />
        <span class="muted grow clipped">{{ t(isEditable ? 'tables.editHint' : 'tables.hint') }}</span>
      </div>
      <EmptyState v-if="table.rows.length === 0" :icon="Table2" :text="table.empty ?? ''" />
      <div v-else class="panel-body">
        <table class="table">
          <thead>
            <tr>
              <th v-for="{ title, words } in table.columns" :key="title" :class="{ figures: !words }">
                {{ title }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="(row, index) in table.rows"
              :key="index"
              :class="{ marked: row.isMarked }"
              tabindex="0"
              @click="goTo(row)"
              @keydown.enter="goTo(row)"
            >
              <template v-for="(cell, column) in row.cells" :key="column">
                <td
                  v-if="typeof cell === 'string'"
                  :class="table.columns[column]!.words ? 'words clipped' : 'figures'"
                  :title="table.columns[column]!.words ? cell : undefined"
                >
                  {{ cell }}
                </td>
                <FieldCell v-else :field="cell" :disabled="!!lines.standIn" />
              </template>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
    <LineNeeded v-else :icon="Table2" />
  </div>
</template>

<style scoped>
.panel {
  --segment-padding: 7px;
}

/* With every table offered, the names are wider than a small window. */
.panel-bar :deep(label) {
  min-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.marked {
  font-weight: 600;
}

.words {
  max-width: 165px;
}
</style>
