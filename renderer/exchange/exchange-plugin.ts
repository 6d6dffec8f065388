import { FileInput, FileOutput } from '@lucide/vue';
import type { Plugin } from '../frame/plugin';
import { useLines } from '../lines/lines-store';
import { hasTerrain } from '../terrain/terrain-store';
import { exportCurrentLine } from './export-line';
import { importLine } from './import-line';

/** Lines to and from other programs. */
export default {
  commands: {
    'line.import': { icon: FileInput, enabled: hasTerrain, run: importLine },
    'line.export': {
      icon: FileOutput,
      keys: ['Ctrl+E'],
      enabled: () => useLines().current !== undefined,
      run: exportCurrentLine,
    },
  },
  menus: { 'project.save': ['line.export'], 'line.exchange': ['line.import', 'line.export'] },
  toolbars: { project: ['line.export'] },
} satisfies Plugin;
