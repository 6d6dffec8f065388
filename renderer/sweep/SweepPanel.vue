<script setup lang="ts">
import { TrendingDown } from '@lucide/vue';
import { computed } from 'vue';
import { sweptField } from '../../shared/document/swept-project';
import { SWEPT_LIMITS, type SweptLimit } from '../../shared/search/request/search';
import CommandButton from '../commands/CommandButton.vue';
import { countFacts, headlineFacts } from '../lines/comparison';
import { useLines } from '../lines/lines-store';
import { engineText, metres, t } from '../preferences/wording';
import { ignoreSecondClick } from '../search/ignore-second-click';
import LineNeeded from '../search/LineNeeded.vue';
import { useSearch } from '../search/search-store';
import EmptyState from '../ui/EmptyState.vue';
import FactList from '../ui/FactList.vue';
import NumberField from '../ui/NumberField.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import { useFront } from './front-store';
import FrontChart from './FrontChart.vue';
import FrontFacts from './FrontFacts.vue';
import FrontFields from './FrontFields.vue';
import { limitText, limitUnit } from './limit-text';
import SweepChart from './SweepChart.vue';
import { MOST_POINTS, useSweep } from './sweep-store';

const sweep = useSweep();
const front = useFront();
const search = useSearch();
const lines = useLines();

const spanParts = computed(() =>
  front.isChosen || sweep.limit === 'simplicity' ? [] : (['from', 'to', 'step'] as const),
);
const isOfSimplicity = computed(() => sweep.result?.limit === 'simplicity');
const facts = computed(() => {
  const { evaluation } = lines.standIn!.line.study;
  const headline = headlineFacts(evaluation, lines.currency);
  return isOfSimplicity.value ? [headline[0]!, ...countFacts(evaluation)] : headline;
});
const failure = computed(() => sweep.result?.points.find((point) => 'reason' in point));
const subjects = computed(() => [
  ...SWEPT_LIMITS.map((value) => ({ value, label: t(`sweep.axis.${value}`) })),
  { value: 'front' as const, label: t('front.title') },
]);

function choose(subject: SweptLimit | 'front'): void {
  front.isChosen = subject === 'front';
  if (subject !== 'front') sweep.limit = subject;
}
</script>

<template>
  <div class="panel" data-panel="sweep">
    <div class="panel-bar">
      <SegmentedField
        :value="front.isChosen ? 'front' : sweep.limit"
        :label="t('sweep.limit')"
        :options="subjects"
        @set="choose"
      />
      <template v-for="part in spanParts" :key="part">
        <span class="muted">{{ t(`sweep.${part}`) }}</span>
        <NumberField
          :value="sweep.span[part]"
          :label="t(`sweep.${part}`)"
          :unit="limitUnit(sweep.limit)"
          :min="0.1"
          :max="sweptField(sweep.limit).greatest"
          @set="sweep.setSpan({ [part]: $event })"
        />
      </template>
      <FrontFields v-if="front.isChosen" />
      <span v-else class="grow clipped" :class="sweep.values.length > 0 ? 'muted' : 'danger'">{{
        sweep.values.length > 0
          ? t('sweep.count', { count: sweep.values.length })
          : t('sweep.badCount', { most: MOST_POINTS })
      }}</span>
      <span v-if="front.isChosen ? front.isStale : sweep.isStale" class="badge">{{
        t('alternatives.stale')
      }}</span>
      <span class="row" @click.capture="ignoreSecondClick">
        <CommandButton v-if="search.isRunning" name="line.stop" labelled />
        <CommandButton
          v-else-if="front.isChosen"
          name="line.front"
          labelled
          class="primary"
          :text="t('front.run')"
        />
        <CommandButton v-else name="line.sweep" labelled class="primary" :text="t('sweep.run')" />
      </span>
    </div>
    <div v-if="!front.isChosen && sweep.values.some((value) => value < sweep.floor)" class="idle row">
      <p class="note warning grow">{{ t('sweep.idleRadii', { radius: metres(Math.ceil(sweep.floor)) }) }}</p>
      <button type="button" class="button" @click="sweep.setSpan(sweep.offered)">
        {{ t('sweep.useRadii', { from: metres(sweep.offered.from), to: metres(sweep.offered.to) }) }}
      </button>
    </div>
    <div v-if="front.isChosen && front.result" class="columns">
      <FrontChart />
      <div class="section"><FrontFacts /></div>
    </div>
    <div v-else-if="!front.isChosen && sweep.result" class="columns">
      <SweepChart />
      <div class="section">
        <template v-if="sweep.shown">
          <b>{{ limitText(sweep.result.limit, sweep.shown.value) }}</b>
          <FactList :facts="facts" />
          <button type="button" class="button" @click="sweep.keep(false)">{{ t('sweep.keep') }}</button>
          <button type="button" class="button" @click="sweep.keep(true)">
            {{ t(isOfSimplicity ? 'sweep.adoptSimplicity' : 'sweep.adopt') }}
          </button>
        </template>
        <template v-else>
          <p class="muted">{{ t(search.isRunning ? 'sweep.running' : 'sweep.hint') }}</p>
          <p v-if="failure" class="note warning">
            {{ limitText(sweep.result.limit, failure.value) }}. {{ engineText(failure.said) }}
          </p>
        </template>
      </div>
    </div>
    <EmptyState
      v-else-if="front.isChosen && search.isRunning"
      :icon="TrendingDown"
      :text="t('sweep.running')"
    />
    <EmptyState
      v-else-if="search.canStart"
      :icon="TrendingDown"
      :text="t(front.isChosen ? 'front.empty' : 'sweep.empty')"
    />
    <LineNeeded v-else :icon="TrendingDown" />
  </div>
</template>

<style scoped>
.panel {
  --segment-padding: 7px;
}

.number-field {
  flex: none;
  width: 68px;
}

.panel-bar .button {
  height: 24px;
}

.idle {
  padding: 6px 10px 0;
}

.idle .button {
  flex: none;
}

.columns {
  display: flex;
  flex: 1;
  min-height: 0;
}

.section {
  align-content: start;
  width: 230px;
  overflow: auto;
  border-left: 1px solid var(--rule);
}
</style>
