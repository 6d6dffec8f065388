<script setup lang="ts">
import { Lock, X } from '@lucide/vue';
import CommandButton from '../commands/CommandButton.vue';
import { useCursor } from '../lines/cursor-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { chainageRange, t } from '../preferences/wording';
import ConflictList from '../search/ConflictList.vue';
import RunBar from '../search/RunBar.vue';
import IconButton from '../ui/IconButton.vue';
import NumberField from '../ui/NumberField.vue';
import { useFit } from './fit-store';
import JoinFields from './JoinFields.vue';
import { setLocked } from './locks';
import StopOrder from './StopOrder.vue';

const lines = useLines();
const stretch = useStretch();
const cursor = useCursor();
const fit = useFit();
</script>

<template>
  <div class="panel" data-panel="steer">
    <div class="panel-body">
      <div class="section">
        <h3>{{ t('steer.pins') }}</h3>
        <div class="buttons">
          <CommandButton name="tool.via" labelled :text="t('steer.via')" />
          <CommandButton name="tool.station" labelled :text="t('steer.station')" />
          <CommandButton name="tool.corridor" labelled :text="t('steer.corridor')" />
        </div>
        <StopOrder />
        <JoinFields />
      </div>
      <div class="section">
        <h3 class="clipped">
          {{ lines.current ? t('steer.rework', lines.current) : t('steer.reworkNone') }}
        </h3>
        <template v-if="lines.selected">
          <div class="scope">
            {{ t('steer.whole') }}
            <CommandButton name="line.refine" labelled :text="t('steer.both')" />
            <CommandButton name="line.profile" labelled :text="t('steer.profile')" />
            <CommandButton name="line.round" labelled class="wide" />
            {{ t('steer.stretch') }}
            <template v-if="stretch.picked">
              <CommandButton name="stretch.refine" labelled :text="t('steer.both')" />
              <CommandButton name="stretch.profile" labelled :text="t('steer.profile')" />
              <span class="muted figures range">{{
                chainageRange(stretch.picked.from, stretch.picked.to)
              }}</span>
              <CommandButton name="stretch.lock" labelled :text="t('steer.lock')" />
            </template>
            <CommandButton v-else name="stretch.pick" labelled :text="t('steer.pick')" class="wide" />
          </div>
          <div v-for="lock in lines.locks" :key="lock.from" class="row lock">
            <button type="button" class="row grow figures" @click="cursor.zoomTo(lock)">
              <Lock class="muted" />{{ chainageRange(lock.from, lock.to) }}
            </button>
            <IconButton
              :icon="X"
              :label="t('steer.unlock', { range: chainageRange(lock.from, lock.to) })"
              @click="setLocked(lock, false)"
            />
          </div>
        </template>
        <p v-else class="muted">{{ t('steer.needsLine') }}</p>
      </div>
      <div class="section">
        <h3>{{ t('steer.fit') }}</h3>
        <div class="buttons">
          <CommandButton name="tool.sketch" labelled :text="t('steer.sketch')" />
          <CommandButton name="line.fit" labelled :text="t('steer.reference')" />
        </div>
        <div class="field">
          {{ t('fit.tolerance') }}
          <NumberField
            :value="fit.tolerance"
            :label="t('fit.tolerance')"
            :unit="t('unit.m')"
            :min="1"
            :max="10_000"
            @set="fit.tolerance = $event"
          />
        </div>
      </div>
    </div>
    <ConflictList />
    <RunBar />
  </div>
</template>

<style scoped>
.panel {
  --label-width: 74px;
  --control-width: 36%;
  --icon-button: 20px;
}

.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: 5px;
}

.button {
  flex: auto;
  gap: 4px;
  padding: 0 5px;
}

.scope {
  display: grid;
  grid-template-columns: var(--label-width) repeat(2, minmax(0, 1fr));
  align-items: center;
  gap: 5px;
}

.range {
  grid-column: 1 / 3;
  text-align: right;
}

.wide {
  grid-column: 2 / 4;
}

.lock {
  padding: 1px 2px 1px 6px;
  border-radius: 4px;
  background: var(--sunken);
}
</style>
