<script setup lang="ts">
import { ticks } from 'd3-array';
import { computed, useTemplateRef } from 'vue';
import { shapeSettingsOf } from '../../shared/document/written-shape';
import { AXIS_HEIGHT, GUTTER } from '../charts/chart-frame';
import { linearScale, pathThrough, textWidth } from '../charts/scale';
import ValueAxis from '../charts/ValueAxis.vue';
import { useRules } from '../inputs/rules-store';
import { useLines } from '../lines/lines-store';
import { engineText, money, number, shortNumber, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSize } from '../ui/use-size';
import ChartDot from './ChartDot.vue';
import { limitText, limitUnit } from './limit-text';
import { useSweep } from './sweep-store';

const MARGIN = 34;
const sweep = useSweep();
const rules = useRules();
const project = useProject();
const lines = useLines();
const size = useSize(useTemplateRef('host'));

const chart = computed(() => {
  const { limit, values, points } = sweep.result!;
  const found = points.filter((point) => 'line' in point);
  const millions = found.map(({ line }) => line.evaluation.cost / 1e6);
  const [low, high] = found.length > 0 ? [Math.min(...millions), Math.max(...millions)] : [0, 1];
  const room = Math.max(high - low, 0.02 * high);
  const height = size.height - AXIS_HEIGHT;
  const x = linearScale(values[0]!, values.at(-1)!, GUTTER + MARGIN, size.width - MARGIN);
  const y = linearScale(low - (limit === 'simplicity' ? 0.35 : 0.15) * room, low + 1.25 * room, height, 0);
  const gap = (values[1]! - values[0]!) * x.factor;
  const dots = found.map((point, index) => {
    const cost = millions[index]!;
    const label = cost > low ? `+${number(100 * (cost / low - 1), 1)} %` : money(cost * 1e6);
    const title = `${limitText(limit, point.value)}: ${money(cost * 1e6, lines.currency)}`;
    const { curves, gradeLines, shortReversals } = point.line.evaluation.counts;
    const counts = limit === 'simplicity' ? `${curves}/${gradeLines}/${shortReversals}` : '';
    return {
      point,
      x: x(point.value),
      y: y(cost),
      title,
      counts: textWidth(counts) < gap ? counts : '',
      label: textWidth(label) < gap ? label : '',
    };
  });
  const shape = shapeSettingsOf(project.current);
  const present =
    limit === 'simplicity' ? (shape.on ? shape.simplicity : NaN) : (rules.expanded[limit] ?? NaN);
  return {
    frame: { x, right: size.width, height, clip: '', ticks: gap > MARGIN ? values : ticks(x.from, x.to, 6) },
    y,
    dots,
    curve: pathThrough(dots.map((dot) => [dot.x, dot.y])),
    failures: points.filter((point) => 'reason' in point),
    present: present >= x.from && present <= x.to ? x(present) : undefined,
    title: [t(`sweep.axis.${limit}`), limitUnit(limit)].filter(Boolean).join(', '),
  };
});
</script>

<template>
  <div ref="host" class="chart">
    <svg v-if="size.width > GUTTER + 2 * MARGIN" role="group" :aria-label="t('panel.sweep')">
      <ValueAxis :frame="chart.frame" :y="chart.y" :title="`${t('table.cost')}, ${t('unit.million')}`" />
      <g v-if="chart.present" :transform="`translate(${chart.present} 0)`">
        <path class="ink present" :d="`M0 16V${chart.frame.height}`" />
        <text class="muted haloed" y="12" text-anchor="middle">{{ t('sweep.present') }}</text>
      </g>
      <text
        v-if="sweep.result!.limit === 'simplicity'"
        class="muted haloed"
        :x="size.width - 8"
        y="12"
        text-anchor="end"
      >
        {{ t('sweep.counts') }}
      </text>
      <path class="curve" :d="chart.curve" />
      <ChartDot
        v-for="{ point, label, counts, ...dot } in chart.dots"
        :key="point.value"
        v-bind="dot"
        :is-shown="point.value === sweep.shown?.value"
        @show="sweep.show(point)"
      >
        <text class="haloed" y="-11" text-anchor="middle">{{ label }}</text>
        <text v-if="counts" class="muted haloed" y="19" text-anchor="middle">{{ counts }}</text>
      </ChartDot>
      <g
        v-for="{ value, said } in chart.failures"
        :key="value"
        class="failure"
        :transform="`translate(${chart.frame.x(value)} 30)`"
      >
        <title>{{ engineText(said) }}</title>
        <circle class="reach" r="13" />
        <path d="M-4 -4l8 8M4 -4l-8 8" />
        <text class="muted haloed" y="18" text-anchor="middle">{{ t('sweep.noLine') }}</text>
      </g>
      <g :transform="`translate(0 ${chart.frame.height})`">
        <path class="border" :d="`M0 0.5H${size.width}`" />
        <text class="title" x="8" y="13">{{ chart.title }}</text>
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

.present {
  stroke-dasharray: 3 3;
}

.curve {
  stroke: var(--accent);
  stroke-width: 2;
}

.reach {
  fill: transparent;
}

.failure path {
  stroke: var(--danger);
  stroke-width: 2;
}
</style>
