import { ChartSpline, Lock, LockOpen, Magnet, WandSparkles, Wrench } from '@lucide/vue';
import { gapsBetween, lengthOf, overlapOf } from '../../shared/alignment/chainage';
import type { Command } from '../commands/command';
import { useLines } from '../lines/lines-store';
import { useSearch } from '../optimize/search-store';
import { useStretch } from '../profile/stretch-store';
import { useTerrain } from '../terrain/terrain-store';
import { useFit } from './fit-store';
import { setLocked } from './locks';
import { canRework, rework } from './rework';

const picked = () => useStretch().picked;
const hasFreePart = (): boolean =>
  canRework() && !!picked() && gapsBetween(useLines().locks, picked()!).length > 0;
const hasLockedPart = (): boolean =>
  canRework() && !!picked() && useLines().locks.some((lock) => lengthOf(overlapOf(lock, picked()!)) > 0);

export const canFit = (): boolean => useTerrain().ready !== undefined && !useSearch().isRunning;

export const STEER_COMMANDS = {
  'line.refine': {
    icon: WandSparkles,
    keys: ['Ctrl+Shift+Enter'],
    enabled: canRework,
    run: () => rework('optimize'),
  },
  'line.profile': { icon: ChartSpline, enabled: canRework, run: () => rework('profile') },
  'line.repair': {
    icon: Wrench,
    keys: ['R'],
    enabled: () => canRework() && useLines().listed!.study.evaluation.violations.length > 0,
    run: () => rework('repair'),
  },
  'line.fit': { icon: Magnet, enabled: canFit, run: () => useFit().fitReference() },
  'stretch.refine': { icon: WandSparkles, enabled: hasFreePart, run: () => rework('optimize', picked()) },
  'stretch.profile': { icon: ChartSpline, enabled: hasFreePart, run: () => rework('profile', picked()) },
  'stretch.lock': { icon: Lock, keys: ['K'], enabled: hasFreePart, run: () => setLocked(picked()!, true) },
  'stretch.unlock': {
    icon: LockOpen,
    keys: ['Shift+K'],
    enabled: hasLockedPart,
    run: () => setLocked(picked()!, false),
  },
} satisfies Record<string, Command>;
