import {
  ArrowDown,
  ArrowUp,
  Box,
  CircleDot,
  Diamond,
  Droplets,
  Fence,
  FileInput,
  FileOutput,
  FilePlus,
  FolderInput,
  FolderOpen,
  FolderPlus,
  Globe,
  Hand,
  ImagePlus,
  Info,
  Link,
  MapPin,
  Maximize,
  MountainSnow,
  Package,
  Pentagon,
  Play,
  Redo2,
  RefreshCw,
  Ruler,
  Save,
  Scan,
  Shapes,
  Signature,
  Sparkles,
  SplinePointer,
  Square,
  Trash2,
  Undo2,
  Waypoints,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import { EDIT_COMMANDS } from '../edit/edit-commands';
import { exportSelectedLine } from '../export/export-line';
import { chooseLayers, chooseTerrainFolder } from '../files/add-files';
import { useLayout } from '../frame/layout-store';
import { type Notice, useNotices } from '../frame/notices-store';
import { showManual } from '../help/show-manual';
import { useRules } from '../inputs/rules-store';
import { offerWater } from '../land/offer-water';
import { useLayers } from '../layers/layers-store';
import { importLine } from '../lines/import-line';
import { useLines } from '../lines/lines-store';
import { type Tool, useMap } from '../map/map-store';
import { useSearch } from '../optimize/search-store';
import { t } from '../preferences/wording';
import { packProject, relink } from '../project/data-files';
import { showDemo } from '../project/demo';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { canFit, STEER_COMMANDS } from '../steer/steer-commands';
import { SWEEP_COMMANDS } from '../sweep/sweep-commands';
import { rereadTerrain } from '../terrain/add-terrain';
import { changeProjectSystem } from '../terrain/ask-system';
import { useTerrain } from '../terrain/terrain-store';
import { showDialog } from '../ui/dialogs';
import { focusRefusedField } from '../ui/refused-field';
import type { Command } from './command';
import AboutDialog from '../frame/AboutDialog.vue';

const isOpen = (): boolean => useProject().isOpen;
const hasMap = (): boolean => useMap().view !== undefined;
const hasTerrain = (): boolean => useTerrain().ready !== undefined;
const isNotReading = (): boolean => useTerrain().progress === undefined;

function tool(name: Tool, icon: Command['icon'], ...keys: string[]): Command {
  return {
    icon,
    keys,
    enabled: hasMap,
    checked: () => useMap().tool === name,
    run: () => (useMap().tool = name),
  };
}

function shiftLayer(icon: Command['icon'], key: string, places: number): Command {
  const layers = () => useLayers();
  const run = (): void =>
    layers().move(layers().pickedLayer!.key, layers().all.indexOf(layers().pickedLayer!) + places);
  return { icon, keys: [key], enabled: () => layers().pickedLayer !== undefined, run };
}

async function focusName(): Promise<void> {
  useLayout().show('properties');
  // Once a menu that led here has closed, and handed the focus back.
  await new Promise((resolve) => setTimeout(resolve, 50));
  document.querySelector<HTMLInputElement>('input[data-name]')?.select();
}

/** Everything that a menu, a button or a key can do. Its title is the message `command.<name>`. */
const COMMANDS = {
  ...EDIT_COMMANDS,
  ...STEER_COMMANDS,
  ...SWEEP_COMMANDS,

  'project.new': { icon: FilePlus, keys: ['Ctrl+N'], run: () => useSession().create() },
  'project.open': { icon: FolderOpen, keys: ['Ctrl+O'], run: () => useSession().open() },
  'project.demo': { icon: Sparkles, run: showDemo },
  'project.save': { icon: Save, keys: ['Ctrl+S'], enabled: isOpen, run: () => useSession().save() },
  'project.saveAs': { keys: ['Ctrl+Shift+S'], enabled: isOpen, run: () => useSession().saveAs() },
  'project.pack': { icon: Package, enabled: isOpen, run: packProject },
  'project.system': {
    icon: Globe,
    enabled: () => useTerrain().ready?.placement.isLocal === false,
    run: changeProjectSystem,
  },
  'project.close': { enabled: isOpen, run: () => useSession().close() },
  'project.quit': { keys: ['Ctrl+Q'], run: () => useSession().quit() },

  'edit.undo': {
    icon: Undo2,
    keys: ['Ctrl+Z'],
    enabled: () => !!useMap().unfinished || useProject().past.length > 0,
    run: () => (useMap().unfinished?.takeBack ?? useProject().undo)(),
  },
  'edit.redo': {
    icon: Redo2,
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    enabled: () => (useMap().unfinished ? !!useMap().unfinished!.putBack : useProject().future.length > 0),
    run: () => (useMap().unfinished?.putBack ?? useProject().redo)(),
  },

  'view.zoomIn': { icon: ZoomIn, enabled: hasMap, run: () => useMap().view!.zoomIn() },
  'view.zoomOut': { icon: ZoomOut, enabled: hasMap, run: () => useMap().view!.zoomOut() },
  'view.full': {
    icon: Maximize,
    keys: ['Ctrl+Shift+F'],
    enabled: hasMap,
    run: () => useMap().zoomTo(useTerrain().site?.bounds),
  },
  'view.3d': {
    icon: Box,
    keys: ['3'],
    enabled: () => hasMap() && hasTerrain(),
    checked: () => useMap().is3d,
    run: () => (useMap().is3d = !useMap().is3d),
  },
  'view.resetLayout': { enabled: isOpen, run: () => useLayout().reset() },

  'layer.addTerrain': {
    icon: MountainSnow,
    keys: ['Ctrl+Shift+R'],
    enabled: isNotReading,
    run: () => chooseLayers('terrain'),
  },
  'layer.addFolder': { icon: FolderPlus, enabled: isNotReading, run: chooseTerrainFolder },
  'layer.addFeatures': {
    icon: Shapes,
    keys: ['Ctrl+Shift+V'],
    enabled: hasTerrain,
    run: () => chooseLayers('features'),
  },
  'layer.addBackdrop': { icon: ImagePlus, enabled: hasTerrain, run: () => chooseLayers('backdrop') },
  'layer.findWater': { icon: Droplets, enabled: hasTerrain, run: offerWater },
  'layer.zoom': {
    icon: Scan,
    keys: ['Z'],
    enabled: () => hasMap() && useLayers().picked !== undefined,
    run: () => useMap().zoomTo(useLayers().pickedBounds()),
  },
  'layer.rename': {
    keys: ['F2'],
    enabled: () => !!(useLayers().pickedLayer ?? useLayers().pickedFeature),
    run: focusName,
  },
  'layer.raise': shiftLayer(ArrowUp, 'Alt+ArrowUp', -1),
  'layer.lower': shiftLayer(ArrowDown, 'Alt+ArrowDown', 1),
  'layer.remove': {
    icon: Trash2,
    keys: ['Delete'],
    enabled: () => useLayers().canRemove,
    run: () => useLayers().removePicked(),
  },
  'layer.relink': {
    icon: Link,
    enabled: () => useTerrain().missing.length > 0,
    run: () => relink(useTerrain().missing[0]!),
  },
  'layer.reload': {
    icon: RefreshCw,
    enabled: () => useProject().current.dem.length > 0 && isNotReading(),
    run: rereadTerrain,
  },

  'tool.pan': tool('pan', Hand, 'Escape'),
  'tool.identify': tool('identify', Info, 'I'),
  'tool.measure': tool('measure', Ruler, 'M'),
  'tool.ends': { ...tool('from', MapPin, 'E'), checked: () => ['from', 'to'].includes(useMap().tool) },
  'tool.zone': tool('zone', Pentagon, 'N'),
  'tool.crossing': tool('crossing', Waypoints, 'C'),
  'tool.station': tool('station', CircleDot, 'S'),
  'tool.via': tool('via', Diamond, 'P'),
  'tool.corridor': tool('corridor', Fence, 'O'),
  'tool.sketch': { ...tool('sketch', Signature, 'F'), enabled: () => hasMap() && canFit() },
  'tool.reshape': {
    ...tool('reshape', SplinePointer, 'V'),
    enabled: () => hasMap() && !('x' in (useLayers().pickedFeature ?? { x: 0 })),
  },

  'line.optimize': {
    icon: Play,
    keys: ['Ctrl+Enter'],
    enabled: () => useSearch().canStart,
    run: () => useSearch().start(),
  },
  'line.stop': {
    icon: Square,
    keys: ['Ctrl+.'],
    enabled: () => useSearch().isRunning,
    run: () => useSearch().stop(),
  },
  'line.import': { icon: FileInput, enabled: hasTerrain, run: importLine },
  'line.export': {
    icon: FileOutput,
    keys: ['Ctrl+E'],
    enabled: () => useLines().current !== undefined,
    run: exportSelectedLine,
  },
  'rules.load': { icon: FolderInput, enabled: isOpen, run: () => useRules().load() },
  'rules.save': { icon: Save, enabled: isOpen, run: () => useRules().save() },

  'view.menu': {
    keys: ['F10'],
    run: () => document.querySelector<HTMLElement>('[role=menubar] button')?.focus(),
  },
  'help.manual': { keys: ['F1'], run: showManual },
  'help.about': { run: () => showDialog(AboutDialog) },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export const commandOf = (name: CommandName): Command => COMMANDS[name];
export const isEnabled = (name: CommandName): boolean => commandOf(name).enabled?.() ?? true;

/** A field that has refused its text still stands for its older value, which these would go ahead with. */
const READING_FIELDS: CommandName[] = [
  ...(['line.optimize', 'line.sweep', 'line.corridorMap', 'line.fit', 'tool.sketch', 'rules.save'] as const),
  ...(['line.refine', 'line.profile', 'line.repair', 'stretch.refine', 'stretch.profile'] as const),
];

function isHeldBack(name: CommandName): boolean {
  const field = READING_FIELDS.includes(name) ? focusRefusedField(document) : undefined;
  if (!field) return false;
  const notice: Notice = { level: 'warning', text: t('number.mendFirst', { field: field.ariaLabel ?? '' }) };
  useNotices().show(notice);
  for (const type of ['input', 'keydown'])
    field.addEventListener(type, () => useNotices().dismiss(notice), { once: true });
  return true;
}

export function runCommand(name: CommandName): void {
  if (!isEnabled(name) || isHeldBack(name)) return;
  Promise.resolve(commandOf(name).run()).catch(useNotices().report);
}
