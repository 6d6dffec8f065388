import type { Plugin } from '../frame/plugin';
import AlternativesPanel from './AlternativesPanel.vue';
import CostsPanel from './CostsPanel.vue';
import TablesPanel from './TablesPanel.vue';
import ViolationsPanel from './ViolationsPanel.vue';

/** The verdict on a line, in lists and tables. */
export default {
  panels: {
    alternatives: { component: AlternativesPanel, group: 'line', isCostly: true },
    costs: { component: CostsPanel, group: 'line', isCostly: true },
    tables: { component: TablesPanel, group: 'line', isCostly: true },
    violations: { component: ViolationsPanel, group: 'checks', isCostly: true },
  },
} satisfies Plugin;
