import { range, ticks } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { type Alternative, recordedSettings } from '../../shared/document/alternative';
import { changedInputs, inputsOf } from '../../shared/document/inputs';
import type { Project } from '../../shared/document/project';
import { sweptProject } from '../../shared/document/swept-project';
import { SIMPLICITIES, withShape } from '../../shared/document/written-shape';
import { radiiWorthSweeping, radiusFloor } from '../../shared/rules/radius-floor';
import { resolveRules } from '../../shared/rules/resolve-rules';
import type { RuleSet } from '../../shared/rules/rule-set';
import {
  DEFAULT_SETTINGS,
  type FoundLine,
  type SweepPoint,
  type SweptLimit,
} from '../../shared/search/request/search';
import { InputError } from '../../shared/text/input-error';
import { call, onEvent } from '../backend/client';
import { useRules, withLimit } from '../inputs/rules-store';
import { useLines } from '../lines/lines-store';
import { useStretch } from '../lines/stretch-store';
import { withItems } from '../project/items';
import { useProject } from '../project/project-store';
import { useSearch } from '../search/search-store';
import { useTerrain } from '../terrain/terrain-store';
import { useNotices } from '../ui/notices-store';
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
  /** The project when the sweep began, with its rules. */
  project: Project;
  rules: RuleSet;
  /** By rising value. */
  points: SweepPoint[];
}

export type FoundPoint = SweepPoint & { line: FoundLine };

/** What a limit costs: the cheapest line at each of several values of it. */
export const useSweep = defineStore('sweep', () => {
  const project = useProject();
  const terrain = useTerrain();
  const lines = useLines();
  const rules = useRules();
  const search = useSearch();

  const limit = shallowRef<SweptLimit>('maxGradient');
  const typed = shallowRef<Partial<Record<SweptLimit, Span>>>({});
  const result = shallowRef<Sweep>();
  /** The sweep under way. It takes the place of the last only with its first point. */
  let started: Sweep | undefined;
  /** The point whose line is the current one. */
  const shown = computed(() =>
    result.value?.points.find(
      (point): point is FoundPoint =>
        'line' in point && point.line.alignment === lines.standIn?.alternative.alignment,
    ),
  );

  /** Values of the limit under this change nothing. */
  const floor = computed(() => {
    try {
      return limit.value === 'minRadius' ? radiusFloor(resolveRules(rules.written)) : 0;
    } catch (error) {
      // Rules that contradict each other are reported when a search starts.
      if (error instanceof InputError) return 0;
      throw error;
    }
  });

  /** Simplicity has its own values, and no span. */
  const offered = computed<Span>(() => {
    if (limit.value === 'simplicity') return { from: 0, to: 0, step: 0 };
    if (floor.value > 0) return radiiWorthSweeping(floor.value, rules.expanded.minRadius ?? 0);
    const present = rules.expanded[limit.value] ?? USUAL[limit.value];
    const round = ticks(present / 2, present * 1.5, 5);
    return { from: round[0]!, to: round.at(-1)!, step: round[1]! - round[0]! };
  });
  const span = computed(() => typed.value[limit.value] ?? offered.value);
  /** None if the span holds fewer than two, or too many. */
  const values = computed(() => {
    if (limit.value === 'simplicity') return SIMPLICITIES;
    const { from, to, step } = span.value;
    const count = Math.floor(Math.abs(to - from) / step + 1e-9) + 1;
    return count < 2 || count > MOST_POINTS
      ? []
      : range(count).map((index) => Number((Math.min(from, to) + index * step).toFixed(6)));
  });
  /** The swept limit itself may change, as each point has its own value of it. */
  const isStale = computed(() => {
    if (!result.value) return false;
    const value = result.value.values[0]!;
    return (
      changedInputs({ inputs: inputsOf(projectAt(value)) }, { ...project.current, rules: rulesAt(value) })
        .length > 0
    );
  });

  function setSpan(change: Partial<Span>): void {
    typed.value = { ...typed.value, [limit.value]: { ...span.value, ...change } };
  }

  function take(id: string, points: SweepPoint[]): void {
    if (id === started?.id && points.length > 0)
      result.value = started = { ...started, points: points.toSorted((a, b) => a.value - b.value) };
  }
  onEvent('sweepPoint', ({ id, point }) =>
    take(id, [...(started?.points.filter(({ value }) => value !== point.value) ?? []), point]),
  );

  function run(): Promise<void> {
    return search.occupy(async ({ id }, site) => {
      const swept = {
        id,
        limit: limit.value,
        values: values.value,
        project: { ...project.current, alternatives: [] },
      };
      started = { ...swept, rules: rules.written, points: [] };
      take(id, await call('sweep', { ...swept, site }));
    });
  }

  /** What the line at a value was found for. */
  function projectAt(value: number): Project {
    const { project, rules, limit } = result.value!;
    return limit === 'simplicity'
      ? sweptProject(project, limit, value)
      : { ...project, rules: withLimit(rules, limit, value) };
  }

  /** The present rules, with a value of the swept limit. */
  function rulesAt(value: number): RuleSet {
    const { limit } = result.value!;
    return limit === 'simplicity' ? rules.written : withLimit(rules.written, limit, value);
  }

  function alternativeAt({ value, line }: FoundPoint): Omit<Alternative, 'id'> {
    const made = projectAt(value);
    return {
      name: limitText(result.value!.limit, value),
      alignment: line.alignment,
      cost: line.evaluation.cost,
      adviceCosts: line.adviceCosts?.length ? line.adviceCosts : undefined,
      inputs: inputsOf(made),
      settings: recordedSettings({ ...DEFAULT_SETTINGS, ...made.search }, false),
    };
  }

  function hide(): void {
    if (!search.isRunning) lines.endStandIn();
  }

  /** By the limit that it was found for, so that a looser one does not fill the views with violations. */
  async function show(point: FoundPoint): Promise<void> {
    if (search.isRunning) return;
    // It was picked on another line.
    useStretch().clear();
    const failure = await lines.showStandIn(
      { ...alternativeAt(point), id: result.value!.id },
      rulesAt(point.value),
    );
    if (failure) useNotices().show({ level: 'danger', text: failure });
  }

  /** Makes the shown line an alternative; and, if asked, its limit the project's. */
  function keep(adoptsLimit: boolean): void {
    const point = shown.value!;
    const alternatives = withItems('alternatives', [alternativeAt(point)], '');
    const adopted =
      result.value!.limit === 'simplicity'
        ? withShape(project.current, { simplicity: point.value })
        : { rules: rulesAt(point.value) };
    project.change('step.add', { alternatives, ...(adoptsLimit && adopted) });
    lines.select(alternatives.at(-1)!.id);
  }

  watch([() => project.current, () => project.selected, () => terrain.ready], hide, { flush: 'sync' });
  watch(
    () => project.frameOfReference,
    () => {
      result.value = started = undefined;
      typed.value = {};
    },
  );

  return { limit, floor, offered, span, values, result, shown, isStale, setSpan, run, show, hide, keep };
});
