import { ArrowLeftRight, Copy, PencilRuler, PenTool, Trash2 } from '@lucide/vue';
import type { Command, Commands } from '../commands/commands';
import { useLines } from '../lines/lines-store';
import { useMap } from '../map/map-store';
import { hasMap } from '../map/tool-command';
import { t } from '../preferences/wording';
import { addItems } from '../project/items';
import { hasTerrain } from '../terrain/terrain-store';
import { useEditing } from './editing-store';
import { removeHandle } from './remove-handle';
import { reverseLine } from './reverse-line';

const canEdit = (): boolean => useLines().isSelectedShown;

function toggledTool(name: 'edit' | 'draw'): Pick<Command, 'checked' | 'run'> {
  const checked = (): boolean => useMap().tool === name;
  return { checked, run: () => (useMap().tool = checked() ? 'pan' : name) };
}

/** The copy has its origin, so the window shows how far editing takes it from there. */
function copyLine(): void {
  const { id, name, ...line } = useLines().selected!;
  const copy = { ...line, origin: id, name: t('edit.copyOf', { name }) };
  useLines().select(addItems('step.add', 'alternatives', [copy], t('name.line'))[0]!);
}

export const EDIT_COMMANDS = {
  'tool.draw': {
    ...toggledTool('draw'),
    icon: PenTool,
    keys: ['D'],
    enabled: () => hasMap() && hasTerrain(),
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
} satisfies Commands;
