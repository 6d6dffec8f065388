import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { Alignment } from '../../shared/alignment/alignment';
import type { Stretch } from '../../shared/alignment/chainage';
import type { Alternative } from '../../shared/document/alternative';
import type { Project } from '../../shared/document/project';
import { resolveCosts } from '../../shared/document/written-costs';
import type { CrossSection } from '../../shared/evaluation/line-study';
import type { RuleSet } from '../../shared/rules/rule-set';
import { latestOnly } from '../backend/latest-only';
import { shownStationing } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useTerrain } from '../terrain/terrain-store';
import { explain } from '../ui/notices-store';
import { requestCrossSection, requestStudy } from './request-study';
import { StudiedLine } from './studied-line';

const JUDGED_BY = [
  'from',
  'to',
  'joins',
  'rules',
  'costs',
  'section',
  'train',
  'traffic',
  'carbon',
  'stationWorks',
  'operation',
  'rivers',
  'zones',
  'crossings',
  'stations',
  'vias',
  'stopOrder',
  'materials',
  'geology',
  'pits',
  'tips',
  'haulage',
  'maps',
  'mapTerms',
  'costRasters',
] as const;

const REST_MS = 250;

/** The part of the project that a line is checked and priced against. */
type Brief = Pick<Project, (typeof JUDGED_BY)[number]>;

interface Verdict {
  site: string;
  brief: Brief;
  line?: StudiedLine;
  failure?: string;
}

/** A line on show that is not the project's: a search's best so far, or a point of a sweep. */
interface StandIn {
  /** As it would join the project. */
  alternative: Alternative;
  /** Those that it is judged by, if not the project's. */
  rules?: RuleSet;
  line: StudiedLine;
}

/**
 * Every alternative, checked and priced anew whenever the terrain, a rule or a price changes; and the one current
 * line, which every panel, message and export describes.
 */
