import { least } from 'd3-array';
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { distance, type Point } from '../../shared/base/geometry';
import type { StreamFacts } from '../../shared/land/rivers/stream-facts';
import type { Opening } from '../../shared/works/openings';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useLayers } from '../layers/layers-store';
import { useLines } from '../lines/lines-store';
import type { StudiedLine } from '../lines/studied-line';
import { toCentimetre } from '../project/places';
import { useProject } from '../project/project-store';
import { useRivers } from './rivers-store';

/** An opening that an edit of the line has moved further than this is no longer the picked one. */
const SAME_OPENING = 15;
/** In km². */
export const LEAST_TYPED = 0.01;

/** The picked stream or opening, and the edits that can be made to it. */
export const useStream = defineStore('stream', () => {
  const project = useProject();
  const rivers = useRivers();
  const layers = useLayers();
  const lines = useLines();
  const picked = computed(() =>
    rivers.held && layers.picked?.type === 'stream' ? layers.picked : undefined,
  );
  watch(
    () => project.frameOfReference,
    () => layers.picked?.type === 'stream' && layers.pick(undefined),
  );

  const answer = shallowRef<{ at: Point; rivers: number; facts?: StreamFacts; outline?: Point[][] }>();
  const found = computed(() => (picked.value?.stream === answer.value?.at ? answer.value : undefined));
  const facts = computed(() => found.value?.facts);
  const outline = computed(() => found.value?.outline);
  /** The facts name edits by their places in the project's lists, so none is made from older ones. */
  const isCurrent = computed(() => rivers.isCurrent && found.value?.rivers === rivers.held?.rivers);

  async function describe(): Promise<void> {
    const [at, held] = [picked.value?.stream, rivers.held];
    if (!at || !held) return;
    try {
      const facts = await call('streamAt', { ...held, at });
      answer.value = { at, rivers: held.rivers, facts, outline: outline.value };
      answer.value = { at, rivers: held.rivers, facts, outline: await call('catchmentAt', { ...held, at }) };
    } catch (error) {
      // Otherwise those rivers have been replaced, and the new ones are asked next.
      if (held === rivers.held) throw error;
    }
  }
  watch([picked, () => rivers.held], latestOnly(describe), { immediate: true });

  /** Of the shown line, with its place in the schedule. */
  const opening = computed(() => {
    const at = picked.value?.opening;
    const line = at && lines.listed;
    if (!at || !line?.openings) return undefined;
    const near = line.openings.filter(
      ({ chainage }) => distance(line.plan.poseAt(chainage), at) < SAME_OPENING,
    );
    const nearest = least(near, ({ catchment }) => Math.abs(catchment - (facts.value?.catchment ?? 0)));
    return nearest && { ...nearest, index: line.openings.indexOf(nearest) };
  });

  function pickStream(stream: Point): void {
    layers.pick({ type: 'stream', stream });
  }

  async function pickOpening({ plan }: StudiedLine, { chainage, catchment }: Opening): Promise<void> {
    const { x, y } = plan.poseAt(chainage);
    const stream = rivers.held && (await call('streamAt', { ...rivers.held, at: { x, y }, catchment }));
    layers.pick({ type: 'stream', stream: stream?.place, opening: { x, y } });
  }

  const without = <Edit>(edits: readonly Edit[], places: number[]): Edit[] =>
    edits.filter((_, index) => !places.includes(index));

  function switchStream(): void {
    if (!facts.value || !isCurrent.value) return;
    const { place, switchedOffBy } = facts.value;
    const others = without(rivers.settings.falseStreams, switchedOffBy);
    rivers.change({ falseStreams: switchedOffBy.length > 0 ? others : [...others, toCentimetre(place)] });
  }

  /** Without an area, the stream has the one that was found. */
  function typeCatchment(area?: number): void {
    if (!facts.value?.typeAt || !isCurrent.value) return;
    const { typeAt, typedBy } = facts.value;
    const catchments = without(rivers.settings.catchments, typedBy);
    if (area !== undefined) {
      const there = Math.max(LEAST_TYPED, Number((area - typeAt.by).toFixed(3)));
      catchments.push({ ...toCentimetre({ x: typeAt.x, y: typeAt.y }), area: there });
    }
    rivers.change({ catchments });
  }

  return {
    ...{ picked, found, facts, outline, opening, isCurrent },
    ...{ pickStream, pickOpening, switchStream, typeCatchment },
  };
});
