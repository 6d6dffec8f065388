import { Box, Hand, Info, MapPin, Maximize, Ruler, ZoomIn, ZoomOut } from '@lucide/vue';
import type { Commands } from '../commands/commands';
import { useMap } from '../map/map-store';
import { hasMap, toolCommand } from '../map/tool-command';
import { hasTerrain, useTerrain } from '../terrain/terrain-store';

export const PLAN_COMMANDS = {
  'view.zoomIn': { icon: ZoomIn, enabled: hasMap, run: () => useMap().view!.zoomIn() },
  'view.zoomOut': { icon: ZoomOut, enabled: hasMap, run: () => useMap().view!.zoomOut() },
  'view.full': {
    icon: Maximize,
    keys: ['Ctrl+Shift+F'],
    enabled: hasMap,
    run: () => useMap().zoomTo(useTerrain().site?.bounds),
  },
  'view.3d': {
    icon: Box,
    keys: ['3'],
    enabled: () => hasMap() && hasTerrain(),
    checked: () => useMap().is3d,
    run: () => (useMap().is3d = !useMap().is3d),
  },
  'tool.pan': toolCommand('pan', Hand, 'Escape'),
  'tool.identify': toolCommand('identify', Info, 'I'),
  'tool.measure': toolCommand('measure', Ruler, 'M'),
  'tool.ends': { ...toolCommand('from', MapPin, 'E'), checked: () => ['from', 'to'].includes(useMap().tool) },
} satisfies Commands;
