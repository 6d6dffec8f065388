<script setup lang="ts">
import { computed } from 'vue';
import { classTermsOf } from '../../shared/document/written-map';
import type { PricedClass } from '../../shared/land/map/land-map';
import TermFields from '../layers/TermFields.vue';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { setClassTerms } from './map-edits';
import { mapTermsOf, meaningOfClass } from './map-terms';

const { kind } = defineProps<{ kind: PricedClass }>();
const project = useProject();
const written = computed(() => project.current.mapTerms?.[kind]);
const terms = computed(() => classTermsOf(project.current)[kind]);
</script>

<template>
  <div class="section">
    <h3>{{ t('maps.terms') }}</h3>
    <TermFields
      :terms="mapTermsOf(kind, terms)"
      @set="(name, value) => setClassTerms(kind, { ...written, [name]: value })"
    />
    <button v-if="written" type="button" class="button" @click="setClassTerms(kind, {})">
      {{ t('maps.restore') }}
    </button>
    <p class="note">{{ terms.on ? meaningOfClass(kind) : t('mapMeaning.off') }}</p>
    <p v-if="terms.on && kind !== 'river'" class="note warning">{{ t('maps.caveat') }}</p>
  </div>
</template>
