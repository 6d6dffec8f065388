<script setup lang="ts">
import { DockviewVue, type IDockviewPanelProps, type VueComponent } from 'dockview-vue';
import { type Component, defineComponent, h, onBeforeUnmount, type PropType, ref } from 'vue';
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
import SteerPanel from '../steer/SteerPanel.vue';
import SweepPanel from '../sweep/SweepPanel.vue';
import { type PanelName, useLayout } from './layout-store';

const PANELS: Record<PanelName, Component> = {
  plan: PlanPanel,
  layers: LayersPanel,
  properties: PropertiesPanel,
  optimize: OptimizePanel,
  steer: SteerPanel,
  rules: RulesPanel,
  prices: PricesPanel,
  profile: ProfilePanel,
  section: SectionPanel,
  massHaul: MassHaulPanel,
  violations: ViolationsPanel,
  alternatives: AlternativesPanel,
  costs: CostsPanel,
  tables: TablesPanel,
  sweep: SweepPanel,
};
const THEME = { name: 'zeroline', className: 'zeroline-docking' };

/** These are costly to draw for each new line, so they are drawn only while they can be seen. */
const RESULTS: string[] = ['massHaul', 'violations', 'alternatives', 'costs', 'tables'] satisfies PanelName[];

function docked(name: string, panel: Component): VueComponent {
  return defineComponent({
    props: { params: { type: Object as PropType<IDockviewPanelProps>, required: true } },
    setup(props) {
      const { api } = props.params;
      const isVisible = ref(api.isVisible);
      api.onDidVisibilityChange((event) => (isVisible.value = event.isVisible));
      return () => (isVisible.value || !RESULTS.includes(name) ? h(panel) : h('div'));
    },
  }) as unknown as VueComponent;
}

const components = Object.fromEntries(
  Object.entries(PANELS).map(([name, panel]) => [name, docked(name, panel)]),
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
