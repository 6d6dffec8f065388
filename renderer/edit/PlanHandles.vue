<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { lengthOf } from '../../shared/alignment/chainage';
import { endOf } from '../../shared/alignment/plan';
import { shifted } from '../../shared/alignment/pose';
import { distance, type Point } from '../../shared/base/geometry';
import type { LaidCorner } from '../../shared/alignment/layout';
import { useLines } from '../lines/lines-store';
import type { MapOverlayProps } from '../plan/slots';
import { t } from '../preferences/wording';
import DraggedLine from './DraggedLine.vue';
import { useEditing } from './editing-store';
import HandleMark from './HandleMark.vue';
import { gripsOf, planDrags } from './plan-drags';
import { removeHandle } from './remove-handle';
import { useScreen } from './use-screen';

/** On the screen. Shorter straights have no mark for inserting, and shorter curves no grips at their ends. */
const ROOMY_PIXELS = 44;

const { view, projection } = defineProps<MapOverlayProps>();
const editing = useEditing();
const lines = useLines();
const screen = useScreen(view, () => projection);
const drags = planDrags(screen);

const clicking = view.on('click', ({ originalEvent }) => {
  if (originalEvent.target === view.getCanvas()) editing.select(undefined);
});
onScopeDispose(() => clicking.unsubscribe());

const selected = computed(() =>
  editing.active?.in === 'plan' ? editing.layout!.corners[editing.active.index] : undefined,
);

const shownCorners = computed(() =>
  editing.layout!.corners.filter(({ index }) => editing.showsHandle('plan', index)),
);

const corners = computed(() => {
  const placed = shownCorners.value.map((corner) => ({ corner, at: screen.pixelOf(corner) }));
  const gap = (at: Point, other?: { at: Point }): number => (other ? distance(at, other.at) : Infinity);
  return placed.map(({ corner, at }, index) => ({
    ...{ corner, at },
    room: Math.min(gap(at, placed[index - 1]), gap(at, placed[index + 1])),
  }));
});

const straights = computed(() =>
  (lines.draggedIn ? [] : editing.layout!.straights).map((straight) => {
    const [from, to] = [straight.start, shifted(straight.start, lengthOf(straight))].map(screen.pixelOf) as [
      Point,
      Point,
    ];
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    return {
      path: `M${from.x} ${from.y}L${to.x} ${to.y}`,
      middle: distance(from, to) > ROOMY_PIXELS ? middle : undefined,
    };
  }),
);

/** From each curve's ends to its intersection point, or its centre. */
const tangents = computed(() => {
  const legs = (corner: LaidCorner): string =>
    corner.elements[0]
      ? screen.pathOf([corner.elements[0].start, corner, endOf(corner.elements.at(-1)!)])
      : '';
  return shownCorners.value.map(legs).join('');
});

const grips = computed(() => {
  if (!selected.value?.elements[0]) return undefined;
  const { middle, radius, entry, exit, metresPerPixel } = gripsOf(selected.value, screen);
  const isRoomy = lengthOf(selected.value) / metresPerPixel > ROOMY_PIXELS;
  return {
    curve: screen.pathAlong(selected.value.elements),
    stalk: screen.pathOf([middle, radius]),
    radius: screen.pixelOf(radius),
    ends: isRoomy ? { entry: screen.pixelOf(entry), exit: screen.pixelOf(exit) } : {},
  };
});

/** The dragged line stays until the map has drawn it, so that it does not blink. */
const drawsLine = shallowRef(false);
watch(
  () => lines.draggedIn,
  (draggedIn, _, onCleanup) => {
    if (draggedIn) drawsLine.value = true;
    else {
      const idling = view.on('idle', () => (drawsLine.value = false));
      onCleanup(() => idling.unsubscribe());
    }
  },
);
</script>

<template>
  <Teleport :to="view.getCanvasContainer()">
    <svg class="handles over-map">
      <DraggedLine v-if="drawsLine" :screen="screen" />

      <path class="casing" :d="tangents" />
      <path class="guide" :d="tangents" />
      <path v-if="grips" class="lit" :d="grips.curve" />
      <g
        v-for="({ path, middle }, index) in straights"
        :key="index"
        data-handle="straight"
        @pointerdown="drags.straight($event, index)"
      >
        <title>{{ t('handle.straight') }}</title>
        <path class="reach" :d="path" />
        <HandleMark v-if="middle" shape="plus" :at="middle" />
      </g>
      <HandleMark
        v-for="{ corner, at, room } in corners"
        :key="corner.index"
        data-handle="corner"
        :shape="corner.kind === 'intersection' ? 'square' : corner.kind"
        :at="at"
        :room="room"
        :is-selected="corner === selected"
        :hint="t(`handle.${corner.kind}`)"
        @pointerdown="drags.corner($event, corner)"
        @contextmenu.prevent.stop="removeHandle({ in: 'plan', index: corner.index })"
      />
      <template v-if="selected && grips">
        <path class="guide" :d="grips.stalk" />
        <HandleMark
          v-for="(at, side) in grips.ends"
          :key="side"
          :data-handle="side"
          shape="diamond"
          :at="at!"
          :hint="t(`curve.${side}`)"
          @pointerdown="drags.transition($event, selected, side)"
        />
        <HandleMark
          data-handle="radius"
          shape="circle"
          :at="grips.radius"
          :hint="t('table.radius')"
          @pointerdown="drags.radius($event, selected)"
        />
      </template>
    </svg>
  </Teleport>
</template>
