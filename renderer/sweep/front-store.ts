import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { isSameValue } from '../../shared/base/same-value';
import { type Alternative, recordedSettings } from '../../shared/document/alternative';
import { changedInputs, inputsOf } from '../../shared/document/inputs';
import type { Project } from '../../shared/document/project';
import { DEFAULT_SETTINGS, type FrontMeasure, type FrontPoint } from '../../shared/search/request/search';
import { call, onEvent } from '../backend/client';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { engineText, t } from '../preferences/wording';
import { addItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSearch } from '../search/search-store';
import { useNotices } from '../ui/notices-store';
import { measureText } from './measure-text';

const USUAL_COUNT = 6;

interface Front {
  id: string;
  against: FrontMeasure;
  /** As it was when the search began. */
  project: Project;
  /** By rising cost. */
  points: FrontPoint[];
}

/** The lines that are best between their cost to build and one other measure. The sweep's store takes one off show. */
export const useFront = defineStore('front', () => {
  const project = useProject();
  const lines = useLines();
  const search = useSearch();
  const notices = useNotices();

  /** Whether the Sweep panel shows the front, and not a limit. */
  const isChosen = shallowRef(false);
  const against = shallowRef<FrontMeasure>('time');
  const count = shallowRef(USUAL_COUNT);
  const result = shallowRef<Front>();
  /** The search under way. It takes the place of the last only with its first point. */
  let started: Front | undefined;

  const shown = computed(() =>
    result.value?.points.find(({ line }) => line.alignment === lines.standIn?.alternative.alignment),
  );
  /** The train and the carbon factors decide a front even where they decide no line. */
  const isStale = computed(() => {
    if (!result.value) return false;
    const [then, now] = [result.value.project, project.current];
    const measuredBy =
      result.value.against === 'carbon' ? (['train', 'carbon'] as const) : (['train'] as const);
    return (
      measuredBy.some((name) => !isSameValue(then[name], now[name])) ||
      changedInputs({ inputs: inputsOf(then) }, now).length > 0
    );
  });

  const isLatest = (id: string): boolean => id === started?.id;

  function take(id: string, points: FrontPoint[]): void {
    if (started && isLatest(id) && points.length > 0) result.value = started = { ...started, points };
  }
  onEvent('front', ({ id, points }) => take(id, points));

  function run(): Promise<void> {
    isChosen.value = true;
    return search.occupy(async (run, site) => {
      const asked = { id: run.id, against: against.value, project: { ...project.current, alternatives: [] } };
      started = { ...asked, points: [] };
      const outcome = await call('front', { ...asked, site, count: count.value });
      take(run.id, outcome.points);
      if ('said' in outcome && isLatest(run.id))
        notices.show({
          level: 'warning',
          text: run.isStopped ? t('search.stoppedEarly') : engineText(outcome.said),
        });
    });
  }

  function alternativeAt({ measure, line }: FrontPoint): Omit<Alternative, 'id'> {
    const { against, project: made } = result.value!;
    return {
      name: t('front.line', { value: measureText(against, measure) }),
      alignment: line.alignment,
      cost: line.evaluation.cost,
      inputs: inputsOf(made),
      settings: recordedSettings({ ...DEFAULT_SETTINGS, ...made.search }, false),
    };
  }

  async function show(point: FrontPoint): Promise<void> {
    if (search.isRunning) return;
    // It was picked on another line.
    useStretch().clear();
    const failure = await lines.showStandIn({ ...alternativeAt(point), id: result.value!.id });
    if (failure) notices.show({ level: 'danger', text: failure });
  }

  /** Makes the shown line an alternative. */
  function keep(): void {
    lines.select(addItems('step.add', 'alternatives', [alternativeAt(shown.value!)], '')[0]!);
  }

  watch(
    () => project.frameOfReference,
    () => (result.value = started = undefined),
  );

  return { isChosen, against, count, result, shown, isStale, run, show, keep };
});
