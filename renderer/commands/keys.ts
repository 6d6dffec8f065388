import { type CommandName, commandNames, commands, isEnabled } from './commands';

const IS_MAC = navigator.userAgent.includes('Macintosh');

export function shortcutOf(name: CommandName): string | undefined {
  const keys = commands[name].keys?.[0]?.replace('ArrowUp', '↑').replace('ArrowDown', '↓');
  return IS_MAC ? keys?.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : keys;
}

export function keysOf(event: KeyboardEvent): string {
  // On a Cyrillic layout a key stands for the Latin letter in its place.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  const control = IS_MAC ? event.metaKey : event.ctrlKey;
  const held = [control && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...held.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}

/** Of the enabled commands that share the keys, that of the last plugin: a feature goes before the workbench. */
export function commandOfKeys(keys: string): CommandName | undefined {
  const bound = commandNames().filter((name) => commands[name].keys?.includes(keys));
  return bound.findLast(isEnabled) ?? bound.at(-1);
}
