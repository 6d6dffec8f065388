<script setup lang="ts">
import { extent, ticks } from 'd3-array';
import { computed, useId } from 'vue';
import type { CrossSection, SectionPoint } from '../../shared/evaluation/line-study';
import { trackOf } from '../../shared/exchange/drawing/section-layers';
import type { Works } from '../../shared/wire/study';
import { INVERT_DEPTH } from '../../shared/works/culverts';
import type { Opening } from '../../shared/works/openings';
import { areaBetween, linearScale, pathThrough, type Pixel } from '../charts/scale';
import { number, t } from '../preferences/wording';
import SectionLayers from './SectionLayers.vue';

const [LEFT, BOTTOM] = [36, 16];
const [LEAST_REACH, MARGIN] = [10, 6];
/** The deck, pier and bore are symbols of about the right size, not designs. */
const [DECK_DEPTH, PIER_WIDTH, TUNNEL_WALL] = [1.6, 2, 3];

const { section, kind, flood, culvert, formationWidth, width, height } = defineProps<{
  section: CrossSection;
  formationWidth: number;
  kind: Works;
  /** Its level; NaN on dry ground. */
  flood: number;
  culvert?: Opening;
  width: number;
  height: number;
}>();
const [underGround, overGround] = [useId(), useId()];

/** One scale both ways, so that slopes look as they are. */
const scales = computed(() => {
  // The ground reaches past the works, and is cut off by the frame.
  const reach = Math.max(...section.design.map(([offset]) => Math.abs(offset)), LEAST_REACH) + MARGIN;
  const points = [...section.ground.filter(([offset]) => Math.abs(offset) <= reach), ...section.design];
  if (!Number.isNaN(flood)) points.push([0, flood]);
  const [low, high] = extent(points, ([, level]) => level) as [number, number];
  const [across, up] = [width - LEFT, height - BOTTOM];
  const perPixel = Math.max((2 * reach) / across, (high - low + 8) / (up - 16));
  const middle = (low + high) / 2 + 1;
  return {
    x: linearScale((-across * perPixel) / 2, (across * perPixel) / 2, LEFT, width),
    y: linearScale(middle - (up * perPixel) / 2, middle + (up * perPixel) / 2, up, 0),
  };
});

const shapes = computed(() => {
  const { x, y } = scales.value;
  const pixels = (points: SectionPoint[]): Pixel[] => points.map(([offset, level]) => [x(offset), y(level)]);
  const ground = pixels(section.ground.filter(([offset]) => offset >= x.from));
  const design = pixels(section.design);
  const [left, right] = [design[0]![0], design.at(-1)![0]];
  const groundUnder = (pixel: number): Pixel => [pixel, ground.find(([at]) => at >= pixel - 1)?.[1] ?? NaN];
  const between = [
    groundUnder(left),
    ...ground.filter(([at]) => at > left && at < right),
    groundUnder(right),
  ];
  const wall = (size: number, end: Pixel): string =>
    size > 0 ? pathThrough([end, groundUnder(end[0])]) : '';
  const [level, metre, half] = [y(section.level), x.factor, (right - left) / 2];
  // In a tunnel they would hide the bore.
  const labels = kind === 'tunnel' ? { x: right + 6 } : { x: x(0), 'text-anchor': 'middle' };
  // It falls with the ground, from toe to toe.
  const barrelOf = ({ size }: Opening): string => {
    const floor = [left, right].map((at): Pixel => [at, groundUnder(at)[1] + INVERT_DEPTH * metre]);
    return areaBetween(
      floor,
      floor.map(([at, down]) => [at, down - size.height * metre]),
    );
  };
  return {
    ground: pathThrough(ground),
    earth: areaBetween(
      ground,
      ground.map(([at]) => [at, height - BOTTOM]),
    ),
    sky: areaBetween(
      ground,
      ground.map(([at]) => [at, 0]),
    ),
    design: pathThrough(design),
    works: areaBetween(design, between),
    walls: wall(section.leftWall, design[0]!) + wall(section.rightWall, design.at(-1)!),
    bridge: `M${left} ${level}H${right}l${-half / 2} ${DECK_DEPTH * metre}H${x(PIER_WIDTH / 2)}V${groundUnder(x(0))[1] + metre}H${x(-PIER_WIDTH / 2)}V${level + DECK_DEPTH * metre}H${left + half / 2}Z`,
    tunnel: `M${left} ${level}v${-TUNNEL_WALL * metre}a${half} ${half} 0 0 1 ${2 * half} 0V${level}Z`,
    level,
    railLabel: { ...labels, y: y(section.railLevel ?? section.level) - 5 },
    formationLabel: { ...labels, y: level + (kind === 'tunnel' ? 6 : 14) },
    track: pathThrough(pixels(trackOf(section, { formationWidth }))),
    topsoil: section.topsoilDepth
      ? areaBetween(
          between,
          between.map(([at, down]) => [at, down + Math.max(1.5, section.topsoilDepth! * metre)]),
        )
      : '',
    barrel: culvert && barrelOf(culvert),
  };
});