export const useLines = defineStore('lines', () => {
  const project = useProject();
  const terrain = useTerrain();
  const verdicts = shallowReactive(new Map<Alignment, Verdict>());
  const standIn = shallowRef<StandIn>();
  let awaitedStandIn: Alternative | undefined;
  /** The selected line as the drag under way would leave it. */
  const draft = shallowRef<{ line: StudiedLine; locks?: readonly Stretch[] }>();

  /** The view in which a handle of the selected line is being dragged. */
  const draggedIn = shallowRef<'plan' | 'profile'>();

  const brief = computed<Brief>((before) =>
    before && JUDGED_BY.every((name) => before[name] === project.current[name])
      ? before
      : (Object.fromEntries(JUDGED_BY.map((name) => [name, project.current[name]])) as Brief),
  );
  const selected = computed(() => {
    const { alternatives } = project.current;
    return alternatives.find(({ id }) => id === project.selected) ?? alternatives[0];
  });

  /** The line that the selected one was made from, while no other stands in. */
  const origin = computed(() =>
    standIn.value ? undefined : project.current.alternatives.find(({ id }) => id === selected.value?.origin),
  );
  /** `shown` is its study. */
  const current = computed(() => standIn.value?.alternative ?? selected.value);

  /** While a new brief is being checked, the last verdict stays on show. */
  function verdictOn(alignment: Alignment): Verdict | undefined {
    const verdict = verdicts.get(alignment);
    return verdict?.site === terrain.ready?.id ? verdict : undefined;
  }
  /** After an edit or its undo, the line as it last was stays on show until the new one is judged. */
  const judged = computed<{ key: string; line?: StudiedLine }>((before) => {
    const key = `${project.serial} ${terrain.ready?.id} ${selected.value?.id}`;
    const verdict = selected.value && verdictOn(selected.value.alignment);
    return { key, line: draft.value?.line ?? (verdict ?? (before?.key === key ? before : undefined))?.line };
  });
  const shown = computed(() => standIn.value?.line ?? judged.value.line);
  watch(shown, (line) => (shownStationing.value = line?.alignment.stationing), { flush: 'sync' });
  /** Whether the selected line is on show, to be edited or reworked. Steps of a drag do not disturb what reads it. */
  const isSelectedShown = computed(() => shown.value !== undefined && !standIn.value);
  /** For long lists, which would slow a drag: the shown line, or during a drag the last on which the pointer rested. */
  const restedDraft = shallowRef<StudiedLine>();
  watch(draft, (now, _, onCleanup) => {
    const timer = setTimeout(() => (restedDraft.value = now?.line), REST_MS);
    onCleanup(() => clearTimeout(timer));
    if (!now) restedDraft.value = undefined;
  });
  const listed = computed<StudiedLine | undefined>((before) =>
    draft.value ? (restedDraft.value ?? before ?? draft.value.line) : shown.value,
  );
  /** Of the shown line. */
  const locks = computed(() => (standIn.value ? undefined : (draft.value ?? selected.value)?.locks) ?? []);
  const currency = computed(() => {
    const costs = resolveCosts(brief.value.costs);
    return costs.model === 'quantities' ? costs.currency : '';
  });

  async function judge(alignment: Alignment, site: string, rules?: RuleSet): Promise<Verdict> {
    const terms = { site, brief: rules ? { ...brief.value, rules } : brief.value };
    try {
      return { ...terms, line: new StudiedLine(alignment, await requestStudy(site, terms.brief, alignment)) };
    } catch (error) {
      return { ...terms, failure: explain(error) };
    }
  }

  const nextToJudge = computed(() =>
    terrain.ready && selected.value
      ? [selected.value, ...project.current.alternatives].find(
          ({ alignment }) => verdictOn(alignment)?.brief !== brief.value,
        )
      : undefined,
  );

  const judgeAll = latestOnly<undefined>(async () => {
    while (nextToJudge.value) {
      const { alignment } = nextToJudge.value;
      verdicts.set(alignment, await judge(alignment, terrain.ready!.id));
    }
    const kept = new Set(project.current.alternatives.map(({ alignment }) => alignment));
    for (const alignment of verdicts.keys()) if (!kept.has(alignment)) verdicts.delete(alignment);
  });
  watch(nextToJudge, () => judgeAll(undefined));

  /** Judges a line before it joins the project, so that the panels do not blink. */
  async function prepare(alignment: Alignment): Promise<StudiedLine | undefined> {
    while (terrain.ready && verdictOn(alignment)?.brief !== brief.value)
      verdicts.set(alignment, await judge(alignment, terrain.ready.id));
    return verdictOn(alignment)?.line;
  }

  /** Makes it the current line once it has been judged. Returns why it could not be, if so. */
  async function showStandIn(alternative: Alternative, rules?: RuleSet): Promise<string | undefined> {
    if (!terrain.ready) return undefined;
    awaitedStandIn = alternative;
    const { line, failure } = await judge(alternative.alignment, terrain.ready.id, rules);
    if (awaitedStandIn !== alternative) return undefined;
    if (line) standIn.value = { alternative, rules, line };
    return failure;
  }

  function endStandIn(): void {
    standIn.value = awaitedStandIn = undefined;
  }

  /** Makes one of the project's lines the current one. */
  function select(id: string): void {
    project.selected = id;
    endStandIn();
  }

  async function crossSectionAt(chainage: number): Promise<CrossSection | undefined> {
    if (!shown.value || !terrain.ready || chainage > shown.value.plan.length) return undefined;
    const { alignment, study } = shown.value;
    const { structures, stations } = study.evaluation;
    return requestCrossSection(terrain.ready.id, brief.value, { alignment, structures, stations, chainage });
  }

  return {
    selected,
    standIn,
    current,
    shown,
    isSelectedShown,
    listed,
    draft,
    draggedIn,
    origin,
    locks,
    brief,
    currency,
    verdictOn,
    judge,
    prepare,
    select,
    showStandIn,
    endStandIn,
    crossSectionAt,
  };
});
