import { UnfoldHorizontal, X } from '@lucide/vue';
import type { Commands } from '../commands/commands';
import { useLayout } from '../dock/layout-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';

function togglePicking(): void {
  const stretch = useStretch();
  stretch.isPicking = !stretch.isPicking;
  useLayout().show('profile');
}

export const STRETCH_COMMANDS = {
  'stretch.pick': {
    icon: UnfoldHorizontal,
    enabled: () => useLines().isSelectedShown,
    checked: () => useStretch().isPicking,
    run: togglePicking,
  },
  'stretch.clear': {
    icon: X,
    keys: ['Escape'],
    enabled: () => useStretch().picked !== undefined || useStretch().isPicking,
    run: () => useStretch().clear(),
  },
} satisfies Commands;
