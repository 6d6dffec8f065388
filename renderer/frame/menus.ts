import type { CommandName } from '../commands/commands';
import { type Menu, type MenuEntry, menuItem } from '../commands/menu-entries';
import { t } from '../preferences/wording';

/** The groups of each menu, with a line between them. */
const MENUS = {
  project: ['project.open', 'project.save', 'project.system', 'project.close'],
  edit: ['edit.undo', 'edit.line', 'edit.land'],
  view: ['view.tools', 'view.zoom', 'view.panels'],
  layer: ['layer.add', 'layer.picked', 'layer.files'],
  line: ['line.search', 'line.rework', 'line.stretch', 'line.rules', 'line.exchange'],
  settings: ['settings'],
  help: ['help'],
} as const;

/** The groups of each toolbar. */
const TOOLBARS = [
  ['project'],
  ['undo'],
  ['add'],
  ['view'],
  ['ask'],
  ['land'],
  ['edit'],
  ['search', 'stop'],
  ['analysis'],
] as const;

/** What a plugin adds to the groups of the menus: commands, or entries that are made when the menu is drawn. */
export type MenuPlaces = Partial<
  Record<(typeof MENUS)[keyof typeof MENUS][number], (CommandName | (() => MenuEntry))[]>
>;
export type ToolbarPlaces = Partial<Record<(typeof TOOLBARS)[number][number], CommandName[]>>;

/** Filled by the plugins, whose order is the order within a group. */
export const menuPlaces: MenuPlaces[] = [];
export const toolbarPlaces: ToolbarPlaces[] = [];

function entriesOf(group: keyof MenuPlaces): MenuEntry[] {
  return menuPlaces
    .flatMap((places) => places[group] ?? [])
    .map((entry) => (typeof entry === 'string' ? menuItem(entry) : entry()));
}

export function menus(): Menu[] {
  return (Object.keys(MENUS) as (keyof typeof MENUS)[]).map((name) => ({
    label: t(`menu.${name}`),
    entries: MENUS[name].flatMap((group): MenuEntry[] => ['-', ...entriesOf(group)]).slice(1),
  }));
}

export function toolbars(): CommandName[][] {
  return TOOLBARS.map((groups) =>
    groups.flatMap((group) => toolbarPlaces.flatMap((places) => places[group] ?? [])),
  );
}