/** Outwards from the centre line, as far as the ground lies under the flood. */
const water = computed(() => {
  if (Number.isNaN(flood)) return undefined;
  const { x, y } = scales.value;
  const dry = section.ground.filter(([, level]) => level >= flood).map(([offset]) => offset);
  const left = x(Math.max(x.from, ...dry.filter((offset) => offset < 0)));
  const right = x(Math.min(x.to, ...dry.filter((offset) => offset > 0)));
  const surface = `M${left} ${y(flood)}H${right}`;
  return { left, level: y(flood), surface, body: `${surface}V${height - BOTTOM}H${left}Z` };
});
</script>

<template>
  <svg role="img" :aria-label="t('panel.section')">
    <clipPath :id="underGround"><path :d="shapes.earth" /></clipPath>
    <clipPath :id="overGround"><path :d="shapes.sky" /></clipPath>
    <g v-for="level in ticks(scales.y.from, scales.y.to - 8 / scales.x.factor, height / 40)" :key="level">
      <path class="grid" :d="`M${LEFT} ${scales.y(level)}H${width}`" />
      <text :x="LEFT - 4" :y="scales.y(level) + 3" text-anchor="end">{{ number(level) }}</text>
    </g>
    <g v-for="offset in ticks(scales.x.from * 0.85, scales.x.to * 0.85, width / 55)" :key="offset">
      <path class="grid" :d="`M${scales.x(offset)} 0V${height - BOTTOM}`" />
      <text :x="scales.x(offset)" :y="height - 4" text-anchor="middle">{{ number(offset) }}</text>
    </g>
    <text class="title" x="8" :y="height - 4">{{ t('unit.m') }}</text>
    <path class="earth" :d="shapes.earth" />
    <SectionLayers :section="section" :x="scales.x" :y="scales.y" :floor="height - BOTTOM">
      <g v-if="water" :clip-path="`url(#${overGround})`">
        <path class="flood" :d="water.body" />
        <path class="flood-level" :d="water.surface" />
      </g>
      <path v-if="kind === 'bridge'" class="works bridge solid" :d="shapes.bridge" />
      <path v-else-if="kind === 'tunnel'" class="works tunnel bore" :d="shapes.tunnel" />
      <template v-else>
        <path class="works fill area" :d="shapes.works" :clip-path="`url(#${overGround})`" />
        <path
          class="works cut area"
          :class="{ layered: section.layers }"
          :d="shapes.works"
          :clip-path="`url(#${underGround})`"
        />
        <path v-if="shapes.topsoil" class="topsoil" :d="shapes.topsoil" />
        <path class="wall" :d="shapes.walls" />
      </template>
    </SectionLayers>
    <path class="ground" :d="shapes.ground" />
    <path v-if="shapes.barrel" class="culvert" :d="shapes.barrel" />
    <path class="ink axis" :d="`M${scales.x(0)} 0V${height - BOTTOM}`" />
    <path v-if="shapes.track" class="track" :d="shapes.track" />
    <path class="design" :d="shapes.design" />
    <template v-if="section.railLevel !== undefined">
      <text class="haloed" v-bind="shapes.railLabel">
        {{ t('level.rail') }} {{ number(section.railLevel, 2) }}
      </text>
      <text class="haloed" v-bind="shapes.formationLabel">
        {{ t('level.formation') }} {{ number(section.level, 2) }}
      </text>
    </template>
    <text v-else class="haloed" :x="scales.x(0) + 4" :y="shapes.level - 5">
      {{ number(section.level, 2) }}
    </text>
    <text v-if="water" class="haloed river" :x="water.left + 4" :y="water.level - 4">
      {{ t('opening.flood') }} {{ number(flood, 2) }}
    </text>
  </svg>
</template>

<style scoped>
.solid,
.area {
  fill: var(--works);
}

.area {
  fill-opacity: 0.6;
}

.layered {
  fill: var(--panel);
  fill-opacity: 0.6;
}

.topsoil {
  fill: var(--good);
  fill-opacity: 0.7;
}

.track {
  fill: var(--muted);
}

.bore {
  fill: var(--panel);
  stroke: var(--works);
  stroke-width: 2.5;
}

.wall {
  stroke: var(--tunnel);
  stroke-width: 4;
}

.axis {
  stroke-dasharray: 8 3 1 3;
  stroke-opacity: 0.6;
}
</style>
