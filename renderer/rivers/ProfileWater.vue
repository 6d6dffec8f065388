<script setup lang="ts">
import { computed } from 'vue';
import { MOST_DIVERTED } from '../../shared/land/rivers/hydraulics';
import { areaBetween, pathThrough, type Pixel, textWidth } from '../charts/scale';
import { useLines } from '../lines/lines-store';
import type { ProfileOverlayProps } from '../profile/slots';
import { sizeFigure } from './opening-wording';

/** Half the least size of a culvert's mark. */
const MARK_PIXELS = 2.5;
/** Pixels to a metre. From farther off there are no labels, and only the larger streams have marks, which would hide the line. */
const CLOSE_SCALE = 0.08;

const { line, x, y } = defineProps<ProfileOverlayProps>();
const lines = useLines();

function floodShapes(): { water: string; surface: string } {
  const { flood, ground } = line.study;
  const spacing = line.plan.length / flood.length;
  const end = Math.min(flood.length, Math.ceil(x.to / spacing) + 1);
  const shapes = { water: '', surface: '' };
  for (let index = Math.max(0, Math.floor(x.from / spacing) - 1); index < end; index++) {
    const [top, bed]: [Pixel[], Pixel[]] = [[], []];
    for (; index < end && !Number.isNaN(flood[index]); index++) {
      const at = x((index + 0.5) * spacing);
      top.push([at, y(flood[index]!)]);
      bed.push([at, y(ground[index]!)]);
    }
    if (top.length < 2) continue;
    shapes.water += areaBetween(top, bed);
    shapes.surface += pathThrough(top);
  }
  return shapes;
}

/** A pipe is round and a box square, at their own size if that can be seen. A diverted stream is a wedge on the ground. */
function culvertShapes() {
  const shapes = { marks: '', labels: [] as { text: string; x: number; y: number }[] };
  const isClose = x.factor >= CLOSE_SCALE;
  let labelledTo = -Infinity;
  for (const opening of line.openings ?? []) {
    const { kind, chainage, invert, size } = opening;
    if (kind === 'bridge' || chainage < x.from || chainage > x.to) continue;
    if (!isClose && opening.discharge <= MOST_DIVERTED) continue;
    const [middle, floor] = [x(chainage), y(invert)];
    const half = Math.max(MARK_PIXELS, (size.width * x.factor) / 2);
    const height = Math.max(2 * MARK_PIXELS, -size.height * y.factor);
    const arc = (rise: number): string => `a${half} ${height / 2} 0 0 0 0 ${rise}`;
    shapes.marks += {
      pipe: `M${middle} ${floor}${arc(-height)}${arc(height)}z`,
      box: `M${middle - half} ${floor}h${2 * half}v${-height}h${-2 * half}z`,
      diversion: `M${middle} ${floor}l3 -6h-6z`,
    }[kind];
    const text = sizeFigure(opening);
    const fits = isClose && middle - textWidth(text) / 2 >= labelledTo;
    if (kind === 'diversion' || !fits) continue;
    shapes.labels.push({ text, x: middle, y: floor + 12 });
    labelledTo = middle + textWidth(text) / 2;
  }
  return shapes;
}

type Shapes = ReturnType<typeof floodShapes> & ReturnType<typeof culvertShapes>;

/** No step of a drag draws them anew: a vertex does not move the water, and a curve moves all of it. */
const shapes = computed<Shapes | undefined>((before) => {
  if (lines.draggedIn) return lines.draggedIn === 'profile' ? before : undefined;
  return line.openings && { ...floodShapes(), ...culvertShapes() };
});
</script>

<template>
  <g v-if="shapes" v-memo="[shapes]" class="water">
    <path class="flood" :d="shapes.water" />
    <path class="flood-level" :d="shapes.surface" />
    <path class="culvert" :d="shapes.marks" />
    <text
      v-for="(label, index) in shapes.labels"
      :key="index"
      class="haloed river"
      :x="label.x"
      :y="label.y"
      text-anchor="middle"
    >
      {{ label.text }}
    </text>
  </g>
</template>

<style scoped>
/* Thinner, it would mix with the fill under it into grey. */
.water path.flood {
  fill-opacity: 0.8;
}
</style>
