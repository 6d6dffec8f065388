<script setup lang="ts">
import { computed } from 'vue';
import { SHAPE_RANGES, type ShapeTerm, SIMPLICITIES } from '../../shared/document/written-shape';
import CommandButton from '../commands/CommandButton.vue';
import { useLines } from '../lines/lines-store';
import { number, shortNumber, t, withUnit } from '../preferences/wording';
import NumberField from '../ui/NumberField.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import { useShape } from './shape-store';

const STEPS = (Object.keys(SHAPE_RANGES) as ShapeTerm[]).filter((name) => name !== 'simplicity');
const PRICED = ['curve', 'vertex', 'shortReversal'] as const;

const shape = useShape();
const lines = useLines();

/** A value from a file that is none of the usual ones gets a place among them. */
const choices = computed(() =>
  [...new Set([...SIMPLICITIES, shape.settings.simplicity])]
    .sort((a, b) => a - b)
    .map((value, index, all) => ({
      value: String(value),
      label:
        index === 0
          ? t('shape.cheapest')
          : index === all.length - 1
            ? t('shape.simplest')
            : shortNumber(value),
    })),
);
</script>

<template>
  <div class="section" data-shape>
    <div class="row">
      <label class="row grow"
        ><input
          type="checkbox"
          :checked="shape.settings.on"
          @change="shape.change({ on: !shape.settings.on })"
        />{{ t('shape.on') }}</label
      >
      <CommandButton
        v-if="shape.settings.on"
        name="line.sweepSimplicity"
        labelled
        :text="t('shape.sweep')"
        class="sweep"
      />
    </div>
    <template v-if="shape.isOffered">
      <p class="note">{{ t('shape.offer') }}</p>
      <button type="button" class="button" @click="shape.change({ on: false })">
        {{ t('shape.decline') }}
      </button>
    </template>
    <template v-if="shape.settings.on">
      <SegmentedField
        :value="String(shape.settings.simplicity)"
        :label="t('shape.simplicity')"
        :options="choices"
        @set="shape.change({ simplicity: Number($event) })"
      />
      <dl :title="t('shape.pricesMeaning')">
        <div v-for="name in PRICED" :key="name">
          <dt class="muted">{{ t(`shape.price.${name}`) }}</dt>
          <dd class="figures">{{ withUnit(number(shape.prices[name]), lines.currency) }}</dd>
        </div>
      </dl>
      <details>
        <summary>{{ t('shape.steps') }}</summary>
        <div v-for="name in STEPS" :key="name" class="field">
          {{ t(`shape.${name}`) }}
          <NumberField
            v-bind="SHAPE_RANGES[name]"
            :value="shape.settings[name]"
            :label="t(`shape.${name}`)"
            :unit="name === 'gradientStep' ? '‰' : t('unit.m')"
            :blank="shortNumber(shape.defaults[name])"
            @set="shape.change({ [name]: $event })"
            @clear="shape.change({ [name]: undefined })"
          />
        </div>
      </details>
    </template>
  </div>
</template>

<style scoped>
.section {
  --control-width: 36%;

  gap: 3px;
  padding-block: 5px 3px;
}

.sweep {
  flex: none;
  height: 22px;
  padding: 0 6px;
}

dl {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 2px 8px;
  margin: 0;
  font-size: 11px;
}

dd {
  margin: 0;
}

summary {
  cursor: pointer;
}

details > :not(summary) {
  margin-top: 6px;
}
</style>
