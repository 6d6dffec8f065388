import { ArrowDown, ArrowUp, Scan, Trash2 } from '@lucide/vue';
import type { Command, Commands } from '../commands/commands';
import { useLayout } from '../dock/layout-store';
import { useMap } from '../map/map-store';
import { hasMap } from '../map/tool-command';
import { useLayers } from './layers-store';

function shiftLayer(icon: Command['icon'], key: string, places: number): Command {
  const layers = () => useLayers();
  const run = (): void =>
    layers().move(layers().pickedLayer!.key, layers().all.indexOf(layers().pickedLayer!) + places);
  return { icon, keys: [key], enabled: () => layers().all.includes(layers().pickedLayer!), run };
}

async function focusName(): Promise<void> {
  useLayout().show('properties');
  // Once a menu that led here has closed, and handed the focus back.
  await new Promise((resolve) => setTimeout(resolve, 50));
  document.querySelector<HTMLInputElement>('input[data-name]')?.select();
}

export const LAYER_COMMANDS = {
  'layer.zoom': {
    icon: Scan,
    keys: ['Z'],
    enabled: () => hasMap() && useLayers().picked !== undefined,
    run: () => useMap().zoomTo(useLayers().pickedBounds()),
  },
  'layer.rename': {
    keys: ['F2'],
    enabled: () => !!(useLayers().pickedLayer ?? useLayers().pickedFeature),
    run: focusName,
  },
  'layer.raise': shiftLayer(ArrowUp, 'Alt+ArrowUp', -1),
  'layer.lower': shiftLayer(ArrowDown, 'Alt+ArrowDown', 1),
  'layer.remove': {
    icon: Trash2,
    keys: ['Delete'],
    enabled: () => useLayers().canRemove,
    run: () => useLayers().removePicked(),
  },
} satisfies Commands;
