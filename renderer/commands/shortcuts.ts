import { openDialogs } from '../ui/dialogs';
import { COMMAND_NAMES, commandOf, type CommandName, isEnabled, runCommand } from './commands';

const IS_MAC = navigator.userAgent.includes('Macintosh');

export function shortcutOf(name: CommandName): string | undefined {
  const keys = commandOf(name).keys?.[0]?.replace('ArrowUp', '↑').replace('ArrowDown', '↓');
  return IS_MAC ? keys?.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : keys;
}

function keysOf(event: KeyboardEvent): string {
  // On a Cyrillic layout a key stands for the Latin letter in its place.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  const control = IS_MAC ? event.metaKey : event.ctrlKey;
  const held = [control && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...held.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}

/** Keys that a text field or an open menu needs for itself. */
const TYPING_KEYS = /^((Shift\+)?.|Delete|Escape|Ctrl\+(Shift\+)?[ZY])$/;
const TAKES_TYPING =
  'input:not([type=checkbox], [type=radio], [type=range], [type=color]), textarea, select, [role=menu], [role=menubar] [data-state=open]';

export function onShortcut(event: KeyboardEvent): void {
  if (openDialogs.value.length > 0 || event.defaultPrevented) return;
  const keys = keysOf(event);
  const field = (event.target as Element).closest<HTMLElement>(TAKES_TYPING);
  if (field && TYPING_KEYS.test(keys)) return;
  const bound = COMMAND_NAMES.filter((name) => commandOf(name).keys?.includes(keys));
  const name = bound.find(isEnabled) ?? bound[0];
  if (!name) return;
  event.preventDefault();
  // Leaving the field commits it, so that Save saves what was just typed.
  field?.blur();
  runCommand(name);
}
