import type { DockviewApi, SerializedDockview } from 'dockview-vue';
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';
import { type PanelGroup, type PanelName, panels, tabsOf } from './panels';

const SETTLE_MS = 500;
/** What the plan keeps of the dock's height over a strip, and what the strip takes of the rest. */
const [PLAN_OVER_STRIP, STRIP_SHARE] = [0.32, 0.4];
const titleOf = (name: PanelName): string => t(`panel.${name}`);

export const useLayout = defineStore('layout', () => {
  const preferences = usePreferences();
  const openPanels = shallowRef<string[]>([]);
  let dock: DockviewApi | undefined;

  function add(name: PanelName, position?: Parameters<DockviewApi['addPanel']>[0]['position']): void {
    dock!.addPanel({
      id: name,
      component: name,
      title: titleOf(name),
      position,
      minimumWidth: 160,
      minimumHeight: 90,
    });
  }

  const firstOf = (group: PanelGroup): PanelName => tabsOf(group)[0]!;

  function addGroup(group: PanelGroup, beside?: PanelGroup, direction?: 'left' | 'right' | 'below'): void {
    const first = firstOf(group);
    add(first, beside && { referencePanel: firstOf(beside), direction });
    for (const name of tabsOf(group).slice(1)) add(name, { referencePanel: first });
    dock!.getPanel(first)!.api.setActive();
  }

  function reset(): void {
    if (!dock) return;
    dock.clear();
    addGroup('plan');
    addGroup('layers', 'plan', 'left');
    addGroup('inputs', 'plan', 'right');
    addGroup('line', 'plan', 'below');
    addGroup('properties', 'layers', 'below');
    addGroup('checks', 'inputs', 'below');
    const lower = Math.round(Math.min(dock.height * 0.47, 400));
    const sizes: [PanelGroup, { width?: number; height?: number }][] = [
      ['layers', { width: 236 }],
      ['inputs', { width: 320 }],
      ['line', { height: lower }],
      ['properties', { height: lower }],
      ['checks', { height: Math.round(dock.height * 0.36) }],
    ];
    for (const [group, size] of sizes) dock.getPanel(firstOf(group))!.group.api.setSize(size);
    dock.getPanel('plan')!.api.setActive();
  }

  function retitle(): void {
    for (const panel of dock?.panels ?? []) panel.api.setTitle(titleOf(panel.id as PanelName));
  }
  watch(() => preferences.language, retitle);

  function attach(api: DockviewApi): void {
    dock = api;
    try {
      api.fromJSON(preferences.chosen.layout as SerializedDockview);
      retitle();
    } catch {
      // None was saved yet, or it names a panel that this version does not have.
      reset();
    }
    let timer: number | undefined;
    openPanels.value = api.panels.map(({ id }) => id);
    api.onDidLayoutChange(() => {
      openPanels.value = api.panels.map(({ id }) => id);
      clearTimeout(timer);
      timer = setTimeout(() => api === dock && void preferences.choose({ layout: api.toJSON() }), SETTLE_MS);
    });
  }

  function detach(): void {
    dock = undefined;
  }

  /** Brings a panel to the front; a closed one reopens beside its default neighbours. */
  function show(name: PanelName): void {
    if (!dock) return;
    const neighbour = tabsOf(panels[name].group).find((other) => dock!.getPanel(other));
    if (!dock.getPanel(name)) add(name, neighbour ? { referencePanel: neighbour } : { direction: 'right' });
    dock.getPanel(name)!.api.setActive();
  }

  /** Brings to the front a panel that holds such an element. A tab behind another is no part of the document. */
  function showPanelWith(selector: string): void {
    dock?.panels.find(({ view }) => view.content.element.querySelector(selector))?.api.setActive();
  }

  /** Gives a panel a strip of its own under another, so that both are seen. */
  function dockUnder(name: PanelName, other: PanelName): void {
    show(other);
    const [panel, above] = [dock?.getPanel(name), dock?.getPanel(other)];
    if (!panel || !above) return;
    panel.api.moveTo({ group: above.group, position: 'bottom' });
    // From the top down, since a group takes its room from those below it.
    const plan = dock!.getPanel('plan')?.group;
    if (plan && plan !== above.group && plan.width === above.group.width)
      plan.api.setSize({ height: Math.round(dock!.height * PLAN_OVER_STRIP) });
    const both = above.group.height + panel.group.height;
    above.group.api.setSize({ height: Math.round(both * (1 - STRIP_SHARE)) });
    above.api.setActive();
  }

  function toggle(name: PanelName): void {
    const panel = dock?.getPanel(name);
    if (panel?.api.isVisible) panel.api.close();
    else show(name);
  }

  return { openPanels, attach, detach, reset, show, showPanelWith, dockUnder, toggle };
});
