<script setup lang="ts">
import { computed } from 'vue';
import { classTermsOf } from '../../shared/document/written-map';
import { SHAPE_OF_CLASS } from '../../shared/wire/maps';
import type { Picked } from '../layers/layer';
import { useLayers } from '../layers/layers-store';
import TermFields from '../layers/TermFields.vue';
import { useLines } from '../lines/lines-store';
import { chainage, distanceText, money, number, t, withUnit } from '../preferences/wording';
import { mapClassKey } from '../project/layer-styles';
import { useProject } from '../project/project-store';
import FactList from '../ui/FactList.vue';
import { setFeatureTerms } from './map-edits';
import { titleOfFeature } from './map-marks';
import { mapTermsOf, meaningOfClass } from './map-terms';

const HECTARE = 10_000;
const { feature } = defineProps<{ feature: Picked & { type: 'mapFeature' } }>();
const project = useProject();
const layers = useLayers();
const lines = useLines();

const ofClass = computed(() => classTermsOf(project.current)[feature.class]);
const own = computed(() => project.current.mapTerms?.features?.[feature.key]);
const terms = computed(() => ({ ...ofClass.value, ...own.value }));

function sizeFact(): string[] {
  const { size } = feature;
  if (SHAPE_OF_CLASS[feature.class] === 'line') return [t('term.length'), distanceText(size)];
  return [
    t('maps.area'),
    size < HECTARE
      ? withUnit(number(size), t('unit.m2'))
      : t('maps.hectares', { figure: number(size / HECTARE, 1) }),
  ];
}

const facts = computed(() => {
  const taken = lines.listed?.study.evaluation.landTake.buildings.find(({ key }) => key === feature.key);
  return [
    ...(feature.detail ? [[t('maps.detail'), feature.detail]] : []),
    sizeFact(),
    [t('maps.key'), feature.key],
    ...(taken
      ? [
          [t('maps.takenAt'), chainage(taken.chainage)],
          [t('maps.takenFor'), money(taken.cost, lines.currency)],
        ]
      : []),
  ];
});
</script>

<template>
  <div class="section">
    <b class="title">{{ titleOfFeature(feature) }}</b>
    <button
      type="button"
      class="link"
      @click="layers.pick({ type: 'layer', key: mapClassKey(feature.class) })"
    >
      {{ t(`mapClass.${feature.class}`) }}
    </button>
    <FactList :facts="facts" />
  </div>
  <div class="section">
    <h3>{{ t(own ? 'maps.ownTerms' : 'maps.classTerms') }}</h3>
    <TermFields
      :terms="mapTermsOf(feature.class, terms, ofClass)"
      @set="(name, value) => setFeatureTerms(feature.key, feature.class, { ...own, [name]: value })"
    />
    <button v-if="own" type="button" class="button" @click="setFeatureTerms(feature.key, feature.class, {})">
      {{ t('maps.asClass') }}
    </button>
    <p class="note">{{ terms.on ? meaningOfClass(feature.class) : t('mapMeaning.off') }}</p>
  </div>
</template>

<style scoped>
.title {
  overflow-wrap: anywhere;
  user-select: text;
}

.link {
  justify-self: start;
  text-align: left;
}
</style>
