<script setup lang="ts">
import { FRONT_MEASURES } from '../../shared/search/request/search';
import { t } from '../preferences/wording';
import NumberField from '../ui/NumberField.vue';
import SelectField from '../ui/SelectField.vue';
import { useFront } from './front-store';
import { MOST_POINTS } from './sweep-store';

const front = useFront();
</script>

<template>
  <SelectField
    :value="front.against"
    :label="t('front.against')"
    :title="t('front.against')"
    :options="FRONT_MEASURES.map((value) => ({ value, label: t(`front.${value}`) }))"
    @set="front.against = $event"
  />
  <span class="muted clipped">{{ t('front.count') }}</span>
  <NumberField
    :value="front.count"
    :label="t('front.count')"
    :min="2"
    :max="MOST_POINTS"
    :decimals="0"
    @set="front.count = $event"
  />
  <span class="grow" />
</template>

<style scoped>
select {
  flex: none;
  width: auto;
}

.number-field {
  flex: none;
  width: 40px;
}
</style>
