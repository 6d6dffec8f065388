import type { Plugin } from '../frame/plugin';
import MassHaulPanel from './MassHaulPanel.vue';
import SectionPanel from './SectionPanel.vue';

/** The mass haul diagram and the cross-section. */
export default {
  panels: {
    massHaul: { component: MassHaulPanel, group: 'line', isCostly: true },
    section: { component: SectionPanel, group: 'checks' },
  },
} satisfies Plugin;
