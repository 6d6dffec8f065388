import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Alternative } from '../../shared/document/alternative';
import { changedInputs, inputsOf } from '../../shared/document/inputs';
import type { CorridorMap } from '../../shared/search/request/search';
import { call } from '../backend/client';
import { useLines } from '../lines/lines-store';
import { t } from '../preferences/wording';
import { useProject } from '../project/project-store';
import { useSession } from '../project/session-store';
import { useTerrain } from '../terrain/terrain-store';

/** The corridor map follows from the project, so it is not saved with it. */
export const useCorridorMap = defineStore('corridorMap', () => {
  const project = useProject();
  const terrain = useTerrain();
  const lines = useLines();
  const made = shallowRef<{ map: CorridorMap; inputs: Alternative['inputs'] }>();
  const isBusy = shallowRef(false);

  const map = computed(() => made.value?.map);
  const isStale = computed(() => changedInputs(made.value ?? {}, project.current).length > 0);

  async function make(): Promise<void> {
    const [site, { brief }] = [terrain.ready!.id, lines];
    const inputs = inputsOf(project.current);
    isBusy.value = true;
    try {
      const making = call('corridorMap', { site, project: { ...brief, search: project.current.search } });
      const map = await useSession().busy(t('busy.corridorMap'), making);
      if (site === terrain.ready?.id) made.value = { map, inputs };
    } finally {
      isBusy.value = false;
    }
  }

  function remove(): void {
    made.value = undefined;
  }
  watch(() => [project.frameOfReference, terrain.failure].join(), remove);

  return { map, isStale, isBusy, make, remove };
});
