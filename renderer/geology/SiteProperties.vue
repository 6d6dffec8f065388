<script setup lang="ts">
import { computed } from 'vue';
import { PRICE_UNITS, resolveCosts } from '../../shared/document/written-costs';
import { SITE_PRICE_SHARE } from '../../shared/document/written-haulage';
import { DEFAULT_PRICES } from '../../shared/problem/prices';
import { useLines } from '../lines/lines-store';
import { PRICE, unitText } from '../preferences/units';
import { distanceText, shortNumber, t } from '../preferences/wording';
import { changeItem } from '../project/items';
import { useProject } from '../project/project-store';
import FactList from '../ui/FactList.vue';
import NameField from '../ui/NameField.vue';
import NumberField from '../ui/NumberField.vue';
import { type SiteList, useGround } from './ground-store';
import { siteUseText } from './ground-wording';

const COORDINATE = { unit: 'm', min: -1e9, max: 1e9, decimals: 2 };

const { list, index } = defineProps<{ list: SiteList; index: number }>();
const project = useProject();
const lines = useLines();
const ground = useGround();
const site = computed(() => project.current[list]![index]!);
const change = (changes: object): void => changeItem(list, site.value.id, changes);

const fields = computed(() => {
  const costs = resolveCosts(project.current.costs);
  const general = (costs.model === 'quantities' ? costs : DEFAULT_PRICES)[
    list === 'pits' ? 'borrow' : 'spoil'
  ];
  const blank = shortNumber(SITE_PRICE_SHARE * general, 2);
  return [
    {
      term: 'capacity',
      label: t('site.capacity'),
      unit: 'm³',
      min: 0,
      max: 1e12,
      blank: t('site.unlimited'),
    },
    { term: 'price', label: t('term.price'), unit: PRICE_UNITS.borrow, ...PRICE, blank },
    { term: 'x', label: t('term.x'), ...COORDINATE },
    { term: 'y', label: t('term.y'), ...COORDINATE },
  ] as const;
});

const facts = computed(() => {
  const use = ground.useOf(list, index);
  if (!use) return [];
  const haul = use.volume > 0 ? [[t('site.meanHaul'), distanceText((1000 * use.haul) / use.volume)]] : [];
  return [[t(`site.${list}.used`), siteUseText(use)], ...haul];
});
</script>

<template>
  <div class="section">
    <NameField :name="site.name" @set="change({ name: $event || site.name })" />
    <p v-if="ground.isIgnored" class="note warning">{{ t('geology.underBell') }}</p>
    <FactList v-if="facts.length > 0" :facts="facts" />
    <div v-for="{ term, unit, ...field } in fields" :key="term" class="field">
      {{ field.label }}
      <NumberField
        v-bind="field"
        :value="site[term]"
        :unit="unitText(unit, lines.currency)"
        @set="change({ [term]: $event })"
        @clear="change({ [term]: undefined })"
      />
    </div>
    <p class="note">{{ t(`site.${list}.meaning`) }}</p>
  </div>
</template>
