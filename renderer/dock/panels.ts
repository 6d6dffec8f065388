import type { Component } from 'vue';
import type { NamesUnder } from '../preferences/wording';

/** A panel's title is the message `panel.<name>`. */
export type PanelName = NamesUnder<'panel'>;

const GROUPS = ['plan', 'inputs', 'line', 'layers', 'properties', 'checks'] as const;
export type PanelGroup = (typeof GROUPS)[number];

export interface Panel {
  component: Component;
  /** The tabs among which it stands until the user moves it. */
  group: PanelGroup;
  /** It is slow to draw for each new line, so it is drawn only while it can be seen. */
  isCostly?: boolean;
}

/** Filled by the plugins, whose order is the order of a group's tabs. */
export const panels = {} as Record<PanelName, Panel>;

export function tabsOf(group: PanelGroup): PanelName[] {
  return (Object.keys(panels) as PanelName[]).filter((name) => panels[name].group === group);
}

export const panelNames = (): PanelName[] => GROUPS.flatMap(tabsOf);
