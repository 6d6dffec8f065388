<script setup lang="ts">
import { computed, useId } from 'vue';
import { lengthOf } from '../../shared/alignment/chainage';
import { clamp } from '../../shared/base/geometry';
import { type ChartFrame, GUTTER } from '../charts/chart-frame';
import CursorDot from '../charts/CursorDot.vue';
import { isInView, middleInView } from '../charts/in-view';
import { areaBetween, pathThrough, type Scale, textWidth } from '../charts/scale';
import ValueAxis from '../charts/ValueAxis.vue';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import type { StudiedLine } from '../lines/studied-line';
import { metres, number, t } from '../preferences/wording';
import { type Band, planBandsOf, profileBandsOf } from './bands';
import { faultShapes, levelScale, traceOf, worksShapes } from './profile-shapes';
import ProfileStrata from './ProfileStrata.vue';
import { profileHandles, profileOverlays } from './slots';
import StretchMarks from './StretchMarks.vue';

const LEAST_PLOT_HEIGHT = 60;
/** The handles at the line's two ends reach this far out of the plot. */
const HANDLE_PIXELS = 8;
/** A label with its baseline this near the foot of the plot is abreast of the note on the scale. */
const NOTE_PIXELS = 18;

const { line, frame, exaggeration } = defineProps<{
  line: StudiedLine;
  frame: ChartFrame;
  exaggeration: number;
}>();
const lines = useLines();
const stretch = useStretch();
const plotClip = useId();
const handleClip = useId();
const hatch = useId();

/** A dragged vertex changes nothing in them. */
const planBands = computed<Band[]>((before) =>
  before && lines.draggedIn === 'profile' ? before : planBandsOf(line, frame.x),
);
/** Stacked up from the chainage axis, for as long as they leave room for the profile itself. */
const bands = computed(() => {
  let top = frame.height;
  return [...profileBandsOf(line, frame.x), ...planBands.value]
    .toReversed()
    .map((band) => ({ ...band, top: (top -= band.height) }))
    .filter((band) => band.top >= LEAST_PLOT_HEIGHT);
});
const height = computed(() => bands.value.at(-1)?.top ?? frame.height);
/** It stands still under a dragged vertex. */
const y = computed<Scale>((before) =>
  before && lines.draggedIn === 'profile' ? before : levelScale(line, frame.x, height.value, exaggeration),
);

const outlines = computed(() => {
  const { design, ground } = traceOf(line, frame.x, frame.x, y.value);
  const floor = ground.map(([x, top]) => [x, top * 0 + height.value] as const);
  return { design: pathThrough(design), ground: pathThrough(ground), earth: areaBetween(ground, floor) };
});
const works = computed(() => worksShapes(line, frame.x, y.value));

const scaleNote = computed(() => {
  const factor = -y.value.factor / frame.x.factor;
  return t('profile.exaggerated', { factor: number(factor, factor < 3 ? 1 : 0) });
});

/** The longest structures are named first, and the rest where there is room. */
const structureLabels = computed(() => {
  const labels: { text: string; x: number; y: number; half: number }[] = [];
  const structures = line.study.evaluation.structures.filter((stretch) => isInView(stretch, frame.x));
  for (const stretch of structures.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const text = `${t(`works.${stretch.kind}`)} ${metres(lengthOf(stretch))}`;
    const half = textWidth(text) / 2;
    const middle = clamp(middleInView(stretch, frame.x), GUTTER + half, frame.right - half);
    const top = Math.round(y.value(line.profile.levelAt(frame.x.valueAt(middle))));
    const baseline = stretch.kind === 'tunnel' ? Math.min(top + 24, height.value - 4) : top - 11;
    const meetsNote =
      baseline > height.value - NOTE_PIXELS && middle + half > frame.right - 8 - textWidth(scaleNote.value);
    if (labels.some((other) => Math.abs(other.x - middle) <= other.half + half)) continue;
    labels.push({
      text,
      x: middle,
      y: meetsNote ? Math.min(top - 11, height.value - NOTE_PIXELS) : baseline,
      half,
    });
  }
  return labels;
});

const faults = computed(() => faultShapes(line, frame.x, height.value));
</script>

