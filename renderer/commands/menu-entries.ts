import type { Component } from 'vue';
import { type CommandName, commands, isEnabled, runCommand, titleOf } from './commands';
import { shortcutOf } from './keys';

interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Component;
  shortcut?: string;
  checked?: boolean;
  disabled?: boolean;
}

export interface Menu {
  label: string;
  entries: MenuEntry[];
}

export type MenuEntry = MenuItem | Menu | '-';

export function menuItem(name: CommandName): MenuItem {
  const { icon, checked, detail } = commands[name];
  return {
    label: [titleOf(name), detail?.()].filter(Boolean).join(': '),
    icon,
    shortcut: shortcutOf(name),
    checked: checked?.(),
    disabled: !isEnabled(name),
    run: () => runCommand(name),
  };
}
