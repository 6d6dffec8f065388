import type { Plugin } from '../frame/plugin';
import { showDialog } from '../ui/dialogs';
import AboutDialog from './AboutDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';
import { showManual } from './show-manual';

/** The manual, the keys and the version. */
export default {
  commands: {
    'help.manual': { keys: ['F1'], run: showManual },
    'help.shortcuts': { run: () => showDialog(ShortcutsDialog) },
    'help.about': { run: () => showDialog(AboutDialog) },
  },
  menus: { help: ['help.manual', 'help.shortcuts', 'help.about'] },
} satisfies Plugin;
