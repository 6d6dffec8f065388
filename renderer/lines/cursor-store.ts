import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Stretch } from '../../shared/alignment/chainage';
import { useProject } from '../project/project-store';

/** A fault at a point is shown with this much line around it. */
const LEAST_SHOWN = 900;

/** What plan, profile, mass haul and cross-section share, as chainages on the shown line. */
export const useCursor = defineStore('cursor', () => {
  const chainage = shallowRef<number>();
  /** What the charts show; undefined for the whole line. */
  const range = shallowRef<Stretch>();
  /** The stretch last asked for from a list, which the plan follows. */
  const sought = shallowRef<Stretch>();

  function zoomTo({ from, to }: Stretch): void {
    const middle = (from + to) / 2;
    const half = Math.max((to - from) * 0.8, LEAST_SHOWN / 2);
    chainage.value = middle;
    sought.value = range.value = { from: middle - half, to: middle + half };
  }

  const project = useProject();
  watch(
    () => project.serial,
    () => (chainage.value = range.value = sought.value = undefined),
  );

  return { chainage, range, sought, zoomTo };
});
