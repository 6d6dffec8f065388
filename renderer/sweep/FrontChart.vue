<script setup lang="ts">
import { ticks } from 'd3-array';
import { computed, useTemplateRef } from 'vue';
import { AXIS_HEIGHT, GUTTER } from '../charts/chart-frame';
import { linearScale, pathThrough, textWidth } from '../charts/scale';
import ValueAxis from '../charts/ValueAxis.vue';
import { useLines } from '../lines/lines-store';
import { money, number, shortNumber, t } from '../preferences/wording';
import { useSize } from '../ui/use-size';
import ChartDot from './ChartDot.vue';
import { useFront } from './front-store';
import { measureText, measureUnit, shownMeasure } from './measure-text';

const MARGIN = 34;
const LABEL_HEIGHT = 12;
const front = useFront();
const lines = useLines();
const size = useSize(useTemplateRef('host'));

/** With a share of its width to spare on each side, and some width even for one value. */
function around(values: number[], before: number, after: number): [number, number] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = Math.max(high - low, 0.02 * Math.abs(high));
  const middle = (low + high) / 2;
  return [middle - (0.5 + before) * room, middle + (0.5 + after) * room];
}

const chart = computed(() => {
  const { against, points } = front.result!;
  const measures = points.map(({ measure }) => shownMeasure(against, measure));
  const millions = points.map(({ construction }) => construction / 1e6);
  const height = size.height - AXIS_HEIGHT;
  const x = linearScale(...around(measures, 0.05, 0.12), GUTTER, size.width - MARGIN);
  const y = linearScale(...around(millions, 0.12, 0.25), height, 0);
  let labelled = { x: Infinity, y: Infinity };
  const dots = points.map((point, index) => {
    const at = { x: x(measures[index]!), y: y(millions[index]!) };
    const dearer = 100 * (millions[index]! / millions[0]! - 1);
    const label = index > 0 ? `+${number(dearer, 1)} %` : money(point.construction);
    const fits = labelled.x - at.x > textWidth(label) || labelled.y - at.y > LABEL_HEIGHT;
    if (fits) labelled = at;
    const title = `${measureText(against, point.measure)}: ${money(point.construction, lines.currency)}`;
    return { point, ...at, title, label: fits ? label : '' };
  });
  return {
    frame: {
      x,
      right: size.width,
      height,
      clip: '',
      ticks: ticks(x.from, x.to, Math.max(2, size.width / 110)),
    },
    y,
    dots,
    curve: pathThrough(dots.map((dot) => [dot.x, dot.y])),
    title: `${t(`front.axis.${against}`)}, ${measureUnit(against)}`,
  };
});
</script>

<template>
  <div ref="host" class="chart">
    <svg v-if="size.width > GUTTER + 2 * MARGIN" role="group" :aria-label="t('front.title')">
      <ValueAxis :frame="chart.frame" :y="chart.y" title="" />
      <text class="title haloed" x="8" y="13">{{ t('figure.construction') }}, {{ t('unit.million') }}</text>
      <text class="title haloed" :x="size.width - 8" :y="chart.frame.height - 5" text-anchor="end">
        {{ chart.title }}
      </text>
      <path class="curve" :d="chart.curve" />
      <ChartDot
        v-for="{ point, label, ...dot } in chart.dots"
        :key="point.measure"
        v-bind="dot"
        :is-shown="point === front.shown"
        @show="front.show(point)"
      >
        <text class="haloed" y="-11" text-anchor="middle">{{ label }}</text>
      </ChartDot>
      <g :transform="`translate(0 ${chart.frame.height})`">
        <path class="border" :d="`M0 0.5H${size.width}`" />
        <text
          v-for="tick in chart.frame.ticks"
          :key="tick"
          :x="chart.frame.x(tick)"
          y="13"
          text-anchor="middle"
        >
          {{ shortNumber(tick) }}
        </text>
      </g>
    </svg>
  </div>
</template>

<style scoped>
.chart {
  cursor: default;
}

.curve {
  stroke: var(--accent);
  stroke-width: 2;
}
</style>
