import type { Component } from 'vue';
import { useLayout } from '../dock/layout-store';
import { t, type NamesUnder } from '../preferences/wording';
import { type Notice, useNotices } from '../ui/notices-store';
import { focusRefusedField, REFUSED_FIELD } from '../ui/refused-field';

/** A command's title is the message `command.<name>`. */
export type CommandName = NamesUnder<'command'>;

/** Something that a menu, a button or a key can do. */
export interface Command {
  icon?: Component;
  /** Such as `Ctrl+Shift+S`, where Ctrl is Cmd on a Mac. Menus show the first. */
  keys?: string[];
  enabled?: () => boolean;
  checked?: () => boolean;
  /** What a menu adds to the title. */
  detail?: () => string | undefined;
  /** It would go ahead with the older value of a field that has refused its text, so such a field holds it back. */
  readsFields?: boolean;
  run: () => unknown;
}

export type Commands = Partial<Record<CommandName, Command>>;

/** Filled by the plugins. */
export const commands = {} as Record<CommandName, Command>;

export const commandNames = (): CommandName[] => Object.keys(commands) as CommandName[];
export const titleOf = (name: CommandName): string => t(`command.${name}`);
/** For a tooltip or a heading: without the dots that promise a dialog. */
export const plainTitleOf = (name: CommandName): string => titleOf(name).replace('…', '');
export const isEnabled = (name: CommandName): boolean => commands[name].enabled?.() ?? true;

function isHeldBack(name: CommandName): boolean {
  if (!commands[name].readsFields) return false;
  useLayout().showPanelWith(REFUSED_FIELD);
  const field = focusRefusedField(document);
  if (!field) return false;
  const notice: Notice = { level: 'warning', text: t('number.mendFirst', { field: field.ariaLabel ?? '' }) };
  useNotices().show(notice);
  for (const type of ['input', 'keydown'])
    field.addEventListener(type, () => useNotices().dismiss(notice), { once: true });
  return true;
}

export function runCommand(name: CommandName): void {
  if (!isEnabled(name) || isHeldBack(name)) return;
  Promise.resolve(commands[name].run()).catch(useNotices().report);
}
