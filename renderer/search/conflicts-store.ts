import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { lockConflicts } from '../../shared/search/explain/lock-conflicts';
import type { Conflict } from '../../shared/search/request/search';
import { InputError } from '../../shared/text/input-error';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useLines } from '../lines/lines-store';
import { useTerrain } from '../terrain/terrain-store';

/** What is plainly in the way of a search, found anew after every change. */
export const useConflicts = defineStore('conflicts', () => {
  const terrain = useTerrain();
  const lines = useLines();
  const ofInputs = shallowRef<Conflict[]>([]);
  const all = computed(() => {
    const line = lines.selected;
    const violations = line?.locks && lines.verdictOn(line.alignment)?.line?.study.evaluation.violations;
    return [
      ...ofInputs.value,
      ...(violations ? lockConflicts(line.alignment.plan, line.locks!, violations) : []),
    ];
  });

  async function find(): Promise<Conflict[]> {
    const [site, project] = [terrain.ready?.id, lines.brief];
    if (!site || !project.from || !project.to) return [];
    // A fault of ours will show in the search itself.
    return call('conflicts', { site, project }).catch((error: unknown) =>
      error instanceof InputError ? [{ message: error.message, said: error.said, blocking: true }] : [],
    );
  }

  watch(
    [() => terrain.ready?.id, () => lines.brief],
    latestOnly(async () => {
      ofInputs.value = await find();
    }),
    { immediate: true },
  );

  return { all };
});
