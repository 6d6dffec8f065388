import { nextTick } from 'vue';
import { type CommandName, runCommand } from '../commands/commands';
import { commandOfKeys, keysOf } from '../commands/keys';
import { useLayers } from '../layers/layers-store';
import { useMap } from '../map/map-store';
import { openDialogs } from '../ui/dialogs';

const TEXT_FIELD = 'input:not([type=checkbox], [type=radio], [type=range], [type=color]), textarea';
const MENU = '[role=menu], [role=menubar] [data-state=open]';
const TYPING_KEYS = /^((Shift\+)?.|Delete|Backspace)$/;
const UNDO_KEYS = /^Ctrl\+(Shift\+)?[ZY]$/;

/** Whether the focused control needs the keys for itself. A field has no undo of its own once its text is taken. */
function keeps(control: Element, keys: string): boolean {
  if (TYPING_KEYS.test(keys)) return true;
  if (control.matches('select')) return false;
  return keys === 'Escape' || (UNDO_KEYS.test(keys) && !control.matches('[data-settled=true]'));
}

/** What the active tool makes of the keys. Undo and redo ask the tool themselves, as they have buttons too. */
function commandOfTool(keys: string): CommandName | undefined {
  const { tool, unfinished } = useMap();
  if (unfinished && (keys === 'Delete' || keys === 'Backspace')) return 'edit.undo';
  return keys === 'Escape' && tool !== 'pan' && tool !== 'edit' ? 'tool.pan' : undefined;
}

/** Under a tool, Delete is meant for the tool's own things: it removes a whole layer only from the list of layers. */
function isStrayDelete({ repeat, target }: KeyboardEvent): boolean {
  const { tool } = useMap();
  if (repeat) return true;
  if (tool === 'pan' || tool === 'identify' || (target as Element).closest('[data-panel=layers]'))
    return false;
  return tool === 'draw' || !useLayers().pickedFeature;
}

/** Keys go to the control that is being typed in, then to the active tool, the focused panel, and the project. */
export async function onShortcut(event: KeyboardEvent): Promise<void> {
  if (openDialogs.value.length > 0 || event.defaultPrevented) return;
  const keys = keysOf(event);
  const control = (event.target as Element).closest<HTMLElement>(`${TEXT_FIELD}, select, ${MENU}`);
  if (control && keeps(control, keys)) return;
  const name = commandOfTool(keys) ?? commandOfKeys(keys);
  if (!name || (name === 'layer.remove' && isStrayDelete(event))) return;
  event.preventDefault();
  if (control && !UNDO_KEYS.test(keys)) {
    // Leaving the field commits it, so that Save saves what was just typed, or shows that it is refused.
    control.blur();
    await nextTick();
  }
  runCommand(name);
}
