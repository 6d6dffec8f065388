<script setup lang="ts">
import { Columns3, OctagonAlert, Trash2 } from '@lucide/vue';
import { minIndex } from 'd3-array';
import { computed, useTemplateRef, watch } from 'vue';
import type { Alternative } from '../../shared/document/alternative';
import { changedInputs, recordedShape } from '../../shared/document/inputs';
import type { RuleSet } from '../../shared/rules/rule-set';
import { ruleSetTitle } from '../inputs/rules-store';
import { useLayers } from '../layers/layers-store';
import { changeOf, type Figure, figures } from '../lines/comparison';
import { useLines } from '../lines/lines-store';
import { money, shortNumber, t } from '../preferences/wording';
import { removeItems } from '../project/items';
import { lineKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import LineNeeded from '../search/LineNeeded.vue';
import IconButton from '../ui/IconButton.vue';
import { materialFigures, takenFigures } from './land-figures';

const project = useProject();
const lines = useLines();
const layers = useLayers();

const originOf = ({ origin }: Alternative): Alternative | undefined =>
  project.current.alternatives.find(({ id }) => id === origin);
const isKept = (alternative: Alternative): boolean => alternative !== lines.standIn?.alternative;
const evaluationOf = (alternative?: Alternative) =>
  alternative &&
  (isKept(alternative) ? lines.verdictOn(alternative.alignment)?.line : lines.standIn?.line)?.study
    .evaluation;

function makingOf(alternative: Alternative): string[] {
  const { method, effort, seed } = alternative.settings ?? {};
  const origin = originOf(alternative);
  const rules = alternative.inputs?.rules as RuleSet | null | undefined;
  const { simplicity } = recordedShape(alternative) ?? {};
  const search = effort
    ? [method && t(`method.${method}`), t(`effort.${effort}`), `${t('search.seed')} ${seed ?? ''}`]
    : [];
  return [
    origin && t('difference.origin', origin),
    search.filter(Boolean).join(', '),
    simplicity !== undefined && t('sweep.simplicity', { value: shortNumber(simplicity) }),
    rules && ruleSetTitle(rules),
    // Only while there is no present total, which may differ.
    !evaluationOf(alternative) && alternative.cost && money(alternative.cost),
  ].flatMap((text) => text || []);
}

const columns = computed(() =>
  [...project.current.alternatives, ...(lines.standIn ? [lines.standIn.alternative] : [])].map(
    (alternative) => ({
      ...alternative,
      evaluation: evaluationOf(alternative),
      before: evaluationOf(originOf(alternative)),
      changed: (isKept(alternative) ? changedInputs(alternative, project.current) : []).map((name) =>
        t(`input.${name}`),
      ),
      colour: layers.byKey(lineKey(alternative.id))?.colour,
      making: makingOf(alternative),
      isSelected: alternative === lines.current,
      isKept: isKept(alternative),
      select: () => isKept(alternative) && lines.select(alternative.id),
    }),
  ),
);

/** A line that breaks a rule is best at nothing, unless all do. Nor is one that only stands in, perhaps under other rules. */
const contenders = computed(() => {
  const legal = columns.value.map(({ evaluation, isKept }) => isKept && evaluation?.violations.length === 0);
  return legal.includes(true) ? legal : columns.value.map(({ isKept }) => isKept);
});

/** The cut's materials stand under it, and what a line takes after its volumes. */
const allFigures = computed((): Figure[] => {
  const evaluations = columns.value.flatMap(({ evaluation }) => evaluation ?? []);
  return figures(lines.currency).flatMap((figure) => {
    if (figure.isDetail) return figure;
    if (figure.title === t('figure.cutVolume')) return [figure, ...materialFigures(evaluations)];
    return figure.title === t('figure.fillVolume') ? [figure, ...takenFigures(evaluations)] : figure;
  });
});

const rows = computed(() =>
  allFigures.value.flatMap((figure) => {
    const values = columns.value.map(
      ({ evaluation }) => (evaluation && figure.value(evaluation)) ?? undefined,
    );
    if (values.every((value) => value === undefined)) return [];
    const texts = values.map((value, index) =>
      value === undefined ? '—' : figure.text(value, columns.value[index]!.evaluation!),
    );
    const best = texts[minIndex(values, (value, index) => (contenders.value[index] ? value : undefined))];
    const differs =
      !figure.isDetail && texts.some((text, index) => columns.value[index]!.isKept && text !== best);
    const cells = columns.value.map(({ evaluation, before }, index) => ({
      text: texts[index],
      isBest: differs && contenders.value[index] && texts[index] === best,
      change: evaluation && before && changeOf(figure, evaluation, before),
    }));
    return { ...figure, cells };
  }),
);

const body = useTemplateRef<HTMLElement>('body');
watch(
  [body, () => lines.current?.id],
  () => body.value?.querySelector('th.selected')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div class="panel" data-panel="alternatives">
    <div v-if="columns.length > 0" ref="body" class="panel-body">
      <table class="table">
        <thead>
          <tr>
            <th>{{ t('alternatives.note') }}</th>
            <th v-for="column in columns" :key="column.id" :class="{ selected: column.isSelected }">
              <span class="row">
                <button
                  type="button"
                  class="row grow name"
                  :aria-pressed="column.isSelected"
                  @click="column.select()"
                >
                  <i :style="{ background: column.colour }" /><b class="clipped">{{ column.name }}</b>
                </button>
                <span
                  v-if="column.evaluation?.violations.length"
                  class="row broken"
                  :title="t('violations.count', { count: column.evaluation.violations.length })"
                  ><OctagonAlert
                /></span>
                <span
                  v-if="column.changed.length > 0"
                  class="badge"
                  :title="t('alternatives.changed', { inputs: column.changed.join(', ') })"
                  >{{ t('alternatives.stale') }}</span
                >
                <span v-if="!column.isKept" class="badge" :title="t('alternatives.notKept')">{{
                  t('alternatives.preview')
                }}</span>
                <IconButton
                  v-else
                  :icon="Trash2"
                  :label="t('command.layer.remove')"
                  @click="removeItems('alternatives', ({ id }) => id === column.id)"
                />
              </span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, place) in rows" :key="place">
            <th :class="{ detail: row.isDetail }">{{ row.title }}</th>
            <td
              v-for="(cell, index) in row.cells"
              :key="index"
              class="figures"
              :class="{ selected: columns[index]!.isSelected, best: cell.isBest, muted: row.isDetail }"
              @click="columns[index]!.select()"
            >
              {{ cell.text }}
              <small v-if="cell.change" class="muted">{{ cell.change }}</small>
            </td>
          </tr>
          <tr>
            <th>{{ t('alternatives.origin') }}</th>
            <td
              v-for="column in columns"
              :key="column.id"
              class="origin muted"
              :class="{ selected: column.isSelected }"
            >
              <p v-for="text in column.making" :key="text">{{ text }}</p>
              <p v-if="column.changed.length > 0" class="warning">
                {{ t('alternatives.changed', { inputs: column.changed.join(', ') }) }}
              </p>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <LineNeeded v-else :icon="Columns3" />
  </div>
</template>

<style scoped>
.table {
  width: auto;
}

.panel-body {
  scroll-padding-left: 190px;
}

.table th:first-child {
  position: sticky;
  left: 0;
  background: var(--panel);
}

.table thead th:first-child {
  z-index: 2;
}

thead th + th {
  width: 190px;
  min-width: 170px;
  max-width: 190px;
  padding: 2px 2px 2px 8px;
}

.table .selected {
  background: color-mix(in srgb, var(--accent-soft) 60%, var(--panel));
}

.name {
  color: var(--text);
}

i {
  flex: none;
  width: 14px;
  height: 3px;
}

.best {
  color: var(--good);
  font-weight: 600;
}

small {
  display: block;
  font-size: 10.5px;
  font-weight: 400;
}

.table .detail {
  padding-left: 20px;
  font-weight: 400;
}

.table .origin {
  font-size: 11px;
  text-align: right;
  vertical-align: top;
  white-space: normal;
}
</style>
