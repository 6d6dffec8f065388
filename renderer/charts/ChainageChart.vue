<script setup lang="ts">
import { tickStep } from 'd3-array';
import { computed, useId, useTemplateRef } from 'vue';
import { roundChainages } from '../../shared/alignment/alignment';
import { clamp } from '../../shared/base/geometry';
import { chainageUnit } from '../../shared/text/numbers';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { usePreferences } from '../preferences/preferences-store';
import { chainage, t } from '../preferences/wording';
import { useSize } from '../ui/use-size';
import { AXIS_HEIGHT, type ChartFrame, GUTTER } from './chart-frame';
import { crisp, linearScale, textWidth } from './scale';

const RIGHT_MARGIN = 10;
const LEAST_SPAN = 50;
const TICK_SPACING = 84;
/** A round step may be this many times shorter than the one asked for: 2 in place of √10. */
const MOST_ROUNDING = 1.6;
const LABEL_GAP = 6;

const { length } = defineProps<{ length: number; label: string }>();
defineSlots<{ default(props: { frame: ChartFrame }): unknown }>();
const cursor = useCursor();
const lines = useLines();
const preferences = usePreferences();
const host = useTemplateRef<HTMLElement>('host');
const size = useSize(host);
const clipId = useId();

const x = computed(() => {
  const wanted = cursor.range ?? { from: 0, to: length };
  const span = Math.min(wanted.to - wanted.from, length);
  const from = clamp(wanted.from, 0, length - span);
  return linearScale(from, from + span, GUTTER, size.width - RIGHT_MARGIN);
});

const frame = computed<ChartFrame>(() => {
  const unit = chainageUnit(preferences.chainage);
  const { from, to } = x.value;
  const spacing = Math.max(TICK_SPACING, MOST_ROUNDING * (textWidth(chainage(to)) + LABEL_GAP));
  const step = unit * tickStep(from / unit, to / unit, Math.max(1, (size.width - GUTTER) / spacing));
  return {
    x: x.value,
    right: size.width - RIGHT_MARGIN,
    height: size.height - AXIS_HEIGHT,
    ticks: lines.shown ? roundChainages(lines.shown.alignment, to, step).filter((at) => at >= from) : [],
    clip: `url(#${clipId})`,
  };
});
/** Each has room: the first is kept out of the gutter, and a station equation may bring two ticks close together. */
const labels = computed(() => {
  let taken = -Infinity;
  return frame.value.ticks.flatMap((tick) => {
    const [pixel, text] = [crisp(x.value(tick)), chainage(tick)];
    const anchor = pixel < GUTTER + 10 ? 'start' : 'middle';
    const left = anchor === 'start' ? pixel : pixel - textWidth(text) / 2;
    if (left < taken || left + textWidth(text) > size.width) return [];
    taken = left + textWidth(text);
    return { tick, pixel, text, anchor };
  });
});

const cursorPixel = computed(() => {
  const at = cursor.chainage;
  return at !== undefined && at >= x.value.from && at <= x.value.to ? x.value(at) : undefined;
});

const chainageUnder = (event: MouseEvent): number =>
  clamp(x.value.valueAt(event.clientX - host.value!.getBoundingClientRect().left), x.value.from, x.value.to);

function zoom(factor: number, about: number): void {
  const { from, to } = x.value;
  const limited = Math.max(factor, LEAST_SPAN / (to - from));
  const whole = (to - from) * limited >= length;
  cursor.range = whole
    ? undefined
    : { from: about - (about - from) * limited, to: about + (to - about) * limited };
}

function pan(metres: number): void {
  if (cursor.range) cursor.range = { from: x.value.from + metres, to: x.value.to + metres };
}

function onPointerMove(event: PointerEvent): void {
  if (host.value!.hasPointerCapture(event.pointerId)) pan(-event.movementX / x.value.factor);
  else cursor.chainage = chainageUnder(event);
}

function stepCursor(pixels: number): void {
  const { from, to, factor } = x.value;
  const at = clamp(clamp(cursor.chainage ?? from, from, to) + pixels / factor, 0, length);
  cursor.chainage = at;
  pan(at - clamp(at, from, to));
}

function onKey(event: KeyboardEvent): void {
  const about = clamp(cursor.chainage ?? (x.value.from + x.value.to) / 2, x.value.from, x.value.to);
  const stride = event.shiftKey ? 40 : 4;
  const actions: Record<string, () => void> = {
    ArrowLeft: () => stepCursor(-stride),
    ArrowRight: () => stepCursor(stride),
    '+': () => zoom(0.5, about),
    '=': () => zoom(0.5, about),
    '-': () => zoom(2, about),
    Home: () => (cursor.range = undefined),
  };
  if (event.ctrlKey || event.metaKey || !(event.key in actions)) return;
  event.preventDefault();
  actions[event.key]!();
}
</script>

<template>
  <div
    ref="host"
    class="chart"
    tabindex="0"
    role="group"
    :aria-label="label"
    @wheel.prevent="zoom(Math.exp($event.deltaY * ($event.deltaMode ? 0.06 : 0.002)), chainageUnder($event))"
    @pointerdown.left="host!.setPointerCapture($event.pointerId)"
    @pointermove="onPointerMove"
    @dblclick="cursor.range = undefined"
    @keydown="onKey"
  >
    <svg v-if="frame.right > GUTTER && frame.height > 0">
      <clipPath :id="clipId">
        <rect :x="GUTTER" :width="frame.right - GUTTER" :height="size.height" />
      </clipPath>
      <slot :frame="frame" />
      <g class="chainage-axis" :transform="`translate(0 ${frame.height})`">
        <path class="border" :d="`M0 0.5H${size.width}`" />
        <text class="title" x="8" y="13">{{ t('band.chainage') }}</text>
        <path class="ink" :d="frame.ticks.map((tick) => `M${crisp(x(tick))} 0v3`).join('')" />
        <text
          v-for="{ tick, pixel, text, anchor } in labels"
          :key="tick"
          :x="pixel"
          y="13"
          :text-anchor="anchor"
        >
          {{ text }}
        </text>
      </g>
      <path
        v-if="cursorPixel !== undefined"
        class="cursor"
        pointer-events="none"
        :d="`M${cursorPixel} 0V${frame.height}`"
      />
    </svg>
  </div>
</template>
