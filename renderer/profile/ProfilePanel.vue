<script setup lang="ts">
import { ChartSpline, Maximize2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { resolveSection } from '../../shared/document/written-costs';
import ChainageChart from '../charts/ChainageChart.vue';
import CommandButton from '../commands/CommandButton.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { chainage, metres, number, perMille, t } from '../preferences/wording';
import LineNeeded from '../search/LineNeeded.vue';
import IconButton from '../ui/IconButton.vue';
import SelectField from '../ui/SelectField.vue';
import ProfileDrawing from './ProfileDrawing.vue';
import StretchBar from './StretchBar.vue';
import WorksLegend from './WorksLegend.vue';

const EXAGGERATIONS = [1, 2, 5, 10, 20, 50, 100];
const lines = useLines();
const cursor = useCursor();
const stretch = useStretch();
/** 0 fits the levels to the panel. */
const exaggeration = ref(0);
const choices = computed(() => [
  { value: 0, label: t('profile.fitted') },
  ...EXAGGERATIONS.map((value) => ({ value, label: `× ${value}` })),
]);

const trackDepth = computed(() => resolveSection(lines.brief.section).trackDepth);

const readout = computed(() => {
  const line = lines.shown;
  const at = cursor.chainage;
  if (!line || at === undefined || at > line.plan.length) return [];
  const level = line.profile.levelAt(at);
  return [
    ['', chainage(at)],
    ...(trackDepth.value
      ? [
          [t('level.rail'), number(level + trackDepth.value, 1)],
          [t('level.formation'), number(level, 1)],
        ]
      : [[t('line.level'), metres(level, 1)]]),
    [t('line.ground'), metres(line.groundAt(at), 1)],
    ['i', perMille(line.profile.gradientAt(at))],
  ];
});
</script>

<template>
  <div class="panel" data-panel="profile">
    <template v-if="lines.shown">
      <div class="panel-bar">
        <StretchBar v-if="stretch.picked && !lines.standIn" :stretch="stretch.picked" />
        <template v-else
          ><WorksLegend />
          <span class="readout grow clipped figures">
            <span v-for="[label, value] in readout" :key="label">
              <span class="muted">{{ label }}</span> {{ value }}
            </span>
          </span> </template
        ><CommandButton name="tool.edit" />
        <CommandButton name="stretch.pick" />
        <SelectField
          :value="exaggeration"
          :label="t('profile.exaggeration')"
          :title="t('profile.exaggeration')"
          :options="choices"
          @set="exaggeration = $event"
        />
        <IconButton
          :icon="Maximize2"
          :label="t('profile.whole')"
          :disabled="!cursor.range"
          @click="cursor.range = undefined"
        />
      </div>
      <ChainageChart v-slot="{ frame }" :length="lines.shown.plan.length" :label="t('panel.profile')">
        <ProfileDrawing :line="lines.shown" :frame="frame" :exaggeration="exaggeration" />
      </ChainageChart>
    </template>
    <LineNeeded v-else :icon="ChartSpline" />
  </div>
</template>

<style scoped>
.panel-bar {
  flex-wrap: wrap;
}

.readout {
  text-align: right;
}

.readout > span {
  margin-right: 10px;
}
</style>
