import { ArrowLeftRight, Copy, PencilRuler, PenTool, Trash2, UnfoldHorizontal, X } from '@lucide/vue';
import type { Command } from '../commands/command';
import { useLayout } from '../frame/layout-store';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import { useStretch } from '../profile/stretch-store';
import { addItems } from '../project/features';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { useEditing } from './editing-store';
import { removeHandle } from './remove-handle';
import { reverseLine } from './reverse-line';

const canEdit = (): boolean => useLines().isSelectedShown;

function toggledTool(name: 'edit' | 'draw'): Pick<Command, 'checked' | 'run'> {
  const checked = (): boolean => useMap().tool === name;
  return { checked, run: () => (useMap().tool = checked() ? 'pan' : name) };
}

function togglePicking(): void {
  const stretch = useStretch();
  stretch.isPicking = !stretch.isPicking;
  useLayout().show('profile');
}

/** The copy has its origin, so the window shows how far editing takes it from there. */
function copyLine(): void {
  const { id, name, ...line } = useLines().selected!;
  const copy = { ...line, origin: id, name: t('edit.copyOf', { name }) };
  [useProject().selected] = addItems('step.add', 'alternatives', [copy], t('name.line'));
}

/** While they are enabled, these take their keys from the commands that follow them. */
export const EDIT_COMMANDS = {
  'tool.draw': {
    ...toggledTool('draw'),
    icon: PenTool,
    keys: ['D'],
    enabled: () => useMap().view !== undefined && useTerrain().ready !== undefined,
  },
  'tool.edit': { ...toggledTool('edit'), icon: PencilRuler, keys: ['L'], enabled: canEdit },
  'edit.removeHandle': {
    icon: Trash2,
    keys: ['Delete'],
    enabled: () => useEditing().selection !== undefined,
    run: () => removeHandle(useEditing().selection!),
  },
  'line.copy': { icon: Copy, enabled: canEdit, run: copyLine },
  'line.reverse': { icon: ArrowLeftRight, enabled: canEdit, run: reverseLine },
  'stretch.pick': {
    icon: UnfoldHorizontal,
    enabled: canEdit,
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
