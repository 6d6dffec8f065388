import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { type Alternative, recordedSettings } from '../../shared/document/alternative';
import { changedInputs, inputsOf } from '../../shared/document/inputs';
import { endsOf, type Project } from '../../shared/document/project';
import { projectToRework } from '../../shared/document/written-shape';
import {
  DEFAULT_SETTINGS,
  type FoundLine,
  type Rework,
  type SearchOutcome,
  type SearchProgress,
} from '../../shared/search/request/search';
import { call, onEvent } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useLines } from '../lines/lines-store';
import { engineText, money, t } from '../preferences/wording';
import { addItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { type Notice, useNotices } from '../ui/notices-store';
import { bringIntoView } from './bring-into-view';
import { foundNotice, remarksOn, reworkedNotice } from './outcome-notices';

/** Between two live lines, so that drawing them takes little from the search. */
const LIVE_PAUSE_MS = 400;
const CLOCK_MS = 1000;

interface Run {
  id: string;
  startedAt: number;
  best?: FoundLine;
  isStopped?: boolean;
  wasShown?: boolean;
}

interface Job {
  id: string;
  /** The project when the search began. */
  from: Project;
  rework?: Rework;
  /** The alternative that the rework starts from. */
  origin?: Alternative;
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

  /** Those of the latest search or sweep. */
  const inputs = shallowRef<Alternative['inputs']>();
  /** The titles of those that have changed since it began. */
  const outdatedBy = computed(() =>
    changedInputs({ inputs: inputs.value }, project.current).map((name) => t(`input.${name}`)),
  );

  const isRunning = computed(() => run.value !== undefined);
  const settings = computed(() => ({ ...DEFAULT_SETTINGS, ...project.current.search }));
  const canStart = computed(
    () => !run.value && !!terrain.ready && !!project.current.from && !!project.current.to,
  );

  const showLive = latestOnly(async (shown: Run) => {
    // The user may have turned to another line.
    if (shown !== run.value || !shown.best || (shown.wasShown && !lines.standIn)) return;
    const { alignment } = shown.best;
    const made = { inputs: inputs.value, settings: recordedSettings(settings.value, false) };
    await lines.showStandIn({ id: shown.id, name: t('name.bestSoFar'), alignment, ...made });
    shown.wasShown ||= lines.standIn !== undefined;
    await new Promise((resolve) => setTimeout(resolve, LIVE_PAUSE_MS));
  });

  watch(
    () => lines.brief,
    () => run.value && showLive(run.value),
  );

  const tick = ({ startedAt }: Run): number => (seconds.value = (performance.now() - startedAt) / 1000);
  onEvent('searchProgress', (event) => {
    if (event.id !== run.value?.id) return;
    progress.value = event.progress;
    // A stop may have reached the backend before the search did.
    if (run.value.isStopped) void stop();
  });
  onEvent('searchLine', ({ id, line }) => {
    if (id !== run.value?.id) return;
    run.value.best = line;
    costCurve.value = [...costCurve.value, { seconds: tick(run.value), cost: line.evaluation.cost }];
    void showLive(run.value);
  });

  /** Returns the first of the new alternatives. */
  async function keep(
    found: FoundLine[],
    title: string,
    { id, from, rework, origin }: Job,
    isFinished = false,
  ): Promise<Alternative | undefined> {
    if (!found[0]) return undefined;
    await lines.prepare(found[0].alignment);
    if (id !== run.value?.id) return undefined;
    const used = { ...DEFAULT_SETTINGS, ...from.search };
    const made = {
      inputs: inputsOf(projectToRework(from, rework)),
      settings: recordedSettings(used, isFinished && !rework),
      origin: origin?.id,
    };
    const alternatives = found.map(({ alignment, evaluation, locks, adviceCosts }) => ({
      ...made,
      alignment,
      locks: locks?.length ? locks : undefined,
      adviceCosts: adviceCosts?.length ? adviceCosts : undefined,
      cost: evaluation.cost,
    }));
    // The origin may have been removed meanwhile, and the message still names it.
    const [first] = addItems('step.optimize', 'alternatives', alternatives, title, origin && [origin.name]);
    run.value.best = undefined;
    lines.select(first!);
    return lines.selected;
  }

  /** What is said of one search goes when the next begins. */
  const told: Notice[] = [];
  function tell(notice: Notice): void {
    told.push(notice);
    notices.show(notice);
  }

  /** A total in a message holds only until its line is priced otherwise, changed or removed. */
  const summary = shallowRef<{ notice: Notice; line: Alternative; brief: object }>();
  watch(
    () => project.current,
    ({ alternatives }) => {
      if (!summary.value) return;
      const { notice, line, brief } = summary.value;
      if (brief !== lines.brief || !alternatives.some(({ alignment }) => alignment === line.alignment))
        notices.dismiss(notice);
    },
  );

  /** In place of the search's own figures, if the project has changed under it. */
  function outdatedNotice({ name, alignment }: Alternative): Notice | undefined {
    const now = lines.verdictOn(alignment)?.line?.study.evaluation;
    if (!now || outdatedBy.value.length === 0) return undefined;
    const figures = { cost: money(now.cost, lines.currency), count: now.violations.length };
    return {
      level: 'warning',
      text: t('search.doneOutdated', { name, inputs: outdatedBy.value.join(', '), ...figures }),
    };
  }

  async function conclude(outcome: SearchOutcome, job: Job): Promise<void> {
    const { from, rework, origin } = job;
    if (!outcome.found) {
      await keep(outcome.nearest ? [outcome.nearest] : [], t('name.attempt'), job);
      tell({
        level: 'warning',
        text: outcome.stopped ? t('search.stoppedEarly') : engineText(outcome.said),
      });
      return;
    }
    if (outcome.unchanged && origin) {
      tell({
        level: 'good',
        text: t(rework?.kind === 'round' ? 'rework.alreadyRound' : 'rework.unchanged', {
          origin: origin.name,
        }),
      });
      return;
    }
    const best = outcome.lines[0]!;
    const before = origin && (await lines.prepare(origin.alignment))?.study.evaluation;
    const made = await keep(outcome.lines, t('name.line'), job, !outcome.stopped);
    if (!made) return;
    bringIntoView(outcome.lines);
    const renamed = project.current.alternatives.find(({ id }) => id === origin?.id);
    const notice =
      outdatedNotice(made) ??
      (before
        ? reworkedNotice(made, best.evaluation, renamed ?? origin, before)
        : foundNotice(outcome.lines, rework ? 1 : (from.search?.alternatives ?? 1), outcome.stopped));
    tell(notice);
    summary.value = { notice, line: made, brief: lines.brief };
    for (const notice of remarksOn(made, best)) tell(notice);
  }

  /** The engine does one thing at a time. `work` names its call by the id that it is given. */
  async function occupy(work: (current: Run, site: string) => Promise<void>): Promise<void> {
    if (run.value || !terrain.ready) return;
    const current: Run = { id: crypto.randomUUID(), startedAt: performance.now() };
    told.splice(0).forEach(notices.dismiss);
    lines.endStandIn();
    inputs.value = inputsOf(project.current);
    run.value = current;
    progress.value = { stage: 'terrain', fraction: 0 };
    costCurve.value = [];
    const clock = setInterval(() => current === run.value && tick(current), CLOCK_MS);
    try {
      await work(current, terrain.ready.id);
    } finally {
      clearInterval(clock);
      if (current === run.value) {
        tick(current);
        run.value = progress.value = undefined;
        lines.endStandIn();
      }
    }
  }

  function start({ rework, origin }: Pick<Job, 'rework' | 'origin'> = {}): Promise<void> {
    return occupy(async (current, site) => {
      const job = { id: current.id, from: project.current, rework, origin };
      const own = origin && endsOf(origin.alignment);
      const { from = own?.from, to = own?.to } = job.from;
      const asked = { site, project: { ...job.from, from, to, alternatives: [] } };
      try {
        const conflict = (await call('conflicts', asked)).find(({ blocking }) => blocking);
        // The backend has no search to stop yet.
        if (current.isStopped) return;
        if (conflict) {
          tell({ level: 'danger', text: engineText(conflict.said) });
          return;
        }
        const outcome = await call('optimize', { ...asked, id: job.id, rework });
        if (current === run.value) await conclude(outcome, job);
      } catch (error) {
        // A worker that crashed does not take the best line so far with it.
        await keep(current.best ? [current.best] : [], t('name.line'), job);
        notices.report(error);
      }
    });
  }

  function stop(): Promise<void> {
    if (run.value) run.value.isStopped = true;
    return call('stopSearch', {});
  }

  watch(
    () => project.frameOfReference,
    async () => {
      const stopping = isRunning.value ? stop() : undefined;
      run.value = progress.value = inputs.value = undefined;
      lines.endStandIn();
      costCurve.value = [];
      await stopping;
    },
  );

  return { isRunning, canStart, settings, progress, costCurve, seconds, outdatedBy, occupy, start, stop };
});
