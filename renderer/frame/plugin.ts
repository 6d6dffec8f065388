import type { Component } from 'vue';
import { type CommandName, type Commands, commands } from '../commands/commands';
import { type Panel, type PanelName, panels } from '../dock/panels';
import { fileAdders, layerMakers, lineSections, propertyForms } from '../layers/slots';
import { lineUnderlays, mapMarks, mapOverlays, mapPickers, mapTools } from '../plan/slots';
import { profileHandles, profileOverlays, stretchControls } from '../profile/slots';
import { type MenuPlaces, menuPlaces, type ToolbarPlaces, toolbarPlaces } from './menus';

/** Over the whole window, and under its dialogs. */
export const windowOverlays: Component[] = [];

/** Each is run once, before a project opens, to watch what it must. */
export const starters: (() => void)[] = [];

/** The lists that a plugin may add to. Each is described where it is declared. */
const SLOTS = {
  ...{ layerMakers, fileAdders, propertyForms, lineSections },
  ...{ mapOverlays, mapTools, mapPickers, lineUnderlays, mapMarks },
  ...{ profileOverlays, profileHandles, stretchControls },
  windowOverlays,
  starters,
};

/** All that one folder adds to the window. Declare it with `satisfies`, which keeps its names for `Complete`. */
export interface Plugin extends Partial<typeof SLOTS> {
  commands?: Commands;
  panels?: Partial<Record<PanelName, Panel>>;
  menus?: MenuPlaces;
  toolbars?: ToolbarPlaces;
}

type NamesIn<Given, Part extends keyof Plugin> =
  Given extends Record<Part, infer Table> ? keyof Table : never;
type Missing<Given> =
  Exclude<CommandName, NamesIn<Given, 'commands'>> | Exclude<PanelName, NamesIn<Given, 'panels'>>;
/** Fails the type check, by name, if a command or panel has a title and no plugin gives it. */
type Complete<Given> = [Missing<Given>] extends [never] ? unknown : { missing: Missing<Given> };

/** Once, before anything is drawn. */
export function installPlugins<Given extends readonly Plugin[]>(
  plugins: Given & Complete<Given[number]>,
): void {
  for (const plugin of plugins) {
    Object.assign(commands, plugin.commands);
    Object.assign(panels, plugin.panels);
    menuPlaces.push(plugin.menus ?? {});
    toolbarPlaces.push(plugin.toolbars ?? {});
    for (const [name, slot] of Object.entries<unknown[]>(SLOTS))
      slot.push(...(plugin[name as keyof typeof SLOTS] ?? []));
  }
}
