<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { linearScale } from '../charts/scale';
import { useLines } from '../lines/lines-store';
import { money, number, t, withUnit } from '../preferences/wording';
import { useSearch } from '../search/search-store';
import { useSize } from '../ui/use-size';

const HEIGHT = 52;
const search = useSearch();
const lines = useLines();
const size = useSize(useTemplateRef('host'));

const curve = computed(() => {
  const [first, last] = [search.costCurve[0]!, search.costCurve.at(-1)!];
  const x = linearScale(0, search.seconds, 0, size.width - 4);
  const y = linearScale(last.cost, Math.max(first.cost, last.cost * 1.01), HEIGHT - 10, 4);
  const steps = search.costCurve.map(({ seconds, cost }) => `H${x(seconds)}V${y(cost)}`).join('');
  const line = `M${x(first.seconds)} ${y(first.cost)}${steps}H${x(search.seconds)}`;
  return {
    line,
    area: `${line}V${HEIGHT}H${x(first.seconds)}Z`,
    end: { cx: x(search.seconds), cy: y(last.cost) },
    first,
    last,
  };
});
</script>

<template>
  <div ref="host" class="cost-curve">
    <svg :width="size.width" :height="HEIGHT" role="img" :aria-label="t('search.costCurve')">
      <path class="area" :d="curve.area" />
      <path class="line" :d="curve.line" />
      <circle v-bind="curve.end" r="3" />
    </svg>
    <div class="row figures">
      <span v-if="curve.first !== curve.last" class="muted">{{ money(curve.first.cost) }} →</span>
      <b class="grow">{{ money(curve.last.cost, lines.currency) }}</b>
      <span class="muted">{{ withUnit(number(search.seconds), t('unit.s')) }}</span>
    </div>
  </div>
</template>

<style scoped>
svg {
  display: block;
  margin-bottom: 3px;
  border-bottom: 1px solid var(--border);
  fill: var(--accent);
}

.area {
  fill: var(--accent-soft);
}

.line {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.5;
}
</style>
