import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { InputError } from '../../shared/input-error';
import type { Conflict } from '../../shared/search/search';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useLines } from '../lines/lines-store';
import { useTerrain } from '../terrain/terrain-store';

/** What is plainly in the way of a search, found anew after every change. */
export const useConflicts = defineStore('conflicts', () => {
  const terrain = useTerrain();
  const lines = useLines();
  const all = shallowRef<Conflict[]>([]);

  async function find(): Promise<Conflict[]> {
    const [site, project] = [terrain.ready?.id, lines.brief];
    if (!site || !project.from || !project.to) return [];
    // A fault of ours will show in the search itself.
    return call('conflicts', { site, project }).catch((error: unknown) =>
      error instanceof InputError ? [{ message: error.message, blocking: true }] : [],
    );
  }

  watch(
    [() => terrain.ready?.id, () => lines.brief],
    latestOnly(async () => {
      all.value = await find();
    }),
    { immediate: true },
  );

  return { all };
});
