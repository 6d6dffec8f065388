import type { Component } from 'vue';
import { LANGUAGE_NAMES, LANGUAGES } from '../../shared/text/catalogue';
import { CHAINAGE_STYLES } from '../../shared/text/numbers';
import { fileNameOf } from '../../shared/wire/files';
import { THEMES } from '../../shared/wire/preferences';
import { PANEL_NAMES, useLayout } from '../frame/layout-store';
import { useMap } from '../map/map-store';
import { usePreferences } from '../preferences/preferences-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { showDialog } from '../ui/dialogs';
import { type CommandName, commandOf, isEnabled, runCommand } from './commands';
import { shortcutOf } from './shortcuts';
import ShortcutsDialog from './ShortcutsDialog.vue';

interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Component;
  shortcut?: string;
  checked?: boolean;
  disabled?: boolean;
}

interface Menu {
  label: string;
  entries: MenuEntry[];
}

export type MenuEntry = MenuItem | Menu | '-';

export const TOOLBARS: CommandName[][] = [
  ['project.new', 'project.open', 'project.save', 'line.export'],
  ['edit.undo', 'edit.redo'],
  ['layer.addTerrain', 'layer.addFeatures', 'layer.addBackdrop', 'layer.findWater'],
  ['tool.pan', 'view.zoomIn', 'view.zoomOut', 'view.full', 'view.3d'],
  ['tool.identify', 'tool.measure'],
  ['tool.ends', 'tool.via', 'tool.station', 'tool.corridor', 'tool.zone', 'tool.crossing', 'tool.reshape'],
  ['tool.draw', 'tool.edit'],
  ['line.optimize', 'line.refine', 'line.repair', 'tool.sketch', 'line.stop'],
  ['line.corridorMap'],
];

/** Beside the picked stretch, in the profile's bar. */
export const STRETCH_COMMANDS: CommandName[] = [
  'stretch.refine',
  'stretch.lock',
  'stretch.unlock',
  'stretch.clear',
];

function item(name: CommandName, detail?: string): MenuItem {
  const { icon, checked } = commandOf(name);
  const label = detail ? `${t(`command.${name}`)}: ${detail}` : t(`command.${name}`);
  return {
    label,
    icon,
    shortcut: shortcutOf(name),
    checked: checked?.(),
    disabled: !isEnabled(name),
    run: () => runCommand(name),
  };
}

export const items = (...names: (CommandName | '-')[]): MenuEntry[] =>
  names.map((name) => (name === '-' ? name : item(name)));

function settings(): MenuEntry[] {
  const preferences = usePreferences();
  const { theme, chainage } = preferences.chosen;
  return [
    {
      label: t('menu.theme'),
      entries: THEMES.map((value) => ({
        label: t(`theme.${value}`),
        checked: value === theme,
        run: () => preferences.choose({ theme: value }),
      })),
    },
    {
      label: t('menu.language'),
      entries: LANGUAGES.map((value) => ({
        label: LANGUAGE_NAMES[value],
        checked: value === preferences.language,
        run: () => preferences.choose({ language: value }),
      })),
    },
    {
      label: t('band.chainage'),
      entries: CHAINAGE_STYLES.map((value) => ({
        label: t(`chainage.${value}`),
        checked: value === chainage,
        run: () => preferences.choose({ chainage: value }),
      })),
    },
  ];
}

export function menus(): Menu[] {
  const project = useProject();
  const session = useSession();
  const layout = useLayout();
  const recent = session.recent.map(({ path }) => ({
    label: fileNameOf(path),
    run: () => session.open(path),
  }));
  const panels = PANEL_NAMES.map((name) => ({
    label: t(`panel.${name}`),
    checked: layout.openPanels.includes(name),
    run: () => layout.toggle(name),
  }));
  const [undone, redone] = [project.past, project.future].map((steps) =>
    useMap().unfinished ? 'step.corner' : steps.at(-1)?.label,
  );
  return [
    {
      label: t('menu.project'),
      entries: [
        ...items('project.new', 'project.open'),
        { label: t('menu.recent'), entries: recent },
        ...items(
          'project.demo',
          '-',
          'project.save',
          'project.saveAs',
          'project.pack',
          'line.export',
          '-',
          'project.system',
          '-',
          'project.close',
          'project.quit',
        ),
      ],
    },
    {
      label: t('menu.edit'),
      entries: [
        item('edit.undo', undone && t(undone)),
        item('edit.redo', redone && t(redone)),
        ...items(
          '-',
          'tool.draw',
          'tool.edit',
          'edit.removeHandle',
          'line.copy',
          'line.reverse',
          '-',
          'tool.ends',
          'tool.via',
          'tool.station',
          'tool.corridor',
          'tool.zone',
          'tool.crossing',
          'tool.reshape',
        ),
      ],
    },
    {
      label: t('menu.view'),
      entries: [
        ...items(
          'tool.pan',
          'tool.identify',
          'tool.measure',
          '-',
          'view.zoomIn',
          'view.zoomOut',
          'view.full',
          'view.3d',
          '-',
        ),
        { label: t('menu.panels'), entries: project.isOpen ? panels : [] },
        item('view.resetLayout'),
      ],
    },
    {
      label: t('menu.layer'),
      entries: items(
        'layer.addTerrain',
        'layer.addFolder',
        'layer.addFeatures',
        'layer.addBackdrop',
        'layer.findWater',
        '-',
        'layer.zoom',
        'layer.rename',
        'layer.raise',
        'layer.lower',
        'layer.remove',
        '-',
        'layer.relink',
        'layer.reload',
      ),
    },
    {
      label: t('menu.line'),
      entries: items(
        'line.optimize',
        'line.stop',
        'line.corridorMap',
        'line.sweep',
        '-',
        'line.refine',
        'line.profile',
        'line.repair',
        'tool.sketch',
        'line.fit',
        '-',
        'stretch.refine',
        'stretch.profile',
        'stretch.lock',
        'stretch.unlock',
        '-',
        'rules.load',
        'rules.save',
        '-',
        'line.import',
        'line.export',
      ),
    },
    { label: t('menu.settings'), entries: settings() },
    {
      label: t('menu.help'),
      entries: [
        item('help.manual'),
        { label: t('command.help.shortcuts'), run: () => showDialog(ShortcutsDialog) },
        item('help.about'),
      ],
    },
  ];
}
