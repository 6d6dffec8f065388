import { UnfoldHorizontal, X } from '@lucide/vue';
import type { Command } from '../commands/command';
import { useLayout } from '../frame/layout-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../profile/stretch-store';

const hasLine = (): boolean => useLines().shown !== undefined && !useLines().live;

function togglePicking(): void {
  const stretch = useStretch();
  stretch.isPicking = !stretch.isPicking;
  useLayout().show('profile');
}

/** While they are enabled, these take their keys from the commands that follow them. */
export const EDIT_COMMANDS = {
  'stretch.pick': {
    icon: UnfoldHorizontal,
    enabled: hasLine,
    checked: () => useStretch().isPicking,
    run: togglePicking,
  },
  'stretch.clear': {
    icon: X,
    keys: ['Escape'],
    enabled: () => useStretch().picked !== undefined || useStretch().isPicking,
    run: () => useStretch().clear(),
  },
} satisfies Record<string, Command>;
