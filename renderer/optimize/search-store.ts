import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { inputsOf } from '../../shared/project/inputs';
import type { Project } from '../../shared/project/project';
import {
  DEFAULT_SETTINGS,
  type FoundLine,
  type SearchOutcome,
  type SearchProgress,
} from '../../shared/search/search';
import { call, onEvent } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useNotices } from '../frame/notices-store';
import { useLines } from '../lines/lines-store';
import { money, t } from '../preferences/wording';
import { addItems } from '../project/features';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';

/** Between two live lines, so that drawing them takes little from the search. */
const LIVE_PAUSE_MS = 400;

interface Run {
  id: string;
  startedAt: number;
  best?: FoundLine;
}

export const useSearch = defineStore('search', () => {
  const project = useProject();
  const terrain = useTerrain();
  const lines = useLines();
  const notices = useNotices();
  const run = shallowRef<Run>();
  const progress = shallowRef<SearchProgress>();
  /** Of the latest search: each cheaper line, and when it came. */
  const costCurve = shallowRef<{ seconds: number; cost: number }[]>([]);
  const seconds = shallowRef(0);

  const isRunning = computed(() => run.value !== undefined);
  const settings = computed(() => ({ ...DEFAULT_SETTINGS, ...project.current.search }));
  const canStart = computed(
    () => !run.value && !!terrain.ready && !!project.current.from && !!project.current.to,
  );

  const showLive = latestOnly(async (shown: Run) => {
    if (shown !== run.value || !terrain.ready) return;
    const { line } = await lines.judge(shown.best!.alignment, terrain.ready.id);
    if (shown === run.value) lines.live = line;
    await new Promise((resolve) => setTimeout(resolve, LIVE_PAUSE_MS));
  });

  const tick = ({ startedAt }: Run): number => (seconds.value = (performance.now() - startedAt) / 1000);
  onEvent('searchProgress', (event) => {
    if (event.id !== run.value?.id) return;
    progress.value = event.progress;
    tick(run.value);
  });
  onEvent('searchLine', ({ id, line }) => {
    if (id !== run.value?.id) return;
    run.value.best = line;
    costCurve.value = [...costCurve.value, { seconds: tick(run.value), cost: line.evaluation.cost }];
    void showLive(run.value);
  });

  async function keep(found: FoundLine[], from: Project, title: string, current: Run): Promise<void> {
    if (!found[0]) return;
    await lines.prepare(found[0].alignment);
    if (current !== run.value) return;
    const made = { inputs: inputsOf(from), settings: { ...DEFAULT_SETTINGS, ...from.search } };
    const alternatives = found.map(({ alignment, evaluation }) => ({
      ...made,
      alignment,
      cost: evaluation.cost,
    }));
    [project.selected] = addItems('step.optimize', 'alternatives', alternatives, title);
  }

  async function conclude(outcome: SearchOutcome, from: Project, current: Run): Promise<void> {
    if (!outcome.found) {
      await keep(outcome.nearest ? [outcome.nearest] : [], from, t('name.attempt'), current);
      notices.show({
        level: 'warning',
        text: outcome.stopped ? t('search.stoppedEarly') : outcome.reason,
      });
      return;
    }
    await keep(outcome.lines, from, t('name.line'), current);
    const cost = money(outcome.lines[0]!.evaluation.cost, lines.currency);
    const tally = { found: outcome.lines.length, wanted: from.search?.alternatives ?? 1 };
    const shortfall = tally.found < tally.wanted && !outcome.stopped ? ` ${t('search.fewer', tally)}` : '';
    notices.show({
      level: 'good',
      text: t(outcome.stopped ? 'search.stopped' : 'search.done', { cost }) + shortfall,
    });
  }

  async function start(): Promise<void> {
    if (!canStart.value) return;
    const from = project.current;
    const current: Run = { id: crypto.randomUUID(), startedAt: performance.now() };
    run.value = current;
    progress.value = { stage: 'terrain', fraction: 0 };
    costCurve.value = [];
    try {
      const outcome = await call('optimize', {
        id: current.id,
        site: terrain.ready!.id,
        project: { ...from, alternatives: [] },
      });
      if (current === run.value) await conclude(outcome, from, current);
    } catch (error) {
      // A worker that crashed does not take the best line so far with it.
      await keep(current.best ? [current.best] : [], from, t('name.line'), current);
      notices.report(error);
    } finally {
      if (current === run.value) {
        tick(current);
        run.value = progress.value = lines.live = undefined;
      }
    }
  }

  const stop = (): Promise<void> => call('stopSearch', {});

  watch(
    () => project.serial,
    async () => {
      const wasRunning = isRunning.value;
      run.value = progress.value = lines.live = undefined;
      costCurve.value = [];
      if (wasRunning) await stop();
    },
  );

  return { isRunning, canStart, settings, progress, costCurve, seconds, start, stop };
});
