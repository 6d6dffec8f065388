<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { pointStretch } from '../../shared/alignment/chainage';
import { resolveSection } from '../../shared/document/written-costs';
import type { CrossSection } from '../../shared/evaluation/line-study';
import { latestOnly } from '../backend/latest-only';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { siteAt, siteName } from '../lines/station-names';
import { chainage, metres, number, t, withUnit } from '../preferences/wording';
import { materialTitle } from '../profile/materials';
import { openingTitle } from '../rivers/opening-wording';
import LineNeeded from '../search/LineNeeded.vue';
import EmptyState from '../ui/EmptyState.vue';
import { Trapezoid } from '../ui/icons';
import { useSize } from '../ui/use-size';
import SectionDrawing from './SectionDrawing.vue';

/** The cursor moves by whole pixels, so it shows a culvert from this far off. */
const CULVERT_REACH = 8;

const lines = useLines();
const cursor = useCursor();
const size = useSize(useTemplateRef('panel'));
const chart = useSize(useTemplateRef('chart-host'));
const section = shallowRef<CrossSection>();

const measure = latestOnly(async (at: number | undefined) => {
  section.value = at === undefined ? undefined : await lines.crossSectionAt(at);
});
// A hidden panel has no size, and asks for nothing.
watch(
  [() => cursor.chainage, () => lines.shown, () => size.width > 0],
  ([at, , visible]) => visible && measure(at),
);

const kind = computed(() => section.value && lines.shown?.worksAt(section.value.chainage));
const flood = computed(() => (section.value && lines.shown?.floodAt(section.value.chainage)) ?? NaN);
const culvert = computed(() =>
  lines.shown?.openings?.find(
    ({ kind, chainage }) =>
      kind !== 'bridge' && Math.abs(chainage - (section.value?.chainage ?? NaN)) <= CULVERT_REACH,
  ),
);
const site = computed(
  () =>
    section.value &&
    lines.shown &&
    siteAt(lines.shown.study.evaluation, pointStretch(section.value.chainage)),
);
const figures = computed(() => {
  const {
    fillArea = 0,
    cutArea = 0,
    leftWall = 0,
    rightWall = 0,
    layers = [],
    topsoilDepth,
  } = section.value ?? {};
  const area = (value: number): string => withUnit(number(value, 1), t('unit.m2'));
  const wall = Math.max(leftWall, rightWall);
  const dug = layers
    .filter((layer) => layer.cutArea > 0.05)
    .map((layer) => `${materialTitle(layer.material)} ${number(layer.cutArea, 1)}`);
  return [
    site.value && t('site.withTracks', { name: siteName(site.value), tracks: site.value.tracks }),
    fillArea > 0.05 && `${t('works.fill')} ${area(fillArea)}`,
    cutArea > 0.05 && `${t('works.cut')} ${area(cutArea)}${dug.length > 1 ? ` (${dug.join('; ')})` : ''}`,
    topsoilDepth && `${t('figure.topsoilVolume')} ${metres(topsoilDepth, 2)}`,
    wall > 0 && `${t('section.wall')} ${metres(wall, 1)}`,
    culvert.value && openingTitle(culvert.value),
  ].filter(Boolean);
});
</script>

<template>
  <div ref="panel" class="panel" data-panel="section">
    <LineNeeded v-if="!lines.shown" :icon="Trapezoid" />
    <EmptyState v-else-if="!section || !kind" :icon="Trapezoid" :text="t('section.empty')" />
    <template v-else>
      <div class="panel-bar figures">
        <b>{{ chainage(section.chainage) }}</b>
        <span class="muted clipped" :title="figures.join(' · ')">{{
          figures.join(' · ') || t(`works.${kind}`)
        }}</span>
      </div>
      <div ref="chart-host" class="chart">
        <SectionDrawing
          v-if="chart.height > 0"
          :section="section"
          :formation-width="resolveSection(lines.brief.section).formationWidth + (site?.widening ?? 0)"
          :kind="kind"
          :flood="flood"
          :culvert="culvert?.kind === 'diversion' ? undefined : culvert"
          :width="chart.width"
          :height="chart.height"
        />
      </div>
    </template>
  </div>
</template>
