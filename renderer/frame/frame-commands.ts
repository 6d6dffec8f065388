import { FilePlus, FolderOpen, Globe, Package, Redo2, Save, Sparkles, Undo2 } from '@lucide/vue';
import type { MessageKey } from '../../shared/text/catalogue';
import type { Commands } from '../commands/commands';
import { useLayout } from '../dock/layout-store';
import { useMap } from '../map/map-store';
import { t } from '../preferences/wording';
import { hasProject, useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { changeProjectSystem } from '../terrain/ask-system';
import { packProject } from '../terrain/data-files';
import { useTerrain } from '../terrain/terrain-store';
import { showDemo } from './demo';

/** What undo or redo would take next. */
function nameOfLast(steps: { label: MessageKey }[]): string | undefined {
  const label = useMap().unfinished ? 'step.corner' : steps.at(-1)?.label;
  return label && t(label);
}

export const FRAME_COMMANDS = {
  'project.new': { icon: FilePlus, keys: ['Ctrl+N'], run: () => useSession().create() },
  'project.open': { icon: FolderOpen, keys: ['Ctrl+O'], run: () => useSession().open() },
  'project.demo': { icon: Sparkles, run: showDemo },
  'project.save': { icon: Save, keys: ['Ctrl+S'], enabled: hasProject, run: () => useSession().save() },
  'project.saveAs': { keys: ['Ctrl+Shift+S'], enabled: hasProject, run: () => useSession().saveAs() },
  'project.pack': { icon: Package, enabled: hasProject, run: packProject },
  'project.system': {
    icon: Globe,
    enabled: () => useTerrain().ready?.placement.isLocal === false,
    run: changeProjectSystem,
  },
  'project.close': { enabled: hasProject, run: () => useSession().close() },
  'project.quit': { keys: ['Ctrl+Q'], run: () => useSession().quit() },

  'edit.undo': {
    icon: Undo2,
    keys: ['Ctrl+Z'],
    enabled: () => !!useMap().unfinished || useProject().past.length > 0,
    detail: () => nameOfLast(useProject().past),
    run: () => (useMap().unfinished?.takeBack ?? useProject().undo)(),
  },
  'edit.redo': {
    icon: Redo2,
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    enabled: () => (useMap().unfinished ? !!useMap().unfinished!.putBack : useProject().future.length > 0),
    detail: () => nameOfLast(useProject().future),
    run: () => (useMap().unfinished?.putBack ?? useProject().redo)(),
  },

  'view.resetLayout': { enabled: hasProject, run: () => useLayout().reset() },
  'view.menu': {
    keys: ['F10'],
    run: () => document.querySelector<HTMLElement>('[role=menubar] button')?.focus(),
  },
} satisfies Commands;
