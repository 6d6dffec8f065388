<script setup lang="ts">
import { computed } from 'vue';
import { clamp } from '../../shared/base/geometry';
import { crossingNumber } from '../../shared/exchange/named-land';
import type { BuiltCrossing } from '../../shared/works/road-crossings';
import { textWidth } from '../charts/scale';
import { t } from '../preferences/wording';
import type { ProfileOverlayProps } from '../profile/slots';

/** A road's mark is a symbol: half its width in metres, and the least and most of that in pixels. */
const [HALF_WIDTH, LEAST_HALF, MOST_HALF] = [20, 1.5, 4];
/** Pixels to a metre. From farther off a crossing has only its number. */
const CLOSE_SCALE = 0.25;
/** With fewer pixels than this to each crossing in view, labels would hide the line. */
const LEAST_ROOM = 30;
const LABEL_RISE = 22;

const { line, x, y } = defineProps<ProfileOverlayProps>();

/** The road at its level as built, and a stem to the line where a bridge of its own joins the two. */
function markOf({ kind, chainage, level }: BuiltCrossing): string {
  const [at, road, formation] = [x(chainage), y(level), y(line.profile.levelAt(chainage))];
  const half = clamp(HALF_WIDTH * x.factor, LEAST_HALF, MOST_HALF);
  if (kind === 'closure')
    return `M${at - half} ${road - half}l${2 * half} ${2 * half}m0 ${-2 * half}l${-2 * half} ${2 * half}`;
  if (kind === 'levelCrossing')
    return `M${at} ${road - half}l${half} ${half}l${-half} ${half}l${-half} ${-half}z`;
  const deck = `M${at - half} ${road - 1}h${2 * half}v2h${-2 * half}z`;
  if (kind === 'underViaduct' || kind === 'overTunnel') return deck;
  const piers = half < MOST_HALF ? [at] : [at - half, at + half];
  return deck + piers.map((pier) => `M${pier} ${road}V${formation}`).join('');
}

const shapes = computed(() => {
  const shapes = { marks: '', leaders: '', labels: [] as { text: string; x: number; y: number }[] };
  const { crossings } = line.study.evaluation;
  const inView = crossings.filter(({ chainage }) => chainage >= x.from && chainage <= x.to);
  const isCrowded = inView.length * LEAST_ROOM > x(x.to) - x(x.from);
  let labelledTo = x(x.from);
  for (const [index, crossing] of crossings.entries()) {
    const { chainage, level, name, way } = crossing;
    if (chainage < x.from || chainage > x.to) continue;
    shapes.marks += markOf(crossing);
    if (isCrowded) continue;
    const number = crossingNumber(index);
    const at = x(chainage);
    // A name leaves the next crossing room for its number.
    const next = x(Math.min(x.to, crossings[index + 1]?.chainage ?? Infinity)) - textWidth(number) / 2;
    const named = `${number} ${name || t(`crossed.${way}`)}`;
    const isNamed = x.factor >= CLOSE_SCALE && at + textWidth(named) / 2 <= next;
    const text = (isNamed ? [named, number] : [number]).find(
      (text) => at - textWidth(text) / 2 >= labelledTo,
    );
    if (!text) continue;
    const top = y(Math.max(level, line.profile.levelAt(chainage)));
    const baseline = Math.max(12, top - LABEL_RISE);
    shapes.labels.push({ text, x: at, y: baseline });
    shapes.leaders += `M${at} ${baseline + 2}V${top - 4}`;
    labelledTo = at + textWidth(text) / 2;
  }
  return shapes;
});
</script>

<template>
  <g v-if="shapes.marks" class="crossings">
    <path class="ink leaders" :d="shapes.leaders" />
    <path class="roads" :d="shapes.marks" />
    <text
      v-for="(label, index) in shapes.labels"
      :key="index"
      class="haloed"
      :x="label.x"
      :y="label.y"
      text-anchor="middle"
    >
      {{ label.text }}
    </text>
  </g>
</template>

<style scoped>
.roads {
  fill: var(--text);
  stroke: var(--text);
  stroke-width: 0.8;
}

.leaders {
  stroke-width: 0.6;
}
</style>
