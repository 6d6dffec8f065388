<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { clamp } from '../../shared/base/geometry';
import { isInView, middleInView, pixelsInView } from '../charts/in-view';
import { type Scale, textWidth } from '../charts/scale';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import type { StudiedLine } from '../lines/studied-line';
import { chainageRange, t } from '../preferences/wording';
import { startDrag } from '../ui/drag';

const STRIP_HEIGHT = 14;
const SNAP_PIXELS = 5;

const { line, x, height } = defineProps<{ line: StudiedLine; x: Scale; height: number; clip: string }>();
/** What lies on top, and lets a Shift-drag through. */
defineSlots<{ default(): unknown }>();
const lines = useLines();
const stretch = useStretch();
const plot = useTemplateRef<SVGRectElement>('plot');

/** Forced works along the foot of the plot, and locked stretches along its top. */
const strips = computed(() =>
  [
    ...(line.alignment.works ?? []).map(({ from, to, kind }) => ({
      ...{ from, to, top: height - STRIP_HEIGHT, look: `forced ${kind}` },
      text: t('force.mark', { kind: t(`force.${kind}`) }),
    })),
    ...lines.locks.map(({ from, to }) => ({ from, to, top: 0, look: 'locked', text: t('stretch.locked') })),
  ].filter((strip) => isInView(strip, x)),
);

const across = ({ from, to }: Stretch) => ({ x: x(from), width: (to - from) * x.factor });

/** To the metre, or at an end of the line, a structure or a strip that is close by. */
function chainageUnder({ clientX }: PointerEvent): number {
  const at = clamp(x.from + (clientX - plot.value!.getBoundingClientRect().left) / x.factor, x.from, x.to);
  const whole = { from: 0, to: line.plan.length };
  const nearest = [whole, ...strips.value, ...line.study.evaluation.structures]
    .flatMap(({ from, to }) => [from, to])
    .reduce((a, b) => (Math.abs(b - at) < Math.abs(a - at) ? b : a));
  return clamp(Math.abs(nearest - at) * x.factor < SNAP_PIXELS ? nearest : Math.round(at), 0, whole.to);
}

function pickFrom(anchor: number, down: PointerEvent): void {
  const before = stretch.picked;
  startDrag(down, {
    move(event) {
      const at = chainageUnder(event);
      if (at !== anchor) stretch.picked = { from: Math.min(anchor, at), to: Math.max(anchor, at) };
    },
    drop: () => (stretch.isPicking = false),
    cancel: () => (stretch.picked = before),
  });
}

function onPlot(event: PointerEvent): void {
  if (!lines.standIn && (event.shiftKey || stretch.isPicking)) pickFrom(chainageUnder(event), event);
}
</script>

<template>
  <g @pointerdown="onPlot"
    ><g :clip-path="clip">
      <rect
        ref="plot"
        class="plot"
        :class="{ picking: stretch.isPicking }"
        v-bind="across(x)"
        :height="height"
      />
      <g v-for="strip in strips" :key="strip.look + strip.from" :class="['strip', strip.look]">
        <rect class="wash" v-bind="across(strip)" :height="height" />
        <rect
          class="bar"
          v-bind="across(strip)"
          :y="strip.top"
          :height="STRIP_HEIGHT"
          @pointerdown.exact.stop="stretch.picked = { from: strip.from, to: strip.to }"
        >
          <title>{{ strip.text }}, {{ chainageRange(strip.from, strip.to) }}</title>
        </rect>
        <text
          v-if="pixelsInView(strip, x) > textWidth(strip.text)"
          :x="middleInView(strip, x)"
          :y="strip.top + 10.5"
          text-anchor="middle"
        >
          {{ strip.text }}
        </text>
      </g>
      <g v-if="stretch.picked" class="picked">
        <rect class="wash" v-bind="across(stretch.picked)" :height="height" />
        <g
          v-for="[edge, other] in [
            ['from', 'to'],
            ['to', 'from'],
          ] as const"
          :key="edge"
          class="edge"
          :transform="`translate(${x(stretch.picked[edge])} 0)`"
          @pointerdown="pickFrom(stretch.picked[other], $event)"
        >
          <rect x="-4" width="8" :height="height" />
          <path :d="`M0 0V${height}`" />
          <path class="grip" d="M0 20v14" />
        </g>
      </g> </g
    ><slot
  /></g>
</template>

<style scoped>
.plot,
.edge rect {
  pointer-events: all;
}

.picking,
.edge {
  cursor: ew-resize;
}

.wash,
text {
  pointer-events: none;
}

.earthwork {
  --mark: var(--fill);
}

.bridge {
  --mark: var(--bridge);
}

.tunnel {
  --mark: var(--tunnel);
}

.locked {
  --mark: var(--muted);
}

.locked .wash {
  fill: var(--mark);
  opacity: 0.12;
}

.bar {
  fill: color-mix(in srgb, var(--mark) 28%, var(--panel));
  stroke: var(--mark);
  cursor: pointer;
}

.picked .wash {
  fill: var(--accent);
  opacity: 0.13;
}

.edge path {
  stroke: var(--accent);
}

.edge .grip {
  stroke-linecap: round;
  stroke-width: 5;
}
</style>
