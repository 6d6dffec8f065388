<script setup lang="ts">
import { Coins } from '@lucide/vue';
import { max } from 'd3-array';
import { computed } from 'vue';
import { CONSTRUCTION_ITEMS, type CostItem, OPERATING_ITEMS } from '../../shared/cost/ledger';
import { earthRows } from '../earthworks/earth-rows';
import EarthTable from '../earthworks/EarthTable.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { runningFigures } from '../lines/running-figures';
import { chainage, chainageRange, money, number, t } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';

const lines = useLines();
const cursor = useCursor();
const evaluation = computed(() => lines.shown?.study.evaluation);

const groups = computed(() => {
  if (!evaluation.value) return [];
  const { byItem, construction, operating } = evaluation.value.breakdown;
  const dearest = Math.max(...Object.values(byItem));
  const rows = (items: readonly CostItem[]) =>
    items
      .filter((item) => byItem[item])
      .map((item) => ({ item, cost: byItem[item]!, bar: byItem[item]! / dearest }));
  return [
    { title: t('figure.construction'), cost: construction, rows: rows(CONSTRUCTION_ITEMS) },
    { title: t('figure.operating'), cost: operating, rows: rows(OPERATING_ITEMS) },
  ].filter(({ rows }) => rows.length > 0);
});

const earth = computed(() => earthRows(evaluation.value?.quantities));
const running = computed(() =>
  runningFigures().flatMap(({ title, value, text }) => {
    const figure = value(evaluation.value!);
    return figure === undefined ? [] : { title, text: text(figure, evaluation.value!) };
  }),
);

const kilometres = computed(() => {
  if (!evaluation.value) return [];
  const { length, breakdown } = evaluation.value;
  const dearest = max(breakdown.byKilometre)!;
  return breakdown.byKilometre.map((cost, index) => {
    const stretch = { from: index * 1000, to: Math.min((index + 1) * 1000, length) };
    return {
      ...stretch,
      bar: cost / dearest,
      title: `${chainageRange(stretch.from, stretch.to)}: ${money(cost, lines.currency)}`,
    };
  });
});
const share = (cost: number): string => `${number((100 * cost) / evaluation.value!.cost)} %`;
</script>

<template>
  <div class="panel" data-panel="costs">
    <template v-if="evaluation">
      <div class="panel-bar">
        {{ t('figure.cost') }} <b class="figures">{{ money(evaluation.cost, lines.currency) }}</b>
        <span class="muted clipped"
          >·
          {{
            t('costs.perKilometre', {
              cost: money((evaluation.cost / evaluation.length) * 1000, lines.currency),
            })
          }}</span
        >
      </div>
      <div class="columns">
        <div class="panel-body">
          <table class="table">
            <tbody v-for="group in groups" :key="group.title">
              <tr class="total">
                <td colspan="2">{{ group.title }}</td>
                <td class="figures">{{ money(group.cost) }}</td>
                <td class="figures">{{ share(group.cost) }}</td>
              </tr>
              <tr v-for="{ item, cost, bar } in group.rows" :key="item">
                <td>{{ t(`item.${item}`) }}</td>
                <td class="bar"><i :style="{ width: `${bar * 100}%` }" /></td>
                <td class="figures">{{ money(cost) }}</td>
                <td class="figures muted">{{ share(cost) }}</td>
              </tr>
            </tbody>
          </table>
          <EarthTable v-if="earth.length > 0" :groups="earth" />
          <table class="table" data-running>
            <tbody>
              <tr class="total">
                <td colspan="2">{{ t('running.title') }}</td>
              </tr>
              <tr v-for="{ title, text } in running" :key="title">
                <td>{{ title }}</td>
                <td class="figures">{{ text }}</td>
              </tr>
            </tbody>
          </table>
        </div>
        <div class="section">
          <h3>{{ t('costs.byKilometre') }}</h3>
          <span class="muted figures">{{
            t('costs.dearest', { cost: money(max(evaluation.breakdown.byKilometre)!, lines.currency) })
          }}</span>
          <div class="bars">
            <button
              v-for="kilometre in kilometres"
              :key="kilometre.from"
              type="button"
              tabindex="-1"
              :title="kilometre.title"
              @click="cursor.zoomTo(kilometre)"
            >
              <i :style="{ height: `${kilometre.bar * 100}%` }" />
            </button>
          </div>
          <span class="row muted figures"
            ><span class="grow">{{ chainage(0) }}</span
            >{{ chainage(evaluation.length) }}</span
          >
        </div>
      </div>
    </template>
    <LineNeeded v-else :icon="Coins" />
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 6fr) minmax(0, 5fr);
  min-height: 0;
}

.section {
  grid-template-rows: auto auto 1fr auto;
  border-left: 1px solid var(--rule);
}

.total {
  background: var(--sunken);
  font-weight: 600;
}

i {
  display: block;
  border-radius: 1px;
  background: var(--accent);
  opacity: 0.75;
}

.bar {
  width: 40%;
}

.bar i {
  height: 8px;
}

.bars {
  display: flex;
  border-bottom: 1px solid var(--border);
}

.bars button {
  display: flex;
  flex: 1;
  align-items: end;
  min-width: 0;
}

.bars i {
  width: 82%;
}

.bars button:hover i {
  opacity: 1;
}
</style>
