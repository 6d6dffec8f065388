<script setup lang="ts">
import { pairs } from 'd3-array';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { Alignment } from '../../shared/alignment/alignment';
import { ProfileCurve } from '../../shared/alignment/profile';
import type { Point } from '../../shared/base/geometry';
import { insertVertex, moveVertex, type ProfilePoint } from '../../shared/edit/profile-edits';
import { type LevelSnap, snapLevel } from '../../shared/edit/snap';
import { isInView } from '../charts/in-view';
import { pathThrough } from '../charts/scale';
import { useEnds } from '../lines/ends-store';
import { useLines } from '../lines/lines-store';
import { chainage, metres, perMille, t } from '../preferences/wording';
import type { ProfileOverlayProps } from '../profile/slots';
import { type DragStep, useEditing } from './editing-store';
import HandleMark from './HandleMark.vue';
import { removeHandle } from './remove-handle';

const SNAP_PIXELS = 5;
const ROOMY_PIXELS = 44;

const { line, x, y } = defineProps<ProfileOverlayProps>();
const editing = useEditing();
const lines = useLines();
const ends = useEnds();
const root = useTemplateRef<SVGGElement>('root');
const lastSnap = shallowRef<LevelSnap & ProfilePoint>();

const profile = computed(() => editing.alignment!.profile);
const pixelOf = ({ chainage, level }: ProfilePoint): Point => ({ x: x(chainage), y: y(level) });
const pathOf = (points: readonly ProfilePoint[]): string =>
  pathThrough(points.map(({ chainage, level }) => [x(chainage), y(level)]));

const vertices = computed(() =>
  profile.value.flatMap((vertex, index, all) => {
    if (
      !editing.showsHandle('profile', index) ||
      !isInView({ from: vertex.chainage, to: vertex.chainage }, x)
    )
      return [];
    const gaps = [all[index - 1], all[index + 1]].map((other) =>
      Math.abs((other?.chainage ?? Infinity) - vertex.chainage),
    );
    return { index, at: pixelOf(vertex), room: Math.min(...gaps) * x.factor };
  }),
);

const gradeLines = computed(() =>
  pairs(profile.value).flatMap(([start, end], index) => {
    if (lines.draggedIn || !isInView({ from: start.chainage, to: end.chainage }, x)) return [];
    const [from, to] = [pixelOf(start), pixelOf(end)];
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    return { index, path: pathOf([start, end]), middle: to.x - from.x > ROOMY_PIXELS ? middle : undefined };
  }),
);

const isDragged = computed(
  () => editing.dragging?.handle.in === 'profile' && editing.dragging.design !== undefined,
);
const snap = computed(() => (isDragged.value && lastSnap.value?.to ? lastSnap.value : undefined));

function pointUnder({ clientX, clientY }: MouseEvent): ProfilePoint {
  const { left, top } = root.value!.ownerSVGElement!.getBoundingClientRect();
  return { chainage: x.valueAt(clientX - left), level: y.valueAt(clientY - top) };
}

/** Alt switches snapping off. An end of the profile snaps to the project's end, which is usually the ground. */
function snapped(
  point: ProfilePoint,
  neighbours: (ProfilePoint | undefined)[],
  { altKey }: PointerEvent,
): ProfilePoint {
  const { plan } = line;
  const endLevel = neighbours.includes(undefined) ? ends.levelAt(plan.poseAt(point.chainage)) : undefined;
  const around = {
    neighbours: neighbours.filter((neighbour) => neighbour !== undefined),
    ...{ ground: line.groundAt(point.chainage), endLevel, plan, rules: editing.rules },
  };
  lastSnap.value = { ...point, ...snapLevel(point, around, altKey ? 0 : SNAP_PIXELS / -y.factor) };
  return lastSnap.value;
}

function stepAt(index: number, alignment: Alignment): DragStep {
  const { profile, gradients } = new ProfileCurve(alignment.profile);
  const place = `${chainage(profile[index]!.chainage)}, ${metres(profile[index]!.level, 2)}`;
  const grades = gradients
    .slice(Math.max(0, index - 1), index + 1)
    .map(perMille)
    .join(' → ');
  const caught = lastSnap.value?.to && t(`snap.${lastSnap.value.to}`);
  return { design: { alignment }, note: [place, grades, caught].filter(Boolean).join('\n') };
}

/** A drag that is meant to be straight up or down keeps the vertex's chainage. */
function dragVertex(down: PointerEvent, index: number): void {
  if (down.shiftKey) return;
  const [before, vertex, after] = [-1, 0, 1].map((step) => profile.value[index + step]);
  const grasp = pointUnder(down);
  editing.select({ in: 'profile', index });
  editing.drag(down, 'step.profile', { in: 'profile', index }, ({ alignment }, event) => {
    const under = pointUnder(event);
    const stays =
      !before || !after || (!event.altKey && Math.abs(event.clientX - down.clientX) <= SNAP_PIXELS);
    const point = {
      chainage: stays ? vertex!.chainage : Math.round(vertex!.chainage + under.chainage - grasp.chainage),
      level: vertex!.level + under.level - grasp.level,
    };
    return stepAt(index, moveVertex(alignment, index, snapped(point, [before, after], event), editing.rules));
  });
}

function dragGradeLine(down: PointerEvent, index: number): void {
  if (down.shiftKey) return;
  const neighbours = profile.value.slice(index, index + 2);
  editing.drag(down, 'step.profile', { in: 'profile', index: index + 1 }, ({ alignment }, event) => {
    const { chainage, level } = pointUnder(event);
    const point = snapped({ chainage: Math.round(chainage), level }, neighbours, event);
    return stepAt(index + 1, insertVertex(alignment, index, point, editing.rules));
  });
}

function breakGradeLine(event: MouseEvent, index: number): void {
  const at = { chainage: Math.round(pointUnder(event).chainage) };
  if (
    editing.apply('step.profile', ({ alignment }) => ({
      alignment: insertVertex(alignment, index, at, editing.rules),
    }))
  )
    editing.select({ in: 'profile', index: index + 1 });
}
</script>

<template>
  <g ref="root" class="handles">
    <path v-if="isDragged" class="ghost" :d="pathOf(lines.selected!.alignment.profile)" />
    <path v-if="snap?.from" class="snap" :d="pathOf([snap.from, snap])" />
    <g
      v-for="{ index, path, middle } in gradeLines"
      :key="index"
      data-handle="gradeLine"
      @pointerdown="dragGradeLine($event, index)"
      @dblclick.stop="breakGradeLine($event, index)"
    >
      <title>{{ t('handle.gradeLine') }}</title>
      <path class="reach" :d="path" />
      <HandleMark v-if="middle" shape="plus" :at="middle" />
    </g>
    <circle v-if="snap" class="snap" :cx="x(snap.chainage)" :cy="y(snap.level)" r="9" />
    <HandleMark
      v-for="{ index, at, room } in vertices"
      :key="index"
      data-handle="vertex"
      shape="square"
      :at="at"
      :room="room"
      :is-selected="editing.active?.in === 'profile' && editing.active.index === index"
      :hint="t('handle.vertex')"
      @pointerdown="dragVertex($event, index)"
      @dblclick.stop
      @contextmenu.prevent="removeHandle({ in: 'profile', index })"
    />
  </g>
</template>

<style scoped>
.snap {
  stroke: var(--good);
  stroke-width: 2.5;
}
</style>
