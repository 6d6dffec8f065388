<script setup lang="ts">
import { computed } from 'vue';
import { resolveSection } from '../../shared/document/written-costs';
import { hasHaulage, haulageDefaults } from '../../shared/document/written-haulage';
import CommandButton from '../commands/CommandButton.vue';
import { useLayout } from '../dock/layout-store';
import { unitText } from '../preferences/units';
import { shortNumber, t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import FoldOut from '../ui/FoldOut.vue';
import NumberField from '../ui/NumberField.vue';
import { SITE_LOOKS } from './ground-layers';
import { SITE_LISTS, type SiteList, useGround } from './ground-store';
import { siteUseText } from './ground-wording';
import { withTerm } from './with-term';

const FIELDS = [
  { term: 'longestBridge', unit: 'm', max: 1e6 },
  { term: 'longestTunnel', unit: 'm', max: 1e6 },
  { term: 'tunnelFace', unit: 'm²', max: 1000 },
] as const;

const project = useProject();
const ground = useGround();
const isOn = computed(() => hasHaulage(project.current));
const defaults = computed(() => haulageDefaults(resolveSection(project.current.section)));
const sites = computed(() =>
  SITE_LISTS.flatMap((list) =>
    (project.current[list] ?? []).map(({ id, name }, index) => {
      return { list, id, name, use: ground.useOf(list, index) };
    }),
  ),
);

function set(term: (typeof FIELDS)[number]['term'], value?: number): void {
  project.change('step.haulage', { haulage: withTerm(project.current.haulage, term, value) });
}

function show(list: SiteList, id: string): void {
  ground.pick(list, id);
  useLayout().show('properties');
}
</script>

<template>
  <div class="section" data-haulage>
    <FoldOut :is-in-use="isOn">
      <template #title
        ><h3>{{ t('haulage.title') }}</h3></template
      >
      <p v-if="ground.isIgnored" class="note warning">{{ t('geology.underBell') }}</p>
      <button
        v-for="{ list, id, name, use } in sites"
        :key="list + id"
        type="button"
        class="row site"
        @click="show(list, id)"
      >
        <component :is="SITE_LOOKS[list].icon" class="muted" />
        <span class="link grow clipped">{{ name }}</span>
        <span v-if="use" class="muted figures">{{ siteUseText(use) }}</span>
      </button>
      <div class="row">
        <CommandButton name="tool.pit" labelled :text="t('name.pit')" />
        <CommandButton name="tool.tip" labelled :text="t('name.tip')" />
      </div>
      <FoldOut :title="t('haulage.settings')">
        <label class="row"
          ><input
            type="checkbox"
            :checked="isOn"
            :disabled="sites.length > 0"
            @change="project.change('step.haulage', { haulage: isOn ? undefined : {} })"
          />{{ t('haulage.on') }}</label
        >
        <div v-for="{ term, unit, max } in isOn ? FIELDS : []" :key="term" class="field">
          {{ t(`haulage.${term}`) }}
          <NumberField
            :value="project.current.haulage?.[term]"
            :label="t(`haulage.${term}`)"
            :unit="unitText(unit)"
            :min="0"
            :max="max"
            :blank="shortNumber(defaults[term])"
            @set="set(term, $event)"
            @clear="set(term)"
          />
        </div>
        <p class="note">{{ t('haulage.meaning') }}</p>
      </FoldOut></FoldOut
    >
  </div>
</template>

<style scoped>
.site {
  text-align: left;
}
</style>
