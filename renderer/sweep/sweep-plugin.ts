import type { Plugin } from '../frame/plugin';
import { corridorMapLayers } from './corridor-map-layer';
import { SWEEP_COMMANDS } from './sweep-commands';
import SweepPanel from './SweepPanel.vue';
import SweepPreview from './SweepPreview.vue';

/** What a limit or a better line costs, and where else a line could run. */
export default {
  commands: SWEEP_COMMANDS,
  panels: {
    sweep: { component: SweepPanel, group: 'line' },
  },
  menus: { 'line.search': ['line.corridorMap', 'line.sweep', 'line.sweepSimplicity', 'line.front'] },
  toolbars: { analysis: ['line.corridorMap'] },
  layerMakers: [{ tier: 'analysis', make: corridorMapLayers }],
  mapOverlays: [SweepPreview],
} satisfies Plugin;
