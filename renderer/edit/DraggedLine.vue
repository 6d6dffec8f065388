<script setup lang="ts">
import { computed } from 'vue';
import { lengthOf, overlapOf, type Stretch } from '../../shared/alignment/chainage';
import { useLines } from '../lines/lines-store';
import { drawnPoints } from '../lines/studied-line';
import { FOOTPRINT_METRES_PER_PIXEL } from '../map/line-drawing';
import { useMap } from '../map/map-store';
import { WORKS } from '../../shared/wire/study';
import type { Screen } from './use-screen';

// The line under a drag, in the map's own style. The map would take several frames to show each step.
const CHORD_PIXELS = 4;
const SIGN_LIFT = 17;

const { screen } = defineProps<{ screen: Screen }>();
const lines = useLines();
const map = useMap();

const drawing = computed(() => {
  const line = lines.shown!;
  const { plan, faults } = line;
  const metresPerPixel = map.metresPerPixel ?? 1;
  const seen = screen.stretchInSight(plan);
  const inSight = <Item extends Stretch>(items: Item[]): Item[] =>
    items
      .filter((item) => lengthOf(overlapOf(item, seen)) >= 0)
      .map((item) => ({ ...item, ...overlapOf(item, seen) }));
  const pathOf = (stretches: Stretch[]): string =>
    stretches
      .map((stretch) => screen.pathOf(drawnPoints(plan, stretch, CHORD_PIXELS * metresPerPixel)))
      .join('');

  const stretches = inSight(line.stretches);
  const works = WORKS.map((kind) => {
    const own = stretches.filter((stretch) => stretch.kind === kind);
    const hasFootprint = (kind === 'fill' || kind === 'cut') && metresPerPixel < FOOTPRINT_METRES_PER_PIXEL;
    const footprints = hasFootprint
      ? own.map((stretch) => `${screen.pathOf(line.footprintOf(stretch))}Z`)
      : [];
    return { kind, path: pathOf(own), footprint: footprints.join('') };
  });
  const broken = inSight(faults.filter(({ advisory }) => !advisory));
  const signs = broken.map(({ from, to }) => screen.pixelOf(plan.poseAt((from + to) / 2)));
  return {
    works,
    faults: pathOf(broken),
    discs: signs.map(({ x, y }) => `M${x} ${y - SIGN_LIFT}h0`).join(''),
    marks: signs.map(({ x, y }) => `M${x} ${y - SIGN_LIFT - 4}v5m0 1.4v1.6`).join(''),
  };
});
</script>

<template>
  <g class="dragged-line">
    <path
      v-for="{ kind, footprint } in drawing.works"
      :key="kind"
      :class="['works footprint', kind]"
      :d="footprint"
    />
    <path class="faults" :d="drawing.faults" />
    <g v-for="layer in ['bed', 'track']" :key="layer" :class="layer">
      <path v-for="{ kind, path } in drawing.works" :key="kind" :class="['works', kind]" :d="path" />
    </g>
    <path class="discs" :d="drawing.discs" />
    <path class="marks" :d="drawing.marks" />
  </g>
</template>

<style scoped>
.footprint {
  fill: var(--works);
  fill-opacity: 0.5;
}

.faults {
  stroke: var(--fault);
  stroke-opacity: 0.45;
  stroke-width: 17;
}

.bed {
  stroke: var(--casing);
  stroke-width: 5.2;
}

.bed .bridge {
  stroke-width: 9.5;
}

.bed .tunnel {
  stroke: var(--halo);
}

.track path {
  stroke: var(--works);
  stroke-width: 3;
}

.track .bridge {
  stroke-width: 6;
}

.track .tunnel {
  stroke-dasharray: 4.8 3;
}

.discs {
  stroke: var(--fault);
  stroke-linecap: round;
  stroke-width: 14;
}

.marks {
  stroke: var(--halo);
  stroke-width: 1.6;
}
</style>
