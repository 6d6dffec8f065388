<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { fileNameOf } from '../../shared/wire/files';
import TermFields from '../layers/TermFields.vue';
import { PRICE } from '../preferences/units';
import { number, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useMaps } from '../terrain/maps-store';
import IconButton from '../ui/IconButton.vue';
import FileState from './FileState.vue';
import { forgetFeatureTerms, removeMaps, setBeyondPrice } from './map-edits';

const project = useProject();
const maps = useMaps();
const edited = computed(() => Object.keys(project.current.mapTerms?.features ?? {}).length);
const beyond = computed(() => ({
  ...PRICE,
  name: 'beyondPrice',
  label: t('maps.beyondPrice'),
  unit: '¤/m',
  value: project.current.mapTerms?.beyondPrice,
  blank: t('source.automatic'),
}));
</script>

<template>
  <div class="section">
    <h3>{{ t('maps.files') }}</h3>
    <template v-for="{ path } in project.current.maps" :key="path">
      <div class="row">
        <span class="grow clipped" :title="path">{{ fileNameOf(path) }}</span>
        <span v-if="maps.read.maps.has(path)" class="muted figures">{{
          number(maps.read.maps.get(path)!.count)
        }}</span>
        <IconButton
          :icon="X"
          :label="t('maps.remove', { name: fileNameOf(path) })"
          @click="removeMaps((each) => each === path)"
        />
      </div>
      <FileState :path="path" :notes="maps.read.maps.get(path)?.notes" />
    </template>
    <p class="note">{{ t('maps.hint') }}</p>
    <p v-if="project.current.costs?.model === 'bell'" class="note warning">{{ t('maps.underBell') }}</p>
  </div>
  <div class="section">
    <TermFields :terms="[beyond]" @set="(_, price) => setBeyondPrice(price as number | undefined)" />
    <p class="note">{{ t('maps.beyondMeaning') }}</p>
  </div>
  <div v-if="edited > 0" class="section">
    <p>{{ t('maps.edited', { count: edited }) }}</p>
    <button type="button" class="button" @click="forgetFeatureTerms">{{ t('maps.forgetEdits') }}</button>
  </div>
</template>
