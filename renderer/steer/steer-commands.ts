import { ChartSpline, Lock, LockOpen, Magnet, Hash, Signature, WandSparkles, Wrench } from '@lucide/vue';
import { gapsBetween, lengthOf, overlapOf } from '../../shared/alignment/chainage';
import type { Commands } from '../commands/commands';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { hasMap, toolCommand } from '../map/tool-command';
import { useSearch } from '../search/search-store';
import { hasTerrain } from '../terrain/terrain-store';
import { useFit } from './fit-store';
import { setLocked } from './locks';
import { canRework, rework } from './rework';

const picked = () => useStretch().picked;
const hasFreePart = (): boolean =>
  canRework() && !!picked() && gapsBetween(useLines().locks, picked()!).length > 0;
const hasLockedPart = (): boolean =>
  canRework() && !!picked() && useLines().locks.some((lock) => lengthOf(overlapOf(lock, picked()!)) > 0);

const canFit = (): boolean => hasTerrain() && !useSearch().isRunning;

export const STEER_COMMANDS = {
  'line.refine': {
    icon: WandSparkles,
    keys: ['Ctrl+Shift+Enter'],
    readsFields: true,
    enabled: canRework,
    run: () => rework('optimize'),
  },
  'line.profile': { icon: ChartSpline, readsFields: true, enabled: canRework, run: () => rework('profile') },
  'line.repair': {
    icon: Wrench,
    keys: ['R'],
    readsFields: true,
    enabled: () => canRework() && useLines().listed!.study.evaluation.violations.length > 0,
    run: () => rework('repair'),
  },
  'line.round': { icon: Hash, readsFields: true, enabled: canRework, run: () => rework('round') },
  'tool.sketch': {
    ...toolCommand('sketch', Signature, 'F'),
    readsFields: true,
    enabled: () => hasMap() && canFit(),
  },
  'line.fit': { icon: Magnet, readsFields: true, enabled: canFit, run: () => useFit().fitReference() },
  'stretch.refine': {
    icon: WandSparkles,
    readsFields: true,
    enabled: hasFreePart,
    run: () => rework('optimize', picked()),
  },
  'stretch.profile': {
    icon: ChartSpline,
    readsFields: true,
    enabled: hasFreePart,
    run: () => rework('profile', picked()),
  },
  'stretch.lock': { icon: Lock, keys: ['K'], enabled: hasFreePart, run: () => setLocked(picked()!, true) },
  'stretch.unlock': {
    icon: LockOpen,
    keys: ['Shift+K'],
    enabled: hasLockedPart,
    run: () => setLocked(picked()!, false),
  },
} satisfies Commands;