<template>
  <clipPath :id="plotClip"><rect :x="GUTTER" :width="frame.right - GUTTER" :height="height" /></clipPath>
  <clipPath :id="handleClip"><rect :x="GUTTER - HANDLE_PIXELS" width="100%" :height="height" /></clipPath>
  <pattern :id="hatch" width="8" height="8" patternUnits="userSpaceOnUse">
    <path class="hatch" d="M-2 2l4 -4M0 8l8 -8M6 10l4 -4" />
  </pattern>
  <ValueAxis :frame="frame" :y="y" :title="`${t('line.level')}, ${t('unit.m')}`" />
  <g :clip-path="`url(#${plotClip})`">
    <path class="earth" :d="outlines.earth" />
    <ProfileStrata :line="line" :x="frame.x" :y="y" :height="height">
      <g
        v-for="shape in works"
        :key="shape.kind"
        :class="['works', shape.kind, { layered: line.study.strata }]"
      >
        <path v-if="shape.area" class="area" :d="shape.area" />
        <path v-if="shape.supports" class="supports" :d="shape.supports" />
        <path v-if="shape.body" class="body" :d="shape.body" />
      </g>
    </ProfileStrata>
    <path class="ground" :d="outlines.ground" />
    <path class="design" :d="outlines.design" />
    <path class="advisory" :d="faults.advice" />
    <g v-if="faults.bands" class="violations">
      <path class="fault-bands" :d="faults.bands" :fill="`url(#${hatch})`" />
      <path class="fault" :d="faults.signs" />
    </g>
    <text
      v-for="(label, index) in structureLabels"
      :key="index"
      class="haloed"
      :x="label.x"
      :y="label.y"
      text-anchor="middle"
    >
      {{ label.text }}
    </text>
    <text class="muted haloed" :x="frame.right - 4" :y="height - 5" text-anchor="end">
      {{ scaleNote }}
    </text>
    <component
      :is="overlay"
      v-for="(overlay, index) in profileOverlays"
      :key="index"
      :line="line"
      :x="frame.x"
      :y="y"
    />
    <CursorDot :x="frame.x" :y="(at) => y(line.profile.levelAt(at))" />
  </g>
  <StretchMarks :line="line" :x="frame.x" :height="height" :clip="`url(#${plotClip})`">
    <g v-if="!stretch.isPicking && lines.draggedIn !== 'plan'" :clip-path="`url(#${handleClip})`">
      <component
        :is="handles"
        v-for="(handles, index) in profileHandles"
        :key="index"
        :line="line"
        :x="frame.x"
        :y="y"
      />
    </g>
  </StretchMarks>
  <g v-for="band in bands" :key="band.name" :data-band="band.name" :transform="`translate(0 ${band.top})`">
    <path class="border" :d="`M0 0.5H${frame.right + 10}`" />
    <text class="title" x="8" :y="band.height / 2 + 4">{{ t(`band.${band.name}`) }}</text>
    <g :clip-path="frame.clip">
      <path class="band-area" :d="band.area" />
      <path class="ink band-line" :d="band.path" />
      <text
        v-for="(label, index) in band.labels"
        :key="index"
        :class="label.tone"
        :x="label.x"
        :y="label.y"
        text-anchor="middle"
      >
        {{ label.text }}
      </text>
    </g>
  </g>
</template>

<style scoped>
.earth {
  fill-opacity: 0.8;
}

.area {
  fill: var(--works);
  fill-opacity: 0.65;
}

/* The layers show through. */
.layered.cut .area {
  fill-opacity: 0.4;
}

.supports {
  stroke: var(--works);
  stroke-width: 1.2;
}

.tunnel .supports {
  stroke-width: 2;
}

.body {
  stroke: var(--works);
  stroke-width: 5.5;
}

.band-line {
  stroke-opacity: 0.7;
}

.band-area {
  fill: var(--accent-soft);
}

/* Slow to paint, and seldom changed by a step of a drag. */
.violations {
  will-change: opacity;
}

.hatch {
  stroke: var(--fault);
  stroke-opacity: 0.35;
  stroke-width: 1.5;
}

.fault-bands {
  stroke: var(--fault);
  stroke-opacity: 0.5;
}

.fault {
  fill: var(--fault);
}

.advisory {
  fill: var(--warning);
  fill-opacity: 0.7;
}
</style>
