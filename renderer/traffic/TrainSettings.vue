<script setup lang="ts">
import { computed } from 'vue';
import { TRAIN_PRESETS } from '../../shared/document/written-train';
import CommandButton from '../commands/CommandButton.vue';
import TermFields from '../layers/TermFields.vue';
import { shortNumber, t, withUnit } from '../preferences/wording';
import { useProject } from '../project/project-store';
import FactList from '../ui/FactList.vue';
import FoldOut from '../ui/FoldOut.vue';
import SelectField from '../ui/SelectField.vue';
import { useOperation } from './operation-store';
import { dwellTerm, trainTerms } from './traffic-terms';

const PRESETS = Object.keys(TRAIN_PRESETS) as (keyof typeof TRAIN_PRESETS)[];
const project = useProject();
const operation = useOperation();
const train = computed(() => project.current.train);

const chosen = computed(() =>
  train.value
    ? (PRESETS.find((name) => name === train.value!.preset?.trim().toLowerCase()) ?? 'own')
    : 'none',
);
const options = computed(() => [
  { value: 'none', label: t('train.default') },
  ...(chosen.value === 'own' ? [{ value: 'own', label: train.value!.name || t('train.own') }] : []),
  ...PRESETS.map((value) => ({ value, label: t('train.typical', { name: t(`train.preset.${value}`) }) })),
]);
const vehicles = computed(() =>
  (train.value?.vehicles ?? []).map(({ name, type, count, mass, load = 0 }, index) => [
    `${index + 1}. ${name || t(`vehicle.${type}`)}`,
    `${count}\u00a0×\u00a0${withUnit(shortNumber(mass + load, 1), t('unit.t'))}`,
  ]),
);

function choose(value: string): void {
  if (value !== 'own') operation.chooseTrain(value === 'none' ? undefined : { preset: value });
}
const set = (name: string, value: unknown): void => operation.setTerm('train', name, value);
</script>

<template>
  <div class="section" data-train>
    <FoldOut :is-in-use="!!train">
      <template #title
        ><h3>{{ t('train.title') }}</h3></template
      >
      <div class="row">
        <SelectField
          class="grow"
          :value="chosen"
          :label="t('train.title')"
          :options="options"
          @set="choose"
        />
        <CommandButton name="train.load" />
      </div>
      <p v-if="!train" class="note">{{ t('train.meaning.default') }}</p>
      <p v-else-if="operation.isOn" class="note">{{ t('train.meaning.checked') }}</p>
      <FactList v-if="vehicles.length > 0" class="vehicles" :facts="vehicles" />
      <TermFields :terms="[dwellTerm(train)]" @set="set" />
      <FoldOut :title="t('train.figures')" :is-in-use="chosen === 'own' && vehicles.length === 0">
        <TermFields :terms="trainTerms(train)" @set="set" />
      </FoldOut>
    </FoldOut>
  </div>
</template>

<style scoped>
.vehicles :deep(dd) {
  white-space: nowrap;
}
</style>
