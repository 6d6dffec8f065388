import { FolderInput, Save } from '@lucide/vue';
import type { Plugin } from '../frame/plugin';
import { hasProject } from '../project/project-store';
import PricesPanel from './PricesPanel.vue';
import RulesPanel from './RulesPanel.vue';
import { useRules } from './rules-store';

/** The rules and prices that a line is judged by. */
export default {
  commands: {
    'rules.load': { icon: FolderInput, enabled: hasProject, run: () => useRules().load() },
    'rules.save': { icon: Save, readsFields: true, enabled: hasProject, run: () => useRules().save() },
  },
  panels: {
    rules: { component: RulesPanel, group: 'inputs' },
    prices: { component: PricesPanel, group: 'inputs' },
  },
  menus: { 'line.rules': ['rules.load', 'rules.save'] },
} satisfies Plugin;
