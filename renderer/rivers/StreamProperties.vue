<script setup lang="ts">
import { Scan } from '@lucide/vue';
import { computed } from 'vue';
import { boundsOf } from '../../shared/base/bounds';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { chainage, metres, number, t, withUnit } from '../preferences/wording';
import FactList from '../ui/FactList.vue';
import IconButton from '../ui/IconButton.vue';
import NumberField from '../ui/NumberField.vue';
import { areaText, flowFigure, openingName, openingTitle } from './opening-wording';
import { LEAST_TYPED, useStream } from './stream-store';

/** As the project file allows, in km². */
const MOST_TYPED = 1e7;

const stream = useStream();
const lines = useLines();
const map = useMap();
const isOff = computed(() => !!stream.facts?.switchedOffBy.length);
const isSide = computed(() => stream.facts?.riverCatchment !== undefined);
const isDip = computed(() => !stream.picked?.stream);

const waterFacts = computed(() => {
  const water = isDip.value ? stream.opening : stream.facts;
  if (!water) return [];
  const river = stream.facts?.riverCatchment;
  const bound = water.isCutOff ? '≥ ' : '';
  return [
    [
      t(isSide.value ? 'stream.riverCatchment' : 'stream.catchment'),
      bound + areaText(river ?? water.catchment),
    ],
    ...(isOff.value ? [] : [[t('stream.discharge'), withUnit(flowFigure(water.discharge), t('unit.m3/s'))]]),
  ];
});

const openingFacts = computed(() => {
  const { opening } = stream;
  if (!opening || isOff.value) return [];
  const cost = withUnit(withUnit(number(opening.cost / 1e6, 3), t('unit.million')), lines.currency);
  return [
    [openingName(opening.index), openingTitle(opening)],
    [t('band.chainage'), chainage(opening.chainage)],
    [t('opening.skew'), `${number(opening.skew)}°`],
    [t('opening.floodLevel'), metres(opening.floodLevel, 2)],
    // A diverted stream does not pass under the line.
    ...(opening.kind === 'diversion' ? [] : [[t('opening.freeboard'), metres(opening.freeboard, 2)]]),
    [t('table.cost'), opening.kind === 'bridge' && opening.cost === 0 ? t('opening.sharesBridge') : cost],
  ];
});
</script>

<template>
  <div class="section" data-stream>
    <div class="row">
      <b class="grow clipped">{{ t(isDip ? 'stream.dip' : isSide ? 'stream.side' : 'stream.title') }}</b>
      <IconButton
        v-if="stream.outline?.length"
        :icon="Scan"
        :label="t('stream.zoom')"
        @click="map.zoomTo(boundsOf(stream.outline.flat()))"
      />
    </div>
    <FactList :facts="[...waterFacts, ...openingFacts]" />
    <p v-if="isDip" class="note">{{ t('stream.dipNote') }}</p>
    <template v-else-if="stream.facts">
      <p v-if="isOff" class="note">{{ t('stream.isOff') }}</p>
      <p v-else-if="isSide" class="note">{{ t('stream.sideNote') }}</p>
      <p v-else-if="!stream.facts.typeAt" class="note">{{ t('stream.besideLarger') }}</p>
      <template v-else>
        <div class="field">
          {{ t('stream.trueCatchment') }}
          <NumberField
            :key="JSON.stringify(stream.facts.place)"
            :value="stream.facts.typedBy.length > 0 ? stream.facts.catchment : undefined"
            :label="t('stream.trueCatchment')"
            :unit="t('unit.km2')"
            :blank="t('stream.asFound')"
            :min="LEAST_TYPED"
            :max="MOST_TYPED"
            :decimals="2"
            @set="stream.typeCatchment"
            @clear="stream.typeCatchment()"
          />
        </div>
        <p v-if="stream.facts.isCutOff" class="note warning">{{ t('stream.cutOff') }}</p>
      </template>
      <button type="button" class="button" :disabled="!stream.isCurrent" @click="stream.switchStream">
        {{ t(isOff ? 'stream.switchOn' : 'stream.switchOff') }}
      </button>
    </template>
    <p v-else-if="stream.found" class="note warning">{{ t('stream.none') }}</p>
  </div>
</template>
