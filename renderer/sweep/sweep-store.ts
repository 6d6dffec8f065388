import { range, ticks } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { inputsOf } from '../../shared/project/inputs';
import type { Project } from '../../shared/project/project';
import type { RuleSet } from '../../shared/rules/rule-set';
import {
  DEFAULT_SETTINGS,
  type FoundLine,
  type SweepPoint,
  type SweptLimit,
} from '../../shared/search/search';
import { call, onEvent } from '../backend/client';
import { useRules, withLimit } from '../inputs/rules-store';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import { requestStudy } from '../lines/request-study';
import { StudiedLine } from '../lines/studied-line';
import { useSearch } from '../optimize/search-store';
import { withItems } from '../project/features';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { limitText } from './limit-text';

export const MOST_POINTS = 20;
/** What a sweep is centred on when the rule is off. */
const USUAL = { maxGradient: 20, minRadius: 600 };

export interface Span {
  from: number;
  to: number;
  step: number;
}

interface Sweep {
  id: string;
  limit: SweptLimit;
  values: number[];
  /** The project when the sweep began, with its rules and what its lines are judged by. */
  project: Project;
  rules: RuleSet;
  brief: object;
  site: string;
  /** By rising value. */
  points: SweepPoint[];
}

export type FoundPoint = SweepPoint & { line: FoundLine };

/** What a limit costs: the cheapest line at each of several values of it. */
export const useSweep = defineStore('sweep', () => {
  const project = useProject();
  const terrain = useTerrain();
  const lines = useLines();
  const layers = useLayers();
  const rules = useRules();
  const search = useSearch();

  const limit = shallowRef<SweptLimit>('maxGradient');
  const typed = shallowRef<Partial<Record<SweptLimit, Span>>>({});
  const result = shallowRef<Sweep>();
  /** The point whose line stands in for the selected one in every panel. */
  const shown = shallowRef<FoundPoint>();

  const span = computed<Span>(() => {
    const present = rules.expanded[limit.value] ?? USUAL[limit.value];
    const round = ticks(present / 2, present * 1.5, 5);
    return typed.value[limit.value] ?? { from: round[0]!, to: round.at(-1)!, step: round[1]! - round[0]! };
  });
  /** None if the span holds fewer than two, or too many. */
  const values = computed(() => {
    const { from, to, step } = span.value;
    const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
    return count < 2 || count > MOST_POINTS
      ? []
      : range(count).map((index) => Number((Math.min(from, to) + index * step).toFixed(6)));
  });
  const isStale = computed(
    () => !!result.value && (result.value.brief !== lines.brief || result.value.site !== terrain.ready?.id),
  );

  function setSpan(change: Partial<Span>): void {
    typed.value = { ...typed.value, [limit.value]: { ...span.value, ...change } };
  }

  function take(id: string, points: SweepPoint[]): void {
    if (id === result.value?.id)
      result.value = { ...result.value, points: points.toSorted((a, b) => a.value - b.value) };
  }
  onEvent('sweepPoint', ({ id, point }) =>
    take(id, [...(result.value?.points.filter(({ value }) => value !== point.value) ?? []), point]),
  );

  function run(): Promise<void> {
    return search.occupy(async ({ id }, site) => {
      const swept = {
        id,
        site,
        limit: limit.value,
        values: values.value,
        project: { ...project.current, alternatives: [] },
      };
      result.value = { ...swept, rules: rules.written, brief: lines.brief, points: [] };
      take(id, await call('sweep', swept));
    });
  }

  function projectAt({ value }: SweepPoint): Project {
    const { project, rules, limit } = result.value!;
    return { ...project, rules: withLimit(rules, limit, value) };
  }

  function hide(): void {
    if (shown.value) shown.value = lines.live = undefined;
  }

  /** By the limit that it was found for, so that a looser one does not fill the views with violations. */
  async function show(point: FoundPoint): Promise<void> {
    if (search.isRunning || !terrain.ready) return;
    const { alignment } = point.line;
    shown.value = point;
    const study = await requestStudy(terrain.ready.id, projectAt(point), alignment);
    if (shown.value === point) lines.live = new StudiedLine(alignment, study);
  }

  /** Makes the shown line an alternative; and, if asked, its limit the project's. */
  function keep(adoptsLimit: boolean): void {
    const [point, { limit }] = [shown.value!, result.value!];
    const made = projectAt(point);
    const { alignment, evaluation } = point.line;
    const alternative = {
      name: limitText(limit, point.value),
      alignment,
      cost: evaluation.cost,
      inputs: inputsOf(made),
      settings: { ...DEFAULT_SETTINGS, ...made.search },
    };
    const alternatives = withItems('alternatives', [alternative], '');
    project.change('step.add', {
      alternatives,
      ...(adoptsLimit && { rules: withLimit(rules.written, limit, point.value) }),
    });
    project.selected = alternatives.at(-1)!.id;
  }

  watch([() => project.current, () => project.selected, () => layers.picked, () => search.isRunning], hide, {
    flush: 'sync',
  });
  watch(
    () => [project.serial, project.current.crs].join(),
    () => {
      result.value = undefined;
      typed.value = {};
    },
  );

  return { limit, span, values, result, shown, isStale, setSpan, run, show, hide, keep };
});
