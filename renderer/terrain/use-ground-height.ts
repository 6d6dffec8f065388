import { type Ref, ref, watch } from 'vue';
import type { Point } from '../../shared/base/geometry';
import { call } from '../backend/client';
import { latestOnly } from '../backend/latest-only';
import { useTerrain } from './terrain-store';

/** The terrain's height at a point that may move; NaN where there is none. */
export function useGroundHeight(point: () => Point | undefined): Ref<number> {
  const terrain = useTerrain();
  const height = ref(NaN);
  const sample = latestOnly(async (at: Point | undefined) => {
    // The terrain may be replaced meanwhile, and a readout is not worth a message.
    height.value =
      at && terrain.ready ? await call('heightAt', { site: terrain.ready.id, ...at }).catch(() => NaN) : NaN;
  });
  watch(point, sample, { immediate: true });
  return height;
}
