<script setup lang="ts">
import { computed } from 'vue';
import { resolveSection } from '../../shared/document/written-costs';
import GeologySettings from '../geology/GeologySettings.vue';
import HaulageSettings from '../geology/HaulageSettings.vue';
import { useLines } from '../lines/lines-store';
import { unitText } from '../preferences/units';
import { metres, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import RiverSettings from '../rivers/RiverSettings.vue';
import TrafficSettings from '../traffic/TrafficSettings.vue';
import { useNotices } from '../ui/notices-store';
import NumberField from '../ui/NumberField.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import CostModelField from './CostModelField.vue';
import { priceForms, sectionForm } from './price-forms';
import SectionDetails from './SectionDetails.vue';
import { withTracks } from './switches';

const TRACKS = ['single', 'double'] as const;
const project = useProject();
const lines = useLines();
const forms = computed(() => [...priceForms(), sectionForm()]);

function setTracks(tracks: (typeof TRACKS)[number]): void {
  const old = project.current.section;
  const section = withTracks(old, tracks === 'double' ? 2 : 1);
  project.change('step.section', { section });
  if (section.formationWidth !== old?.formationWidth) {
    const [before, after] = [old!, section].map(({ formationWidth }) => metres(formationWidth!, 2));
    useNotices().show({ level: 'good', text: t('section.widthChanged', { before: before!, after: after! }) });
  }
}

function setCurrency(event: Event): void {
  const currency = (event.target as HTMLInputElement).value.trim();
  project.change('step.prices', { costs: { ...project.current.costs, model: 'quantities', currency } });
}
</script>

<template>
  <div class="panel" data-panel="prices">
    <div class="panel-bar"><CostModelField class="grow" /></div>
    <div class="panel-body">
      <div class="section">
        <p class="note">{{ t('prices.caveat') }}</p>
        <SegmentedField
          :value="resolveSection(project.current.section).tracks === 2 ? 'double' : 'single'"
          :label="t('section.tracks')"
          :options="TRACKS.map((value) => ({ value, label: t(`section.${value}`) }))"
          @set="setTracks"
        />
        <label v-if="project.current.costs?.model !== 'bell'" class="field">
          {{ t('prices.currency')
          }}<input class="input" maxlength="12" :value="lines.currency" @change="setCurrency" />
        </label>
        <p v-else class="note">{{ t('section.underBell') }}</p>
      </div>
      <template v-if="project.current.costs?.model !== 'bell'">
        <RiverSettings />
        <GeologySettings />
        <HaulageSettings />
      </template>
      <TrafficSettings />
      <div v-for="{ title, idle, fields } in forms" :key="title" class="section">
        <h3>{{ title }}</h3>
        <p v-if="idle" class="note">{{ idle }}</p>
        <div v-for="{ set, unit, ...field } in idle ? [] : fields" :key="field.label" class="field">
          {{ field.label }}<NumberField v-bind="field" :unit="unitText(unit, lines.currency)" @set="set" />
        </div>
        <SectionDetails v-if="title === t('group.section')" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.panel {
  --control-width: 146px;
  --unit-width: 46px;
}
</style>
