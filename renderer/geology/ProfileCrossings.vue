<script setup lang="ts">
import { computed } from 'vue';
import { crossingNumber } from '../../shared/exchange/named-land';
import type { BuiltCrossing } from '../../shared/works/road-crossings';
import { textWidth } from '../charts/scale';
import { t } from '../preferences/wording';
import type { ProfileOverlayProps } from '../profile/slots';

/** Half the width of a road's mark, which is a symbol. */
const HALF = 4;
/** Pixels to a metre. From farther off a crossing has only its number. */
const CLOSE_SCALE = 0.25;
const LABEL_RISE = 22;

const { line, x, y } = defineProps<ProfileOverlayProps>();

/** The road at its level as built, and a stem to the line where a bridge of its own joins the two. */
function markOf({ kind, chainage, level }: BuiltCrossing): string {
  const [at, road, formation] = [x(chainage), y(level), y(line.profile.levelAt(chainage))];
  if (kind === 'closure') return `M${at - 3} ${road - 3}l6 6m0 -6l-6 6`;
  if (kind === 'levelCrossing')
    return `M${at} ${road - HALF}l${HALF} ${HALF}l${-HALF} ${HALF}l${-HALF} ${-HALF}z`;
  const deck = `M${at - HALF} ${road - 1}h${2 * HALF}v2h${-2 * HALF}z`;
  if (kind === 'underViaduct' || kind === 'overTunnel') return deck;
  return `${deck}M${at - HALF} ${road}V${formation}M${at + HALF} ${road}V${formation}`;
}

const shapes = computed(() => {
  const shapes = { marks: '', leaders: '', labels: [] as { text: string; x: number; y: number }[] };
  let labelledTo = -Infinity;
  for (const [index, crossing] of line.study.evaluation.crossings.entries()) {
    const { chainage, level, name, way } = crossing;
    if (chainage < x.from || chainage > x.to) continue;
    shapes.marks += markOf(crossing);
    const number = crossingNumber(index);
    const at = x(chainage);
    const text = [
      ...(x.factor < CLOSE_SCALE ? [] : [`${number} ${name || t(`crossed.${way}`)}`]),
      number,
    ].find((text) => at - textWidth(text) / 2 >= labelledTo);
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
  stroke-width: 1.1;
}

.leaders {
  stroke-width: 0.6;
}
</style>
