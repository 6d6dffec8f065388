<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Point } from '../../shared/base/geometry';
import { FLOOD_TERM_RANGES } from '../../shared/document/written-rivers';
import { DEFAULT_FLOOD_TERMS, type FloodTerms } from '../../shared/land/rivers/rivers';
import { useMap } from '../map/map-store';
import { shortNumber, t } from '../preferences/wording';
import IconButton from '../ui/IconButton.vue';
import NumberField from '../ui/NumberField.vue';
import { areaText } from './opening-wording';
import { useRivers } from './rivers-store';
import { useStream } from './stream-store';

const TERMS = Object.keys(FLOOD_TERM_RANGES) as (keyof FloodTerms)[];
const FACTORS: (keyof FloodTerms)[] = ['floodFactor', 'floodExponent'];
/** An edit is shown with this many metres round it. */
const SURROUNDINGS = 1500;

const rivers = useRivers();
const stream = useStream();
const map = useMap();

const edits = computed(() => {
  const { catchments, falseStreams } = rivers.settings;
  return [
    ...catchments.map(({ x, y, area }, index) => ({
      place: { x, y },
      name: t('rivers.typed', { area: areaText(area) }),
      remove: () => rivers.change({ catchments: catchments.toSpliced(index, 1) }),
    })),
    ...falseStreams.map((place, index) => ({
      place,
      name: t('rivers.false', { number: index + 1 }),
      remove: () => rivers.change({ falseStreams: falseStreams.toSpliced(index, 1) }),
    })),
  ];
});

function show({ x, y }: Point): void {
  stream.pickStream({ x, y });
  const reach = SURROUNDINGS;
  map.zoomTo({ west: x - reach, south: y - reach, east: x + reach, north: y + reach });
}
</script>

<template>
  <div class="section" data-rivers>
    <h3>{{ t('rivers.title') }}</h3>
    <label class="row"
      ><input type="checkbox" :checked="rivers.areOn" @change="rivers.turn(!rivers.areOn)" />{{
        t('rivers.on')
      }}</label
    >
    <template v-if="rivers.isOffered">
      <p class="note">{{ t('rivers.offer') }}</p>
      <button type="button" class="button" @click="rivers.turn(false)">{{ t('rivers.decline') }}</button>
    </template>
    <template v-if="rivers.areOn">
      <details>
        <summary>{{ t('rivers.assumptions') }}</summary>
        <p class="note warning">{{ t('rivers.caveat') }}</p>
        <div v-for="name in TERMS" :key="name" class="field">
          {{ t(`rivers.${name}`) }}
          <NumberField
            v-bind="FLOOD_TERM_RANGES[name]"
            :value="rivers.settings[name]"
            :label="t(`rivers.${name}`)"
            :unit="FACTORS.includes(name) ? '' : t('unit.m')"
            :blank="shortNumber(DEFAULT_FLOOD_TERMS[name])"
            @set="rivers.change({ [name]: $event })"
            @clear="rivers.change({ [name]: undefined })"
          />
        </div>
        <p class="note">{{ t('rivers.hint') }}</p>
      </details>
      <div v-for="({ place, name, remove }, index) in edits" :key="index" class="row">
        <button type="button" class="edit grow clipped" :title="name" @click="show(place)">{{ name }}</button>
        <IconButton :icon="X" :label="t('rivers.forget', { name })" @click="remove" />
      </div>
    </template>
  </div>
</template>

<style scoped>
summary {
  cursor: pointer;
}

details > :not(summary) {
  margin-top: 6px;
}

.edit {
  color: var(--accent);
  text-align: left;
}
</style>
