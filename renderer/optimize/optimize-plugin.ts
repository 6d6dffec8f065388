import { Play, Square } from '@lucide/vue';
import type { Plugin } from '../frame/plugin';
import { useSearch } from '../search/search-store';
import OptimizePanel from './OptimizePanel.vue';

/** The search for a new line between the ends. */
export default {
  commands: {
    'line.optimize': {
      icon: Play,
      keys: ['Ctrl+Enter'],
      readsFields: true,
      enabled: () => useSearch().canStart,
      run: () => useSearch().start(),
    },
    'line.stop': {
      icon: Square,
      keys: ['Ctrl+.'],
      enabled: () => useSearch().isRunning,
      run: () => useSearch().stop(),
    },
  },
  panels: {
    optimize: { component: OptimizePanel, group: 'inputs' },
  },
  menus: { 'line.search': ['line.optimize', 'line.stop'] },
  toolbars: { search: ['line.optimize'], stop: ['line.stop'] },
} satisfies Plugin;
