import { ChartSpline, Flame, TrendingDown } from '@lucide/vue';
import type { Commands } from '../commands/commands';
import { useLayout } from '../dock/layout-store';
import { useLayers } from '../layers/layers-store';
import { useSearch } from '../search/search-store';
import { useCorridorMap } from './corridor-map-store';
import { useFront } from './front-store';
import { useSweep } from './sweep-store';

function sweep(): Promise<void> {
  useLayout().show('sweep');
  useFront().isChosen = false;
  return useSweep().run();
}

async function mapCorridors(): Promise<void> {
  await useCorridorMap().make();
  const layer = useLayers().byKey('corridorMap');
  if (layer && !layer.visible) useLayers().restyle(layer, { visible: true });
}

export const SWEEP_COMMANDS = {
  'line.sweep': {
    icon: TrendingDown,
    readsFields: true,
    enabled: () => useSearch().canStart && useSweep().values.length > 0,
    run: sweep,
  },
  'line.sweepSimplicity': {
    icon: TrendingDown,
    readsFields: true,
    enabled: () => useSearch().canStart,
    run() {
      useSweep().limit = 'simplicity';
      return sweep();
    },
  },
  'line.front': {
    icon: ChartSpline,
    readsFields: true,
    enabled: () => useSearch().canStart,
    run() {
      useLayout().show('sweep');
      return useFront().run();
    },
  },
  'line.corridorMap': {
    icon: Flame,
    readsFields: true,
    enabled: () => useSearch().canStart && !useCorridorMap().isBusy,
    run: mapCorridors,
  },
} satisfies Commands;
