<script setup lang="ts">
import { Ban } from '@lucide/vue';
import type { MapMouseEvent } from 'maplibre-gl';
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { planLength } from '../../shared/alignment/plan';
import { distance, type Point } from '../../shared/base/geometry';
import { curvatureOf } from '../../shared/alignment/curve-form';
import { layoutOf } from '../../shared/alignment/layout';
import { planThrough } from '../../shared/edit/plan-edits';
import { Refusal } from '../../shared/edit/refusal';
import { fromStartToEnd } from '../../shared/edit/reverse';
import { leastRadius } from '../../shared/rules/least-geometry';
import { useEnds } from '../lines/ends-store';
import { useMap } from '../map/map-store';
import type { MapOverlayProps } from '../plan/slots';
import { distanceText } from '../preferences/wording';
import { toCentimetre } from '../project/places';
import { useNotices } from '../ui/notices-store';
import { addDrawnLine } from './add-drawn-line';
import { useEditing } from './editing-store';
import HandleMark from './HandleMark.vue';
import { radiusText } from './plan-drags';
import { reasonOf } from './reason';
import { useScreen } from './use-screen';

const { view, projection } = defineProps<MapOverlayProps>();
const editing = useEditing();
const notices = useNotices();
const ends = useEnds();
const map = useMap();
const screen = useScreen(view, () => projection);
const points = shallowRef<Point[]>([]);
const takenBack = shallowRef<Point[]>([]);
const pointer = shallowRef<Point>();
let isFinishing = false;

function attempt(through: Point[]) {
  try {
    return through.length > 1 ? { plan: planThrough(through, editing.rules) } : {};
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: reasonOf(error) };
  }
}

/** The project's ends, but for the one at which the drawing began. */
const freeEnds = computed(() =>
  [ends.from, ends.to].filter((end) => end && !(points.value[0] && distance(points.value[0], end) === 0)),
);

/** Caught by the point last placed, and by the project's ends. */
function pointOf({ originalEvent }: MapMouseEvent): Point {
  const point = toCentimetre(screen.pointUnder(originalEvent));
  const targets = [points.value.at(-1), ...(originalEvent.altKey ? [] : freeEnds.value)];
  return targets.find((target) => target && screen.isNear(target, point)) ?? point;
}

const through = computed(() =>
  pointer.value && pointer.value !== points.value.at(-1) ? [...points.value, pointer.value] : points.value,
);
const sketch = computed(() => attempt(through.value));
const curves = computed(() =>
  (sketch.value.plan ? layoutOf(sketch.value.plan).corners.slice(1, -1) : []).map((corner) => ({
    at: screen.pixelOf(corner),
    text: radiusText(corner),
    isTooSharp: Math.abs(curvatureOf(corner.form)) * leastRadius(editing.rules) > 1 + 1e-9,
  })),
);

function finish(): void {
  const { plan } = attempt(fromStartToEnd(points.value, ends));
  if (!plan || isFinishing) return;
  isFinishing = true;
  addDrawnLine(plan)
    .catch(notices.report)
    .finally(() => (isFinishing = false));
}

function onClick(event: MapMouseEvent): void {
  const point = pointOf(event);
  const isRepeated = point === points.value.at(-1);
  pointer.value = point;
  if (sketch.value.refusal) return;
  points.value = through.value;
  takenBack.value = [];
  if (isRepeated || freeEnds.value.some((end) => end === point)) finish();
}

function takeBack(): void {
  takenBack.value = [...points.value.slice(-1), ...takenBack.value];
  points.value = points.value.slice(0, -1);
}

function putBack(): void {
  points.value = [...points.value, takenBack.value[0]!];
  takenBack.value = takenBack.value.slice(1);
}

watch([points, takenBack], ([placed, taken]) => {
  map.unfinished =
    placed.length > 0 ? { takeBack, putBack: taken.length > 0 ? putBack : undefined } : undefined;
});

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) finish();
}

const subscriptions = [
  view.on('click', onClick),
  view.on('contextmenu', takeBack),
  view.on('mousemove', (event) => (pointer.value = pointOf(event))),
];
view.doubleClickZoom.disable();
view.getContainer().addEventListener('keydown', onKey);
onScopeDispose(() => {
  map.unfinished = undefined;
  for (const subscription of subscriptions) subscription.unsubscribe();
  view.getContainer().removeEventListener('keydown', onKey);
  // The double click that ended the line may still be on its way.
  setTimeout(() => view.doubleClickZoom.enable());
});
</script>

<template>
  <svg class="handles over-map drawing">
    <path class="casing" :d="screen.pathOf(through)" />
    <path class="guide" :class="{ refused: sketch.refusal }" :d="screen.pathOf(through)" />
    <template v-if="sketch.plan">
      <path v-for="look in ['bed', 'line']" :key="look" :class="look" :d="screen.pathAlong(sketch.plan)" />
    </template>
    <HandleMark v-for="(point, index) in through" :key="index" shape="square" :at="screen.pixelOf(point)" />
    <text
      v-for="({ at, text, isTooSharp }, index) in curves"
      :key="index"
      :class="{ sharp: isTooSharp }"
      :x="at.x + 9"
      :y="at.y - 9"
    >
      {{ text }}
    </text>
  </svg>
  <p v-if="sketch.refusal" class="floating row danger" role="alert"><Ban />{{ sketch.refusal }}</p>
  <p v-else-if="sketch.plan" class="floating figures">{{ distanceText(planLength(sketch.plan)) }}</p>
</template>

<style scoped>
.drawing .handle {
  pointer-events: none;
}

.drawing .refused {
  stroke: var(--danger);
}

.bed {
  stroke: var(--halo);
  stroke-width: 5;
}

.line {
  stroke: var(--design);
  stroke-width: 2.5;
}

text {
  fill: var(--radius);
  font-size: 11px;
  font-weight: 500;
  paint-order: stroke;
  stroke: var(--halo);
  stroke-width: 3;
}

.sharp {
  fill: var(--fault);
}

p {
  position: absolute;
  z-index: 2;
  top: 8px;
  left: 8px;
  max-width: calc(100% - 60px);
  padding: 4px 10px;
  pointer-events: none;
}
</style>
