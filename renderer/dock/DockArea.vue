<script setup lang="ts">
import { DockviewVue, type IDockviewPanelProps, type VueComponent } from 'dockview-vue';
import { defineComponent, h, onBeforeUnmount, type PropType, ref } from 'vue';
import { useLayout } from './layout-store';
import { type Panel, panels } from './panels';

const THEME = { name: 'zeroline', className: 'zeroline-docking' };

function docked({ component, isCostly }: Panel): VueComponent {
  return defineComponent({
    props: { params: { type: Object as PropType<IDockviewPanelProps>, required: true } },
    setup(props) {
      const { api } = props.params;
      const isVisible = ref(api.isVisible);
      api.onDidVisibilityChange((event) => (isVisible.value = event.isVisible));
      return () => (isVisible.value || !isCostly ? h(component) : h('div'));
    },
  }) as unknown as VueComponent;
}

const components = Object.fromEntries(Object.entries(panels).map(([name, panel]) => [name, docked(panel)]));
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
