<script setup lang="ts">
import { EFFORTS, METHODS, type SearchSettings } from '../../shared/search/request/search';
import CommandButton from '../commands/CommandButton.vue';
import CostModelField from '../inputs/CostModelField.vue';
import PresetField from '../inputs/PresetField.vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import ConflictList from '../search/ConflictList.vue';
import RunBar from '../search/RunBar.vue';
import { useSearch } from '../search/search-store';
import ShapeSettings from '../shape/ShapeSettings.vue';
import NumberField from '../ui/NumberField.vue';
import SegmentedField from '../ui/SegmentedField.vue';
import SelectField from '../ui/SelectField.vue';
import CostCurve from './CostCurve.vue';
import EndFields from './EndFields.vue';

const project = useProject();
const search = useSearch();

function set(change: Partial<SearchSettings>): void {
  project.change('step.settings', { search: { ...search.settings, ...change } });
}
</script>

<template>
  <div class="panel" data-panel="optimize">
    <div class="panel-body">
      <div class="section ends">
        <CommandButton name="tool.ends" />
        <span v-for="part in ['x', 'y', 'level'] as const" :key="part" class="muted clipped"
          >{{ t(`end.${part}`) }}<span class="metres">, {{ t('unit.m') }}</span></span
        >
        <EndFields name="from" />
        <EndFields name="to" />
      </div>
      <div class="section">
        <div class="field">{{ t('rules.set') }}<PresetField /></div>
        <div class="field">{{ t('prices.model') }}<CostModelField /></div>
        <div class="field">
          {{ t('search.method') }}
          <SelectField
            :value="search.settings.method"
            :label="t('search.method')"
            :options="METHODS.map((value) => ({ value, label: t(`method.${value}`) }))"
            @set="set({ method: $event })"
          />
        </div>
        <div class="field effort">
          {{ t('search.effort') }}
          <SegmentedField
            :value="search.settings.effort"
            :label="t('search.effort')"
            :options="EFFORTS.map((value) => ({ value, label: t(`effort.${value}`) }))"
            @set="set({ effort: $event })"
          />
        </div>
        <div class="field">
          {{ t('search.alternatives') }}
          <span class="pair">
            <NumberField
              :value="search.settings.alternatives"
              :label="t('search.alternatives')"
              :min="1"
              :max="20"
              :decimals="0"
              @set="set({ alternatives: $event })"
            />
            <span>{{ t('search.seed') }}</span>
            <NumberField
              :value="search.settings.seed"
              :label="t('search.seed')"
              :min="0"
              :max="2 ** 32 - 1"
              :decimals="0"
              @set="set({ seed: $event })"
            />
          </span>
        </div>
      </div>
      <!-- During a search, the cost curve needs its room. -->
      <ShapeSettings v-show="!search.isRunning" />
      <template v-if="search.outdatedBy.length > 0">
        <div v-if="search.isRunning" class="section">
          <p class="note warning">{{ t('search.outdated', { inputs: search.outdatedBy.join(', ') }) }}</p>
        </div>
      </template>
      <div v-else-if="search.costCurve.length > 0" class="section"><CostCurve /></div>
    </div>
    <ConflictList />
    <RunBar><CommandButton name="line.optimize" labelled class="primary grow" /></RunBar>
  </div>
</template>

<style scoped>
.panel {
  --control-width: 69%;
  --segment-padding: 2px;
  container-type: inline-size;
}

.ends {
  grid-template-columns: 24px 7fr 8fr 5fr;
  align-items: center;
  padding-top: 5px;
}

.ends > .muted {
  padding-right: 2px;
  font-size: 11px;
  text-align: right;
}

/* Three coordinates do not fit side by side, so each end gets a column. */
@container (width < 316px) {
  .ends {
    grid-auto-flow: column;
    grid-template: repeat(4, auto) / auto 1fr 1fr;
    gap: 3px;
    font-size: 11px;
  }

  .metres {
    display: none;
  }

  .ends :deep(.input) {
    padding: 0 3px;
  }

  .ends > .muted {
    padding: 0;
    text-align: left;
  }

  .ends > :deep(.end-mark) {
    justify-self: center;
  }
}

.effort {
  grid-template-columns: minmax(0, 1fr) minmax(var(--control-width), max-content);
}

.pair {
  display: grid;
  grid-template-columns: 2fr auto 3fr;
  align-items: center;
  gap: 8px;
}
</style>
