<script setup lang="ts">
import { computed } from 'vue';
import TermFields from '../layers/TermFields.vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import { useOperation } from './operation-store';
import { carbonTerms, stationWorksTerms, trafficTerms } from './traffic-terms';
import TrainSettings from './TrainSettings.vue';

const project = useProject();
const operation = useOperation();
const isBell = computed(() => project.current.costs?.model === 'bell');
/** The bell has no operating cost, so there the traffic only spaces the loops. */
const traffic = computed(() =>
  trafficTerms(project.current.traffic).filter(
    ({ name }) => !isBell.value || ['pairs', 'usableMinutes', 'stationInterval'].includes(name),
  ),
);
</script>

<template>
  <TrainSettings />
  <div class="section" data-traffic>
    <FoldOut :is-in-use="!!project.current.traffic">
      <template #title
        ><h3>{{ t('traffic.title') }}</h3></template
      >
      <TermFields :terms="traffic" @set="operation.setTraffic" />
      <p v-if="!isBell" class="note">{{ t(`traffic.meaning.${project.current.traffic ? 'on' : 'off'}`) }}</p>
    </FoldOut>
  </div>
  <div class="section" data-station-works>
    <FoldOut :is-in-use="operation.isOffered">
      <template #title
        ><h3>{{ t('stationWorks.title') }}</h3></template
      >
      <label class="row"
        ><input type="checkbox" :checked="operation.isOn" @change="operation.turn(!operation.isOn)" />{{
          t('operation.on')
        }}</label
      >
      <template v-if="operation.isOffered">
        <p class="note">{{ t('operation.offer') }}</p>
        <button type="button" class="button" @click="operation.turn(false)">
          {{ t('operation.decline') }}
        </button>
      </template>
      <template v-if="operation.isOn">
        <TermFields
          :terms="stationWorksTerms(project.current.stationWorks)"
          @set="(name, value) => operation.setTerm('stationWorks', name, value)"
        />
        <p class="note">{{ t('stationWorks.meaning') }}</p>
      </template>
    </FoldOut>
  </div>
  <div v-if="!isBell" class="section" data-carbon>
    <FoldOut :is-in-use="!!project.current.carbon">
      <template #title
        ><h3>{{ t('carbon.title') }}</h3></template
      >
      <TermFields
        :terms="carbonTerms(project.current.carbon)"
        @set="(name, value) => operation.setTerm('carbon', name, value)"
      />
      <p class="note">{{ t('carbon.meaning') }}</p>
    </FoldOut>
  </div>
</template>

<style scoped>
[data-carbon] {
  --unit-width: 56px;
}
</style>
