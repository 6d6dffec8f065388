import type { Point } from '../../shared/base/geometry';
import type { Plugin } from '../frame/plugin';
import { useMap } from '../map/map-store';
import DifferenceFacts from './DifferenceFacts.vue';
import { useFit } from './fit-store';
import { lockDrawing } from './lock-drawing';
import { STEER_COMMANDS } from './steer-commands';
import SteerMarkers from './SteerMarkers.vue';
import SteerOverlay from './SteerOverlay.vue';
import SteerPanel from './SteerPanel.vue';
import StretchButtons from './StretchButtons.vue';

function fitSketch(points: Point[]): void {
  useMap().tool = 'pan';
  void useFit().fitSketch(points);
}

/** Searches that start from a line or a sketch, and the locks and joins that bind them. */
export default {
  commands: STEER_COMMANDS,
  panels: {
    steer: { component: SteerPanel, group: 'inputs' },
  },
  menus: {
    'line.rework': ['line.refine', 'line.profile', 'line.repair', 'line.round', 'tool.sketch', 'line.fit'],
    'line.stretch': ['stretch.refine', 'stretch.profile', 'stretch.lock', 'stretch.unlock'],
  },
  toolbars: { search: ['line.refine', 'line.repair', 'tool.sketch'] },
  lineSections: [DifferenceFacts],
  mapOverlays: [SteerMarkers],
  mapTools: [{ name: 'sketch', takes: 'linestring', finish: fitSketch }],
  lineUnderlays: [lockDrawing],
  profileOverlays: [SteerOverlay],
  stretchControls: [StretchButtons],
} satisfies Plugin;
