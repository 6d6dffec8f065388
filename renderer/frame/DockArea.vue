<script setup lang="ts">
import { DockviewVue, type VueComponent } from 'dockview-vue';
import { type Component, h, onBeforeUnmount } from 'vue';
import PricesPanel from '../inputs/PricesPanel.vue';
import RulesPanel from '../inputs/RulesPanel.vue';
import LayersPanel from '../layers/LayersPanel.vue';
import PropertiesPanel from '../layers/PropertiesPanel.vue';
import PlanPanel from '../map/PlanPanel.vue';
import OptimizePanel from '../optimize/OptimizePanel.vue';
import MassHaulPanel from '../profile/MassHaulPanel.vue';
import ProfilePanel from '../profile/ProfilePanel.vue';
import SectionPanel from '../profile/SectionPanel.vue';
import AlternativesPanel from '../results/AlternativesPanel.vue';
import CostsPanel from '../results/CostsPanel.vue';
import TablesPanel from '../results/TablesPanel.vue';
import ViolationsPanel from '../results/ViolationsPanel.vue';
import { type PanelName, useLayout } from './layout-store';

const PANELS: Record<PanelName, Component> = {
  plan: PlanPanel,
  layers: LayersPanel,
  properties: PropertiesPanel,
  optimize: OptimizePanel,
  rules: RulesPanel,
  prices: PricesPanel,
  profile: ProfilePanel,
  section: SectionPanel,
  massHaul: MassHaulPanel,
  violations: ViolationsPanel,
  alternatives: AlternativesPanel,
  costs: CostsPanel,
  tables: TablesPanel,
};
const THEME = { name: 'zeroline', className: 'zeroline-docking' };

/** Panels take all they show from the stores, so the dock's `params` stop here. */
const components = Object.fromEntries(
  Object.entries(PANELS).map(([name, panel]) => [
    name,
    { props: ['params'], render: () => h(panel) } as unknown as VueComponent,
  ]),
);
const layout = useLayout();
onBeforeUnmount(layout.detach);
</script>

<template>
  <DockviewVue class="dock" :components="components" :theme="THEME" @ready="layout.attach($event.api)" />
</template>

<style>
.dock {
  height: 100%;
}
</style>
