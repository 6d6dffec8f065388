<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useEnds } from '../lines/ends-store';
import { useMap } from '../map/map-store';
import { number, t } from '../preferences/wording';
import { endOnGround } from '../project/places';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import NumberField from '../ui/NumberField.vue';

const FARTHEST = 1e8;
const HIGHEST = 12_000;
const { name } = defineProps<{ name: 'from' | 'to' }>();
const project = useProject();
const terrain = useTerrain();
const ends = useEnds();
const map = useMap();

const end = computed(() => project.current[name]);
/** An end joins the project once it has both coordinates. */
const typed = ref<(number | undefined)[]>([]);
watch(end, () => (typed.value = [...(end.value ?? [])]), { immediate: true });

const shownLevel = computed(() => ends[name]?.level ?? NaN);

/** A newcomer knows a place by its degrees. */
function placeOf(x: number, y: number): [number, number] {
  const { site, projection } = terrain;
  const point = site && !site.placement.isLocal && projection?.fromDegrees(x, y, site.bounds);
  return point ? endOnGround(point) : [x, y];
}

function set(index: number, value: number | undefined): void {
  typed.value[index] = value;
  const [x, y, level] = typed.value;
  if (x === undefined || y === undefined) return;
  project.change('step.end', { [name]: level === undefined ? placeOf(x, y) : [...placeOf(x, y), level] });
  // Or the next click on the plan would move what was just typed.
  if (map.tool === 'from' || map.tool === 'to')
    map.tool = (['from', 'to'] as const).find((other) => !project.current[other]) ?? 'pan';
}
const labelOf = (part: 'x' | 'y' | 'level'): string => `${t(`end.${name}`)}: ${t(`end.${part}`)}`;
</script>

<template>
  <span class="end-mark" :class="name" :title="t(`end.${name}`)">{{ t(`end.${name}.mark`) }}</span>
  <NumberField
    v-for="(part, index) in ['x', 'y'] as const"
    :key="part"
    :value="typed[index]"
    :label="labelOf(part)"
    :title="t('end.typing')"
    :min="-FARTHEST"
    :max="FARTHEST"
    @set="set(index, $event)"
  />
  <NumberField
    :value="typed[2]"
    :label="labelOf('level')"
    :blank="Number.isNaN(shownLevel) ? t('end.onGround') : number(shownLevel, 1)"
    :title="t('end.levelHint')"
    :min="-HIGHEST"
    :max="HIGHEST"
    @set="set(2, $event)"
    @clear="set(2, undefined)"
  />
</template>
